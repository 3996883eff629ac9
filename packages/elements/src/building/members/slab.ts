import { f, text, type Problem, type Quantity, type Sheet } from '@bentang/sheet';
import { buildingSteel } from '@bentang/standards';
import { group, number, setting, type InputsOf } from '../../fields';
import { unless } from '../../problems';
import { strength } from '../../reinforced/inputs';

/** SNI 1729 counts no other concrete in a composite member. */
export const compositeStrength = { ...strength, min: 21, max: 69 };

export const density = number('w_c', 'kg/m3', text('Density of the concrete', 'Berat jenis beton'), {
  min: 2200,
  max: 2500,
  initial: 2400,
  optional: true,
});

export const slab = group(text('Slab on steel deck', 'Pelat di atas dek baja'), {
  h: number('h', 'mm', text('Overall depth', 'Tebal total'), { min: 60, max: 300, initial: 120 }),
  hr: number('h_r', 'mm', text('Rib height', 'Tinggi gelombang'), { min: 25, max: 120, initial: 53 }),
  wr: number('w_r', 'mm', text('Mean rib width', 'Lebar rata-rata gelombang'), { min: 30, max: 400, initial: 170 }),
  pitch: number('p_r', 'mm', text('Pitch of the ribs', 'Jarak gelombang'), { min: 100, max: 400, initial: 200 }),
  deck: number('w_d', 'kPa', text('Weight of the deck', 'Berat dek'), { min: 0.03, max: 0.4, initial: 0.1 }),
  fc: compositeStrength,
  density,
  weight: setting(text('Weight of the slab', 'Berat pelat'), {
    solid: text('As if solid', 'Dianggap pejal'),
    ribbed: text('Less the voids', 'Dikurangi rongga'),
  }),
});

export const constructionLoad = number('w_Lc', 'kPa', text('Construction live load', 'Beban hidup pelaksanaan'), {
  min: 0.5,
  max: 5,
  initial: 1,
  optional: true,
});

export const allowance = number('a_D', '%', text('Allowance on dead load', 'Tambahan beban mati'), {
  min: 0,
  max: 30,
  initial: 5,
  help: text(
    'On the floors and their beams, for connections and ponding.',
    'Pada lantai dan baloknya, untuk sambungan dan genangan beton.',
  ),
});

const label = {
  w: text('Weight of the slab and its deck', 'Berat pelat dan deknya'),
  ribs: text('The slab must be deeper than its ribs.', 'Pelat harus lebih tebal daripada gelombangnya.'),
  wide: text(
    'A rib cannot be wider than the pitch of the ribs.',
    'Gelombang tidak dapat lebih lebar daripada jaraknya.',
  ),
};

export type SlabInputs = InputsOf<typeof slab.fields>;
export interface Slab extends SlabInputs, Readonly<Record<'Ec' | 'w', Quantity>> {}

export function slabProblems({ h, hr, wr, pitch }: SlabInputs): Problem[] {
  return [...unless(h.base > hr.base, h, label.ribs), ...unless(wr.base <= pitch.base, wr, label.wide)];
}

export function slabOf(s: Sheet, given: SlabInputs): Slab {
  const { h, hr, wr, pitch, deck, fc, weight } = given;
  const depth = weight.option === 'solid' ? h : f`${h} - ${hr} * (1 - ${wr} / ${pitch})`;
  return {
    ...given,
    Ec: buildingSteel.concreteModulus(s, fc, given.density),
    w: s.given(weight).step('w_slab', 'kPa', label.w)`${given.density} * ${depth} + ${deck}`,
  };
}

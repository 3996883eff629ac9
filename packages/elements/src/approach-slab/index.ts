import { f, sum, text, type Problem, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { truckMomentOnShortSpan, truckShear, type DeckEffects } from '@bentang/standards';
import { link, number, table, type InputsOf } from '../fields';
import { box, dimension, mm, type Drawing, type Shape } from '../figures';
import { defineKind } from '../kind';
import { checkBending, checkCover, checkSecondary, checkShear, designMoment, designShear } from '../reinforced/checks';
import { barAlong, barsAcross } from '../reinforced/drawing';
import { materials, mesh } from '../reinforced/inputs';
import { coverProblems, meshProblems, slabSection, stripWidth } from '../reinforced/section';
import { roadLoads } from '../road-loads';
import { physicalOf } from './physical';
import { sizing } from './sizing';

const inputs = {
  loads: link(roadLoads, text('Loads', 'Beban')),
  span: number('L', 'm', text('Span of the slab', 'Bentang pelat injak'), {
    min: 1,
    max: 10,
    initial: 3,
    help: text(
      'From the abutment to where the fill carries it.',
      'Dari kepala jembatan hingga tumpuannya pada timbunan.',
    ),
  }),
  thickness: number('h', 'mm', text('Thickness', 'Tebal'), { min: 100, max: 1200, initial: 450 }),
  layers: table(
    text('Layers on top', 'Lapisan di atasnya'),
    {
      thickness: number('t', 'mm', text('Thickness', 'Tebal'), { min: 0, max: 3000, initial: 100 }),
      unitWeight: number('w', 'kN/m3', text('Unit weight', 'Berat isi'), { min: 5, max: 30, initial: 22 }),
    },
    text('From the top down: rain, asphalt, base.', 'Dari atas ke bawah: genangan, aspal, lapis fondasi.'),
    {
      maxRows: 10,
      initial: [
        { thickness: 50, unitWeight: 9.8 },
        { thickness: 100, unitWeight: 22 },
      ],
    },
  ),
  main: mesh(
    text('Main bars', 'Tulangan utama'),
    'm',
    19,
    150,
    text('In the bottom, along the road.', 'Di sisi bawah, searah jalan.'),
  ),
  secondary: mesh(text('Secondary bars', 'Tulangan bagi'), 'd', 16, 200),
  materials,
};
export type Inputs = InputsOf<typeof inputs>;

const label = {
  slab: text('Approach slab', 'Pelat injak'),
  own: text('Weight of the slab', 'Berat pelat'),
  layers: text('Weight of the layers', 'Berat lapisan'),
  qu: text('Factored permanent load', 'Beban tetap terfaktor'),
  fraction: text('Secondary bars as a part of the main bars', 'Tulangan bagi sebagai bagian tulangan utama'),
};

const effectLabel = (en: string, id: string): Record<'M' | 'V', Text> => ({
  M: text(`Moment, ${en}`, `Momen, ${id}`),
  V: text(`Shear, ${en}`, `Geser, ${id}`),
});
const effect = {
  MS: effectLabel('weight of the slab', 'berat pelat'),
  MA: effectLabel('layers', 'lapisan'),
  TD: effectLabel('lane load D', 'beban lajur D'),
  TT: effectLabel('truck T over one lane', 'truk T pada lebar satu lajur'),
};

function validate({ thickness, main, secondary, materials }: Inputs): Problem[] {
  return [
    ...coverProblems(materials.cover, thickness, mm(main.diameter) + mm(secondary.diameter)),
    ...meshProblems(main, secondary),
  ];
}

/** No spread through the layers is taken. */
function actions(s: Sheet, { loads, span: L, thickness, layers }: Inputs, b: Quantity): Record<'M' | 'V', DeckEffects> {
  const { rules, deck, p, truckAllowance } = loads;
  const own = s.step('q_MS', 'kPa', label.own)`${thickness} * ${deck.slab.unitWeight}`;
  const laid = s.step(
    'q_MA',
    'kPa',
    label.layers,
  )`${sum(layers.map((layer) => f`${layer.thickness} * ${layer.unitWeight}`))}`;
  void s.step(
    'q_u',
    'kPa',
    label.qu,
  )`${rules.permanentFactor(s, 'cast-in-place')} * ${own} + ${rules.permanentFactor(s, 'MA')} * ${laid}`;
  const q = rules.laneIntensity(s, L);
  const knife = f`(1 + ${rules.laneAllowance(s, L)}) * ${p}`;
  const effects = (letter: 'M' | 'V'): DeckEffects => {
    const step = (load: keyof typeof effect): ReturnType<Sheet['step']> =>
      s.step(`${letter}_${load}`, letter === 'M' ? 'kNm' : 'kN', effect[load][letter]);
    const [uniform, point, truck] =
      letter === 'M'
        ? [f`${L}^2 / 8`, f`${knife} * ${L} / 4`, truckMomentOnShortSpan(L)]
        : [f`${L} / 2`, knife, truckShear(L)];
    return {
      permanent: [
        ['cast-in-place', step('MS')`${own} * ${b} * ${uniform}`],
        ['MA', step('MA')`${laid} * ${b} * ${uniform}`],
      ],
      TD: step('TD')`(${q} * ${uniform} + ${point}) * ${b}`,
      TT: step('TT')`(1 + ${truckAllowance}) * ${truck} * ${b} / 2.75[m]`,
    };
  };
  return { M: effects('M'), V: effects('V') };
}

function drawing({ span, thickness, layers, main, secondary, materials }: Inputs): Drawing {
  const [L, h, c] = [mm(span), mm(thickness), mm(materials.cover)];
  const [lower, upper] = [c + mm(main.diameter) / 2, c + mm(main.diameter) + mm(secondary.diameter) / 2];
  let top = h;
  const laid = layers
    .toReversed()
    .map((layer): Shape =>
      box(layer.unitWeight.base > 2e-5 ? 'surfacing' : 'detail', [0, top], [L, (top += mm(layer.thickness))]),
    );
  return {
    id: 'slab',
    title: text('Section along the road', 'Potongan memanjang'),
    shapes: [
      box('concrete', [0, 0], [L, h]),
      ...laid,
      ...barsAcross([c, upper], [L - c, upper], secondary, 'secondary'),
      ...barAlong(
        [
          [c, lower],
          [L - c, lower],
        ],
        main,
        'main',
      ),
      { type: 'support', at: [0, 0] },
      { type: 'support', at: [L, 0] },
      dimension('bottom', 0, 0, L, 'span'),
      dimension('left', 0, 0, h, 'thickness'),
      dimension('left', 1, h, top, 'layers'),
    ],
  };
}

export const approachSlab = defineKind<typeof inputs, Readonly<Record<'Mu' | 'Vu', Quantity>>>({
  id: 'approach-slab',
  title: label.slab,
  description: text(
    'A strip of slab that spans from the abutment to the fill, as if the fill had sunk away beneath it.',
    'Pias pelat dari kepala jembatan ke timbunan, seolah timbunan di bawahnya telah turun.',
  ),
  inputs,
  notCovered: [
    text(
      'Support from the fill beneath, which would lower the forces a great deal.',
      'Dukungan timbunan di bawahnya, yang akan sangat mengurangi gaya dalam.',
    ),
    text(
      'The seat on the abutment, the pressure on the fill, and settlement.',
      'Dudukan pada kepala jembatan, tekanan pada timbunan, dan penurunan.',
    ),
  ],
  validate,
  sizing,
  calculate(sheet, given) {
    const {
      loads: { rules },
      materials,
    } = given;
    const s = sheet.section('slab', label.slab);
    const b = stripWidth(s);
    const { M, V } = actions(s, given, b);
    const moment = designMoment(s, rules, M);
    const shear = designShear(s, rules, V);
    const section = slabSection(s, materials, b, given.thickness, given.main);
    const phiMn = checkBending(s, label.slab, section, moment);
    const phiVn = checkShear(s, label.slab, section, shear);
    checkSecondary(s, label.slab, section, s.constant('k_d', '%', label.fraction, 50), given.secondary);
    checkCover(sheet, materials);
    return {
      outputs: { Mu: moment.Mu, Vu: shear.value },
      physical: physicalOf(given),
      highlights: [moment.Mu, phiMn, shear.value, phiVn],
      drawings: [drawing(given)],
    };
  },
});

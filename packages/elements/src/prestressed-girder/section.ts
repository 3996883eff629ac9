import { polygonSection } from '@bentang/analysis';
import { text, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { concrete, pci } from '@bentang/standards';
import type { Position, RoadLoads } from '../road-loads';
import type { GirderInputs } from './inputs';
import { cornersOf, Outline } from './outline';

const label = {
  method: text('From the corners of the outline', 'Dari titik-titik sudut penampang'),
  h: text('Depth of the girder', 'Tinggi gelagar'),
  A: text('Area of the girder', 'Luas gelagar'),
  yb: text('Centroid above the soffit', 'Titik berat dari sisi bawah'),
  I: text('Second moment of the girder', 'Momen inersia gelagar'),
  Iy: text('Second moment for sideways bending', 'Momen inersia arah lateral'),
  u: text('Perimeter', 'Keliling'),
  bw: text('Web width', 'Tebal badan'),
  zw: text('Top of the web', 'Puncak badan'),
  bt: text('Width of the top face', 'Lebar muka atas'),
  bf: text('Width of the top flange', 'Lebar sayap atas'),
  bb: text('Width of the soffit', 'Lebar sisi bawah'),
  Sb: text('Section modulus at the soffit', 'Modulus penampang serat bawah'),
  St: text('Section modulus at the top', 'Modulus penampang serat atas'),
  VS: text('Volume over surface', 'Volume dibagi luas permukaan'),
  w: text('Weight of the girder', 'Berat gelagar'),
  trial: text('Usual least depth for the span', 'Tinggi minimum lazim untuk bentang ini'),
  hTotal: text('Depth of the girder and the slab', 'Tinggi gelagar beserta pelat'),
  n: text('Modulus of the slab over that of the girder', 'Modulus pelat dibagi modulus gelagar'),
  transformed: text('Width of the slab, transformed', 'Lebar pelat transformasi'),
  Ac: text('Area of the composite section', 'Luas penampang komposit'),
  ybc: text('Composite centroid above the soffit', 'Titik berat komposit dari sisi bawah'),
  Ic: text('Second moment of the composite section', 'Momen inersia penampang komposit'),
  Sbc: text('Composite section modulus at the soffit', 'Modulus penampang komposit serat bawah'),
};

type Property =
  | 'h'
  | 'A'
  | 'yb'
  | 'I'
  | 'Iy'
  | 'bw'
  | 'zw'
  | 'bt'
  | 'bf'
  | 'bb'
  | 'Sb'
  | 'St'
  | 'VS'
  | 'w'
  | 'hTotal'
  | 'Eci'
  | 'Ec'
  | 'EcDeck'
  | 'n';

/** Gross: ducts and steel are left out. */
export interface GirderSection extends Readonly<Record<Property, Quantity>> {
  readonly outline: Outline;
  /** The few values that stand for the outline in a solver's inputs. */
  readonly shape: readonly Quantity[];
}

export function girderSection(
  s: Sheet,
  { section, concrete: material, loads: { deck, rules } }: GirderInputs,
): GirderSection {
  const outline = new Outline(cornersOf(section));
  const { area, centroid, Ix, Iy } = polygonSection(outline.corners);
  const rows =
    section.from === 'catalogue'
      ? [{ name: section.name }]
      : section.from === 'widths'
        ? section.widths
        : section.corners;
  const inputs = rows.flatMap((row) => Object.values<Quantity>(row));
  const cited = section.from === 'catalogue' ? s.under(pci.sections[section.name.option].provision) : s;
  const found = (symbol: string, unit: string, title: Text, value: number): Quantity =>
    cited.solved(symbol, unit, title, { method: 'polygon', description: label.method, inputs, value });

  const h = found('h', 'mm', label.h, outline.height);
  const A = found('A', 'm2', label.A, area / 1e6);
  const yb = found('y_b', 'mm', label.yb, centroid[1]);
  const I = found('I', 'm4', label.I, Ix / 1e12);
  const { web } = outline;
  const Ec = concrete.elasticModulus(s.under(concrete.provisions.modulus), material.fc);
  const EcDeck = concrete.elasticModulus(s.under(concrete.provisions.modulus), deck.slab.fc, 'E_cd');
  void s.step('h_trial', 'mm', label.trial)`0.045 * ${deck.span}`;
  return {
    outline,
    h,
    A,
    yb,
    I,
    Ec,
    EcDeck,
    shape: [h, A, I],
    Iy: found('I_y', 'm4', label.Iy, Iy / 1e12),
    bw: found('b_w', 'mm', label.bw, web.width),
    zw: found('z_w', 'mm', label.zw, web.top),
    bt: found('b_t', 'mm', label.bt, outline.topWidth),
    bf: found('b_f', 'mm', label.bf, outline.flangeWidth),
    bb: found('b_b', 'mm', label.bb, outline.soffitWidth),
    Sb: s.step('S_b', 'm3', label.Sb)`${I} / ${yb}`,
    St: s.step('S_t', 'm3', label.St)`${I} / (${h} - ${yb})`,
    VS: s.step('V/S', 'mm', label.VS)`${A} / ${found('u', 'mm', label.u, outline.perimeter)}`,
    w: s.under(rules.provisions.selfWeight).step('w_g', 'kN/m', label.w)`${A} * ${material.unitWeight}`,
    hTotal: s.step('h_t', 'mm', label.hTotal)`${h} + ${deck.slab.thickness}`,
    Eci: concrete.elasticModulus(s.under(concrete.provisions.modulus), material.fci, 'E_ci'),
    n: s.step('n', '-', label.n)`${EcDeck} / ${Ec}`,
  };
}

export type CompositeSection = Readonly<Record<'be' | 'Ac' | 'ybc' | 'Ic' | 'Sbc', Quantity>>;

export function compositeSection(
  s: Sheet,
  { h, A, yb, I, bw, n }: GirderSection,
  { deck }: RoadLoads,
  position: Position,
): CompositeSection {
  const {
    span: L,
    girders: { spacing, overhang },
    slab: { thickness: ts },
  } = deck;
  const be = concrete.effectiveWidth(s, { L, spacing, ts, bw }, position === 'exterior' ? overhang : undefined);
  const b = s.step('b_tr', 'mm', label.transformed)`${n} * ${be}`;
  const Ac = s.step('A_c', 'm2', label.Ac)`${A} + ${b} * ${ts}`;
  const ybc = s.step('y_bc', 'mm', label.ybc)`(${A} * ${yb} + ${b} * ${ts} * (${h} + ${ts} / 2)) / ${Ac}`;
  const Ic = s.step(
    'I_c',
    'm4',
    label.Ic,
  )`${I} + ${A} * (${ybc} - ${yb})^2 + ${b} * ${ts}^3 / 12 + ${b} * ${ts} * (${h} + ${ts} / 2 - ${ybc})^2`;
  return { be, Ac, ybc, Ic, Sbc: s.step('S_bc', 'm3', label.Sbc)`${Ic} / ${ybc}` };
}

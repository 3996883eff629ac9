import { ColumnSection, type UltimateMoment } from '@bentang/analysis';
import { f, text, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import { outerBarOf, sidesOf, type Axis, type ColumnInputs } from './inputs';
import { boundary, mainBars } from './layout';

const label = {
  Ag: text('Gross area', 'Luas bruto'),
  Be: text('Width of a rectangle of the same area', 'Lebar persegi dengan luas yang sama'),
  Ix: text('Second moment of area, bending along x', 'Momen inersia, lentur searah x'),
  Iy: text('Second moment of area, bending along y', 'Momen inersia, lentur searah y'),
  rho: text('Ratio of main bars', 'Rasio tulangan utama'),
  core: text('Diameter of the core', 'Diameter inti'),
  Ac: text('Area of the core', 'Luas inti'),
};

/** Any section under axial force and bending. */
export interface BeamColumn extends concrete.AxialSection, concrete.AxialResistance {
  readonly binding: concrete.Binding;
  /** All that `strength` rests on. */
  readonly facts: readonly Quantity[];
  /** The nominal state at N with its moment in the direction of (Mx, My), in N and mm. Nothing, if N is too large. */
  strength(N: number, Mx: number, My: number): UltimateMoment | undefined;
}

export interface Column extends BeamColumn, Readonly<Record<'rho' | 'Ac' | 'Ec' | 'root' | 'Be', Quantity>> {
  readonly inputs: ColumnInputs;
  /** The size along each axis, and the gross second moment for bending along it. */
  readonly size: Readonly<Record<Axis, Quantity>>;
  readonly I: Readonly<Record<Axis, Quantity>>;
  /** Of a circular section's spiral or hoops. */
  readonly rhoS?: Quantity;
}

type Gross = Readonly<Record<'A' | Axis, Formula>>;

function grossOf(inputs: ColumnInputs): Gross {
  const { depth: h, width: b } = sidesOf(inputs);
  const round = f`pi * ${h}^4 / 64`;
  if (inputs.shape === 'circular') return { A: f`pi * ${h}^2 / 4`, x: round, y: round };
  if (inputs.shape !== 'round-nosed') return { A: f`${b} * ${h}`, x: f`${b} * ${h}^3 / 12`, y: f`${h} * ${b}^3 / 12` };
  const flat = f`${b} - ${h}`;
  return {
    A: f`${flat} * ${h} + pi * ${h}^2 / 4`,
    x: f`${flat} * ${h}^3 / 12 + ${round}`,
    y: f`${h} * ${flat}^3 / 12 + pi * ${h}^2 * ${flat}^2 / 16 + ${h}^3 * ${flat} / 6 + ${round}`,
  };
}

function strengthOf(inputs: ColumnInputs, beta1: Quantity): BeamColumn['strength'] {
  const { fc, fy } = inputs.materials;
  const section = new ColumnSection({
    outline: boundary(inputs),
    bars: mainBars(inputs),
    block: { stress: 0.85 * fc.base, beta: beta1.base, crushingStrain: concrete.CRUSHING_STRAIN },
    steel: { E: concrete.BAR_MODULUS, yieldStress: fy.base },
  });
  if (inputs.shape !== 'circular') return (N, Mx, My) => section.biaxial(N, Math.abs(Mx), Math.abs(My));
  // A round cage may be turned any way on site: the moment points at a bar or between two, whichever is weaker.
  const between = (Math.PI * inputs.bars.layers.base) / inputs.bars.count.base;
  return (N) => {
    const [first, second] = [section.uniaxial(N, 0), section.uniaxial(N, between)];
    return first && second && Math.hypot(second.Mx, second.My) < Math.hypot(first.Mx, first.My) ? second : first;
  };
}

/** Writes a column's properties. Its inputs must be free of `columnProblems`. */
export function describeColumn(sheet: Sheet, inputs: ColumnInputs): Column {
  const s = sheet.under(concrete.provisions.column);
  const { fc, fy, cover } = inputs.materials;
  const { depth: h, width: b } = sidesOf(inputs);
  const gross = grossOf(inputs);
  const Ag = s.step('A_g', 'mm2', label.Ag)`${gross.A}`;
  const Be = inputs.shape === 'round-nosed' ? s.step('B_e', 'mm', label.Be)`${Ag} / ${h}` : b;
  const count = inputs.shape === 'wall' ? f`2 * ${b} / ${inputs.bars.spacing}` : inputs.bars.count;
  const Ast = concrete.barArea(s, count, inputs.bars.diameter, 'A_st');
  const beta1 = concrete.stressBlockFactor(s, fc);

  let Ac: Quantity;
  let rhoS: Quantity | undefined;
  const reasons: Quantity[] = [];
  let binding: concrete.Binding = 'tied';
  if (inputs.shape === 'circular') {
    const { form, diameter: bar, spacing: pitch } = inputs.hoops;
    const core = s.step('D_c', 'mm', label.core)`${h} - 2 * ${cover}`;
    Ac = s.step('A_c', 'mm2', label.Ac)`pi * ${core}^2 / 4`;
    rhoS = concrete.spiralRatio(s, { core, bar, pitch });
    reasons.push(form);
    if (form.option === 'spiral') {
      const counts = concrete.countsAsSpiral(s, { rhoS, Ag, Ac, fc, fy, bar, pitch });
      reasons.push(counts);
      if (counts.base === 1) binding = 'spiral';
    }
  } else Ac = s.step('A_c', 'mm2', label.Ac)`(${Be} - 2 * ${cover}) * (${h} - 2 * ${cover})`;

  const outer = outerBarOf(inputs);
  const axial = { Ag, Ast, fc, fy };
  return {
    ...axial,
    ...concrete.axialResistance(s.given(...reasons), axial, binding),
    inputs,
    binding,
    Ac,
    Be,
    rhoS,
    size: { x: h, y: b },
    I: { x: s.step('I_x', 'mm4', label.Ix)`${gross.x}`, y: s.step('I_y', 'mm4', label.Iy)`${gross.y}` },
    rho: s.step('rho', '%', label.rho)`${Ast} / ${Ag}`,
    Ec: concrete.elasticModulus(s.under(concrete.provisions.modulus), fc),
    root: concrete.rootStrength(s, fc),
    facts: [...new Set([Ag, h, b, ...Object.values(inputs.bars), cover, ...(outer ? [outer] : []), fc, fy, beta1])],
    strength: strengthOf(inputs, beta1),
  };
}

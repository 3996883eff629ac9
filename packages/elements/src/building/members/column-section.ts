import { rootBetween, type Point } from '@bentang/analysis';
import { f, fill, text, type Choice, type Problem, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { buildingSteel as rules, type buildingLoads, type IShape } from '@bentang/standards';
import { choice, count, number, type InputsOf, type NumberField } from '../../fields';
import { mm } from '../../figures';
import { unless } from '../../problems';
import { barSize, yieldStrength } from '../../reinforced/inputs';
import { compositeStrength, density } from './slab';
import { code } from './steel';

type Axis = buildingLoads.Axis;
export type Core = 'king-cross' | Axis;

export const core = choice<Core>(
  text('Core', 'Inti'),
  {
    'king-cross': text('King-cross'),
    x: text('H, web along x', 'H, badan arah x'),
    y: text('H, web along y', 'H, badan arah y'),
  },
  {
    initial: 'king-cross',
    help: text(
      'A king-cross is two of the section, at right angles.',
      'King-cross terdiri atas dua profil yang saling tegak lurus.',
    ),
  },
);

const side = (axis: Axis): NumberField =>
  number(`B_${axis}`, 'mm', text(`Side along ${axis}`, `Sisi arah ${axis}`), { min: 200, max: 2500, initial: 700 });

export const encasementFields = {
  core,
  x: side('x'),
  y: side('y'),
  bars: count('n_b', text('Bars', 'Jumlah tulangan'), {
    min: 4,
    max: 48,
    initial: 12,
    help: text('Evenly round the sides: 4, 8, 12 and so on.', 'Merata di sekeliling sisi: 4, 8, 12, dan seterusnya.'),
  }),
  diameter: barSize('d_b', text('Bar diameter', 'Diameter tulangan'), 19),
};

export const columnMaterialFields = {
  fc: compositeStrength,
  density,
  fy: { ...yieldStrength, symbol: 'f_yr' },
  inset: number('c_b', 'mm', text('Face to the centre of the bars', 'Muka beton ke pusat tulangan'), {
    min: 35,
    max: 120,
    initial: 60,
  }),
};

export type Encasement = InputsOf<typeof encasementFields>;
export type ColumnMaterials = InputsOf<typeof columnMaterialFields>;

const label = {
  fours: text(
    'The bars go round four sides, so their number must be a multiple of 4.',
    'Tulangan mengelilingi empat sisi, sehingga jumlahnya harus kelipatan 4.',
  ),
  small: text(
    'The concrete must cover the steel by 40 mm or more. Make this side larger.',
    'Beton harus menyelimuti baja setidaknya 40 mm. Perbesar sisi ini.',
  ),
  clash: text(
    'The flanges of a king-cross would meet. Choose a section that is deeper than it is wide.',
    'Sayap king-cross akan bertabrakan. Pilih profil yang lebih tinggi daripada lebarnya.',
  ),
  crowded: text('So many bars do not fit along the sides.', 'Tulangan sebanyak ini tidak muat di sepanjang sisi.'),
  Ag: text('Gross area', 'Luas bruto'),
  As: text('Area of the steel core', 'Luas inti baja'),
  Asr: text('Area of the bars', 'Luas tulangan'),
  Is: text('Second moment of the core', 'Momen inersia inti baja'),
  Isr: text('Second moment of the bars', 'Momen inersia tulangan'),
  Ig: text('Second moment of the gross section', 'Momen inersia penampang bruto'),
  Zs: text('Plastic modulus of the core’s plates', 'Modulus plastis pelat inti baja'),
  y: text('Plastic neutral axis, from the centre', 'Garis netral plastis, dari pusat'),
  Mn: text('Plastic moment', 'Momen plastis'),
  phiMn: text('Design moment resistance along {axis}', 'Kuat lentur rencana arah {axis}'),
  plastic: text(
    'Plastic stresses: the steel and the bars at yield, and the compressed concrete at 0.85 f′c',
    'Tegangan plastis: baja dan tulangan leleh, beton tertekan pada 0,85 f′c',
  ),
  phiVn: text('Design shear resistance of the flanges', 'Kuat geser rencana sayap'),
};

export function encasementProblems({ bars }: Encasement): Problem[] {
  return unless(bars.base % 4 === 0, bars, label.fours);
}

export interface ColumnAxis extends Readonly<Record<'side' | 'Is' | 'EI' | 'phiMn' | 'phiVn', Quantity>> {
  /** The plastic moment, under an axial force or none. */
  moment(s: Sheet, Pu?: Quantity): Quantity;
}

export interface ColumnSection extends rules.Encased, Readonly<Record<'Ac' | 'Pno' | 'phiTn', Quantity>> {
  readonly shape: IShape;
  readonly core: Choice<Core>;
  readonly encasement: Encasement;
  readonly materials: ColumnMaterials;
  readonly along: Readonly<Record<Axis, ColumnAxis>>;
}

/** About the centre, in mm. */
export function barPlaces({ x, y, bars }: Encasement, { inset }: ColumnMaterials): Point[] {
  const [a, b, gaps] = [mm(x) / 2 - mm(inset), mm(y) / 2 - mm(inset), bars.base / 4];
  return Array.from({ length: gaps }, (_, i): Point[] => {
    const t = (2 * i) / gaps - 1;
    return [
      [a * t, -b],
      [a, b * t],
      [-a * t, b],
      [-a, -b * t],
    ];
  }).flat();
}

/** A rectangle `b` across, from `from` to `to` along the lever, that yields at `fy`. */
type Strip = Readonly<Record<'b' | 'from' | 'to' | 'fy', number>>;

/** In N and mm. Past the squash load or the yield in tension, no moment is left. */
function plasticState(
  strips: readonly Strip[],
  [width, depth]: Point,
  concrete: number,
  P: number,
): Record<'y' | 'M', number> {
  let M = 0;
  const excess = (y: number): number => {
    let N = concrete * width * (depth / 2 - y);
    M = (N * (depth / 2 + y)) / 2;
    for (const { b, from, to, fy } of strips) {
      const cut = Math.min(to, Math.max(from, y));
      const pushed = (fy - concrete) * b * (to - cut);
      const pulled = fy * b * (cut - from);
      N += pushed - pulled;
      M += (pushed * (to + cut) - pulled * (cut + from)) / 2;
    }
    return N - P;
  };
  if (excess(-depth / 2) <= 0) return { y: -depth / 2, M: 0 };
  if (excess(depth / 2) >= 0) return { y: depth / 2, M: 0 };
  const y = rootBetween(excess, -depth / 2, depth / 2, 1e-5);
  excess(y);
  return { y, M: Math.max(0, M) };
}

function stripsOf(shape: IShape, encasement: Encasement, materials: ColumnMaterials, axis: Axis): Strip[] {
  const [d, B, tw, tf, fy] = [mm(shape.d), mm(shape.B), mm(shape.tw), mm(shape.tf), shape.fy.base];
  const hw = d - 2 * tf;
  const plate = (b: number, from: number, to = -from): Strip => ({ b, from, to, fy });
  const strong = [plate(B, hw / 2, d / 2), plate(B, -d / 2, -hw / 2), plate(tw, -hw / 2)];
  const weak = [plate(2 * tf, -B / 2), plate(hw, -tw / 2)];
  const { option } = encasement.core;
  const bar = mm(encasement.diameter);
  const rows = new Map<number, number>();
  for (const place of barPlaces(encasement, materials)) {
    const at = place[axis === 'x' ? 0 : 1];
    rows.set(at, (rows.get(at) ?? 0) + 1);
  }
  return [
    ...(option === 'king-cross' ? [...strong, ...weak] : option === axis ? strong : weak),
    ...[...rows].map(([at, n]): Strip => ({
      b: (n * Math.PI * bar) / 4,
      from: at - bar / 2,
      to: at + bar / 2,
      fy: materials.fy.base,
    })),
  ];
}

export function columnSection(
  sheet: Sheet,
  shape: IShape,
  encasement: Encasement,
  materials: ColumnMaterials,
): ColumnSection {
  const { core, bars, diameter } = encasement;
  const { fc, inset } = materials;
  const { d, B, tw, tf, hw } = shape;
  const s = sheet.given(core);
  const isCross = core.option === 'king-cross';
  if (isCross) s.require(f`${B} <= ${hw}`, core, label.clash);
  s.require(
    f`4 * (min(${encasement.x}, ${encasement.y}) - 2 * ${inset}) / ${bars} >= 2 * ${diameter}`,
    bars,
    label.crowded,
  );
  const section: rules.Encased = {
    ...{ E: shape.E, fy: shape.fy, fyr: materials.fy, fc, Ec: rules.concreteModulus(s, fc, materials.density) },
    Ag: s.step('A_c,g', 'mm2', label.Ag)`${encasement.x} * ${encasement.y}`,
    As: s.step('A_s', 'mm2', label.As)`${isCross ? f`2 * ${shape.A}` : shape.A}`,
    Asr: s.step('A_sr', 'mm2', label.Asr)`${bars} * pi * ${diameter}^2 / 4`,
  };
  const { C1, ...squash } = rules.squashLoad(s, section);
  const alongAxis = (axis: Axis): ColumnAxis => {
    const own = s.scope(axis);
    const [side, width] = axis === 'x' ? [encasement.x, encasement.y] : [encasement.y, encasement.x];
    const isStrong = isCross || core.option === axis;
    own.require(f`${side} >= ${isStrong ? d : B} + 80[mm]`, side, label.small);
    const Is = own.step(
      'I_s',
      'mm4',
      label.Is,
    )`${isCross ? f`${shape.Ix} + ${shape.Iy}` : isStrong ? shape.Ix : shape.Iy}`;
    const Isr = own.step(
      'I_sr',
      'mm4',
      label.Isr,
    )`${section.Asr} * (${side} / 2 - ${inset})^2 * (2 + 16 / ${bars}^2) / 3`;
    const Ig = own.step('I_g', 'mm4', label.Ig)`${width} * ${side}^3 / 12`;
    const [strong, weak] = [
      f`${B} * ${tf} * (${d} - ${tf}) + ${tw} * ${hw}^2 / 4`,
      f`${tf} * ${B}^2 / 2 + ${hw} * ${tw}^2 / 4`,
    ];
    const Zs = own.step('Z_s', 'mm3', label.Zs)`${isCross ? f`${strong} + ${weak}` : isStrong ? strong : weak}`;
    const strips = stripsOf(shape, encasement, materials, axis);
    const rests = [Zs, shape.fy, section.Asr, materials.fy, inset, fc, side, width];
    const moment: ColumnAxis['moment'] = (s, Pu) => {
      const { y, M } = plasticState(strips, [mm(width), mm(side)], 0.85 * fc.base, Pu?.base ?? 0);
      const solved = (symbol: string, unit: string, title: Text, inputs: Quantity[], value: number): Quantity =>
        s
          .under(rules.provisions.plastic)
          .solved(symbol, unit, title, { method: 'plastic-stresses', description: label.plastic, inputs, value });
      return solved('M_n', 'kNm', label.Mn, [solved('y_p', 'mm', label.y, Pu ? [Pu, ...rests] : rests, y)], M / 1e6);
    };
    return {
      side,
      Is,
      moment,
      EI: rules.effectiveStiffness(own, section, { C1, Is, Isr, Ig }),
      phiMn: own.step(
        'phi M_n',
        'kNm',
        fill(label.phiMn, { axis }),
      )`${own.factor(code.phi.composite)} * ${moment(own)}`,
      phiVn: isStrong
        ? rules.beamShear(own.scope('shear'), shape)
        : own
            .under(rules.provisions.encasedShear)
            .step('phi V_n', 'kN', label.phiVn)`${own.factor(code.phi.shear)} * 0.6 * ${shape.fy} * 2 * ${B} * ${tf}`,
    };
  };
  return { ...section, ...squash, shape, core, encasement, materials, along: { x: alongAxis('x'), y: alongAxis('y') } };
}

import { ColumnSection, rectangle, type Point } from '@bentang/analysis';
import { f, text, type Problem, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { buildingConcrete as rules } from '@bentang/standards';
import { count, number, setting, type InputsOf, type NumberField } from '../../fields';
import { mm } from '../../figures';
import { unless } from '../../problems';
import { barSize, strength, yieldStrength } from '../../reinforced/inputs';

const spacing = (symbol: string, title: Text): NumberField =>
  number(symbol, 'mm', title, { min: 75, max: 600, initial: 200 });

export const wallFields = {
  t: number('t', 'mm', text('Thickness', 'Tebal'), { min: 150, max: 1500, initial: 300 }),
  vertical: barSize('d_l', text('Upright bars', 'Tulangan tegak'), 16),
  verticalSpacing: spacing('s_l', text('Upright spacing', 'Jarak tegak')),
  horizontal: barSize('d_t', text('Level bars', 'Tulangan datar'), 13),
  horizontalSpacing: spacing('s_t', text('Level spacing', 'Jarak datar')),
  endLength: number('l_be', 'mm', text('Boundary length', 'Panjang elemen batas'), {
    min: 0,
    max: 5000,
    initial: 700,
    help: text('At each end, from the face. 0 for none.', 'Pada tiap ujung, dari muka dinding. 0 bila tidak ada.'),
  }),
  endPairs: count('n_be', text('Boundary pairs', 'Pasang tulangan batas'), {
    min: 0,
    max: 40,
    initial: 5,
    help: text(
      'Pairs of bars in the boundary length, in place of the web’s. With 0, the web’s bars run to the end.',
      'Pasang tulangan pada elemen batas, pengganti tulangan badan. Bila 0, tulangan badan menerus sampai ujung.',
    ),
  }),
  endBar: barSize('d_be', text('Boundary bars', 'Tulangan batas'), 19),
};

export const wallMaterialFields = {
  fc: { ...strength, min: 21 },
  fy: { ...yieldStrength, max: 420 },
  shearFactor: setting(
    text('Factor on shear', 'Faktor reduksi geser'),
    {
      brittle: text('Always 0.60', 'Selalu 0,60'),
      compared: text('0.75 if it yields first', '0,75 bila leleh lebih dahulu'),
    },
    text(
      '0.75 needs a shear strength above the shear at the flexural strength.',
      '0,75 mensyaratkan kuat geser melebihi geser pada kuat lentur.',
    ),
  ),
};

export type WallSection = InputsOf<typeof wallFields> & InputsOf<typeof wallMaterialFields>;

const label = {
  ends: text(
    'The boundary elements overlap in a wall {length} m long.',
    'Elemen batas bertumpang tindih pada dinding sepanjang {length} m.',
  ),
  crowded: text(
    'So many bars do not fit in the boundary length.',
    'Tulangan sebanyak ini tidak muat pada panjang elemen batas.',
  ),
  short: text(
    'A wall {length} m long and this thick is a pier or a column. It must be six times as long as it is thick.',
    'Dinding sepanjang {length} m dengan tebal ini adalah pilar atau kolom. Panjangnya harus enam kali tebalnya.',
  ),
  Ag: text('Gross area', 'Luas bruto'),
  Ast: text('Area of the upright bars', 'Luas tulangan tegak'),
  counted: text(
    'The bars of both curtains and both ends, as drawn',
    'Tulangan kedua lapis dan kedua ujung, seperti tergambar',
  ),
  c: text('Depth of the neutral axis', 'Tinggi garis netral'),
  Mn: text('Nominal moment', 'Momen nominal'),
  dt: text('Depth to the furthest bars', 'Jarak ke tulangan terjauh'),
  phiMn: text('Design moment resistance', 'Kuat lentur rencana'),
  atForce: text('Strain compatibility, at this axial force', 'Kompatibilitas regangan, pada gaya aksial ini'),
  atReduced: text(
    'Strain compatibility, where φPn is this axial force',
    'Kompatibilitas regangan, saat φPn sama dengan gaya aksial ini',
  ),
};

/** From the end of the wall to its outermost bars. */
const END_INSET = 60;

export function wallProblems(
  { t, endLength, endPairs, endBar }: InputsOf<typeof wallFields>,
  length: number,
): Problem[] {
  const room = mm(endLength) - 2 * END_INSET;
  return [
    ...unless(1000 * length >= 6 * mm(t), t, label.short, { length }),
    ...unless(2 * mm(endLength) <= 1000 * length, endLength, label.ends, { length }),
    ...unless(endPairs.base === 0 || room >= (endPairs.base - 1) * 2 * mm(endBar), endPairs, label.crowded),
  ];
}

/** Each pair of bars, by its distance from the centre of a wall `length` mm long. */
export function wallBars(section: WallSection, length: number): { readonly at: number; readonly diameter: number }[] {
  const [gap, pairs, end] = [mm(section.verticalSpacing), section.endPairs.base, mm(section.endLength)];
  const n = Math.floor(length / gap + 1e-9);
  const web = Array.from({ length: n }, (_, i) => ({ at: (i - (n - 1) / 2) * gap, diameter: mm(section.vertical) }));
  const ends = Array.from(
    { length: pairs },
    (_, i) => length / 2 - END_INSET - (i * (end - 2 * END_INSET)) / Math.max(1, pairs - 1),
  );
  return [
    ...web.filter(({ at }) => pairs === 0 || Math.abs(at) < length / 2 - end),
    ...ends.flatMap((at) => [at, -at]).map((at) => ({ at, diameter: mm(section.endBar) })),
  ];
}

export interface WallStrength {
  axial(s: Sheet): Record<'compression' | 'tension', Quantity>;
  /** Undefined past the strength in compression or in tension. */
  nominal(s: Sheet, Pu: Quantity): Record<'c' | 'Mn', Quantity> | undefined;
  design(s: Sheet, Pu: Quantity): Quantity;
}

const known = new WeakMap<WallSection, Map<number, { solver: ColumnSection; depth: number; area: number }>>();

/** In its own plane. */
export function wallStrength(sheet: Sheet, section: WallSection, lw: Quantity): WallStrength {
  const { t, fc, fy } = section;
  const quiet = sheet.untraced();
  const byLength = known.get(section) ?? new Map<number, never>();
  let model = byLength.get(lw.base);
  if (!model) {
    const bars = wallBars(section, mm(lw)).map(({ at, diameter }) => ({
      at: [0, at] as Point,
      diameter,
      area: (Math.PI * diameter ** 2) / 2,
    }));
    const solver = new ColumnSection({
      outline: rectangle(mm(t), mm(lw), [0, -mm(lw) / 2]),
      bars,
      block: { stress: 0.85 * fc.base, beta: rules.stressBlockFactor(quiet, fc).base, crushingStrain: 0.003 },
      steel: { E: 200_000, yieldStress: fy.base },
    });
    model = { solver, depth: mm(lw) / 2 + Math.max(...bars.map(({ at }) => at[1])), area: -solver.tension / fy.base };
    known.set(section, new Map(byLength).set(lw.base, model));
  }
  const { solver, depth, area } = model;
  const bars = [section.vertical, section.verticalSpacing, section.endLength, section.endPairs, section.endBar];
  const solved = (s: Sheet, Pu: Quantity, N: number, description: Text): Record<'c' | 'Mn', Quantity> | undefined => {
    const state = solver.uniaxial(N, 0);
    if (!state) return undefined;
    const how = { method: 'strain-compatibility', description };
    const under = s.under(rules.provisions.flexure);
    const c = under.solved('c', 'mm', label.c, {
      ...how,
      inputs: [Pu, t, lw, fc, fy, ...bars],
      value: state.neutralAxisDepth,
    });
    return { c, Mn: under.solved('M_n', 'kNm', label.Mn, { ...how, inputs: [c], value: state.Mx / 1e6 }) };
  };
  const factorAt = (s: Sheet, c: Quantity): Quantity =>
    rules.strainFactor(s, rules.tensileStrain(s, s.constant('d_t', 'mm', label.dt, depth), c), fy);
  return {
    axial(s) {
      const Ast = s.solved('A_st', 'mm2', label.Ast, {
        method: 'wall-bars',
        description: label.counted,
        inputs: [lw, ...bars],
        value: area,
      });
      return rules.axialResistance(s, { Ag: s.step('A_g', 'mm2', label.Ag)`${t} * ${lw}`, Ast, fc, fy });
    },
    nominal: (s, Pu) => solved(s, Pu, Pu.base, label.atForce),
    design(s, Pu) {
      const phiAt = (N: number): number => {
        const c = solver.uniaxial(N, 0)?.neutralAxisDepth;
        return c === undefined ? NaN : factorAt(quiet, quiet.constant('c', 'mm', label.c, c)).base;
      };
      let [low, high] = [Pu.base / s.factor(rules.phi.tension).base, Pu.base / s.factor(rules.phi.compression).base];
      // Most walls are tension-controlled, and then the first guess is the answer.
      if (Pu.base > 0 && phiAt(low) * low < Pu.base * (1 - 1e-12)) {
        for (let step = 0; step < 36; step++) {
          const middle = (low + high) / 2;
          if (phiAt(middle) * middle < Pu.base) low = middle;
          else high = middle;
        }
      }
      const state = solved(s, Pu, low, label.atReduced);
      return s.step(
        'phi M_n',
        'kNm',
        label.phiMn,
      )`${state ? f`${factorAt(s, state.c)} * ${state.Mn}` : f`0 * ${Pu} * ${lw}`}`;
    },
  };
}

import { f, text, type Comparison, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { standard } from '../declare';

const clause = standard('BMS 1992 Bridge Design Manual', '1992');

export const provisions = { bearing: clause('7.1.1', 'unconfirmed') } as const;
const provision = provisions.bearing;

const label = {
  a: text('Bonded length, along the span', 'Panjang terikat, searah bentang'),
  b: text('Bonded width', 'Lebar terikat'),
  A: text('Bonded area', 'Luas terikat'),
  t: text('Thickness of all the rubber', 'Tebal total karet'),
  te: text('Effective thickness of a cover', 'Tebal efektif lapis penutup'),
  S: text('Shape factor', 'Faktor bentuk'),
  q: text('Shorter side over the longer', 'Sisi pendek dibagi sisi panjang'),
  X: text('Stiffening by the plates', 'Pengakuan oleh pelat baja'),
  E: text('Compression modulus of a layer', 'Modulus tekan satu lapis'),
  Kc: text('Stiffness in compression', 'Kekakuan tekan'),
  Ks: text('Stiffness in shear', 'Kekakuan geser'),
  capacity: text('Greatest shear movement', 'Perpindahan geser maksimum'),
  strainLimit: text('Limit on the total strain', 'Batas regangan total'),
  rated: text('Rated load', 'Beban izin'),
  V: text('Vertical load', 'Beban vertikal'),
  along: text('Shear movement along the span', 'Perpindahan geser memanjang'),
  across: text('Shear movement across the span', 'Perpindahan geser melintang'),
  ds: text('Resultant shear movement', 'Resultan perpindahan geser'),
  Aeff: text('Effective area', 'Luas efektif'),
  compression: text('Shear strain from compression', 'Regangan geser akibat tekan'),
  rotation: text('Shear strain from rotation', 'Regangan geser akibat rotasi'),
  shear: text('Shear strain from movement', 'Regangan geser akibat perpindahan'),
  total: text('Total shear strain', 'Regangan geser total'),
  live: text('Shear strain from traffic', 'Regangan geser akibat lalu lintas'),
  mean: text('Mean stress', 'Tegangan rata-rata'),
  tilt: text('Rotation that lifts an edge', 'Rotasi yang mengangkat tepi'),
  stable: text('Load at which the pad is still stable', 'Beban batas stabilitas bantalan'),
  plate: text('Least thickness of a plate', 'Tebal pelat minimum'),
  force: text('Shear force in the pad', 'Gaya geser bantalan'),
  grip: text('Friction that holds the pad', 'Gesekan yang menahan bantalan'),
  limit: text('Limit', 'Batas'),
};

export type PadSizes = Readonly<
  Record<'length' | 'width' | 'sideCover' | 'layers' | 'ti' | 'tc' | 'G' | 'B', Quantity>
>;
export type Pad = PadSizes & Readonly<Record<'a' | 'b' | 'A' | 't' | 'S' | 'Kc' | 'Ks' | 'strainLimit', Quantity>>;

export function laminatedPad(sheet: Sheet, sizes: PadSizes): Pad {
  const s = sheet.under(provision);
  const { length, width, sideCover, layers, ti, tc, G, B } = sizes;
  const a = s.step('a', 'mm', label.a)`${length} - 2 * ${sideCover}`;
  const b = s.step('b', 'mm', label.b)`${width} - 2 * ${sideCover}`;
  const A = s.step('A', 'mm2', label.A)`${a} * ${b}`;
  const t = s.step('t', 'mm', label.t)`${layers} * ${ti} + 2 * ${tc}`;
  const q = s.step('q', '-', label.q)`min(${a} / ${b}, ${b} / ${a})`;
  const layer = (suffix: string, thickness: Quantity): Record<'S' | 'E', Quantity> => {
    const S = s.step(`S${suffix}`, '-', label.S)`${A} / (2 * (${a} + ${b}) * ${thickness})`;
    const X = s.step(`X${suffix}`, 'MPa', label.X)`(4 + ${q} * (6 - 3.3 * ${q})) * ${G} * ${S}^2`;
    return {
      S,
      E: s.step(
        `E${suffix}`,
        'MPa',
        label.E,
      )`4 * ${G} * (1 - (${q} / (1 + ${q}^2))^2) + ${X} / (1 + ${X} / (0.75 * ${B}))`,
    };
  };
  const inner = layer('', ti);
  const te = s.step('t_e', 'mm', label.te)`1.4 * ${tc}`;
  const cover = layer('_c', te);
  return {
    ...sizes,
    a,
    b,
    A,
    t,
    S: inner.S,
    Kc: s.step('K_c', 'kN/mm', label.Kc)`${A} / (${layers} * ${ti} / ${inner.E} + 2 * ${te} / ${cover.E})`,
    Ks: s.step('K_s', 'kN/mm', label.Ks)`${G} * ${length} * ${width} / ${t}`,
    strainLimit: s.empirical('epsilon_max', '-', label.strainLimit, ['MPa'])`2.6 / sqrt(${G})`,
  };
}

export function shearCapacity(s: Sheet, { t, a }: Pad, shearLimit: Quantity): Quantity {
  return s.under(provision).step('delta_s,max', 'mm', label.capacity)`min(${shearLimit} * ${t}, 0.2 * ${a})`;
}

const stableLoad = ({ a, b, G, S, t }: Pad, Aeff: Operand): Operand =>
  f`2 * min(${a}, ${b}) * ${G} * ${S} * ${Aeff} / (3 * ${t})`;

/** As catalogues give it: at a shear movement `ds`, with no rotation or with all that the load allows. */
export function ratedLoad(s: Sheet, symbol: string, pad: Pad, ds: Operand, rotated: boolean): Quantity {
  const { a, A, t, ti, G, S, Kc, strainLimit } = pad;
  const Aeff = f`${A} * (1 - ${ds} / ${a})`;
  const compression = f`2 * ${S} / (${Aeff} * ${G} * (1 + 2 * ${S}^2))`;
  const perLoad = rotated ? f`${compression} + 2 * ${a} / (${Kc} * ${ti} * ${t})` : compression;
  return s
    .under(provision)
    .step(
      symbol,
      'kN',
      label.rated,
    )`min((${strainLimit} - ${ds} / ${t}) / ${perLoad}, 15[MPa] * ${A}, ${stableLoad(pad, Aeff)})`;
}

export type Movement = Readonly<Record<'ds' | 'Aeff' | 'strain', Quantity>>;

/** Under an imposed `movement` and a force `H` along the span, and a force `across` it. */
export function shearMovement(
  sheet: Sheet,
  { a, b, A, t, Ks }: Pad,
  { movement, H }: Record<'movement' | 'H', Quantity>,
  across?: Quantity,
): Movement {
  const s = sheet.under(provision);
  const along = s.step('delta_a', 'mm', label.along)`${movement} + ${H} / ${Ks}`;
  const sideways = across && s.step('delta_b', 'mm', label.across)`${across} / ${Ks}`;
  const ds = sideways ? s.step('delta_s', 'mm', label.ds)`sqrt(${along}^2 + ${sideways}^2)` : along;
  const lost = sideways ? f`${along} / ${a} + ${sideways} / ${b}` : f`${along} / ${a}`;
  // A pad sheared off its own footprint fails on area. The floor keeps its other ratios finite.
  const Aeff = s.step('A_eff', 'mm2', label.Aeff)`${A} * max(0.01, 1 - ${lost})`;
  return { ds, Aeff, strain: s.step('epsilon_sh', '-', label.shear)`${ds} / ${t}` };
}

/** Service loads on one pad. */
export type PadLoads = Readonly<Record<'dead' | 'live' | 'rotation', Quantity>>;
export type PadLimits = Readonly<Record<'plate' | 'fyPlate' | 'tilt', Quantity>>;

const compared = (demand: Quantity, capacity: Quantity): Comparison => ({ provision, demand, capacity });
const limit = (s: Sheet, symbol: string, unit: string, value: number, title: Text = label.limit): Quantity =>
  s.under(provision).constant(symbol, unit, title, value);

export const shapeChecks = {
  least: (s: Sheet, { S }: Pad): Comparison => compared(limit(s, 'S_min', '-', 4), S),
  greatest: (s: Sheet, { S }: Pad): Comparison => compared(S, limit(s, 'S_max', '-', 12)),
};

export function effectiveArea(s: Sheet, { A }: Pad, { Aeff }: Movement): Comparison {
  return compared(s.under(provision).step('A_min', 'mm2', label.limit)`0.8 * ${A}`, Aeff);
}

export type LoadedCheck = 'strain' | 'fatigue' | 'stress' | 'rotation' | 'stability' | 'plate' | 'slip';

/** `tilt` is the 4 of the rule that the rotation times the length is at most 4 times the compression. */
export function loadedChecks(
  pad: Pad,
  { ds, Aeff, strain }: Movement,
  { plate, fyPlate, tilt }: PadLimits,
): Record<LoadedCheck, (s: Sheet, loads: PadLoads) => Comparison> {
  const { a, A, t, ti, G, S, Kc, Ks, strainLimit } = pad;
  const total = (s: Sheet, { dead, live }: PadLoads): Quantity => s.step('V', 'kN', label.V)`${dead} + ${live}`;
  const squeezed = (s: Sheet, symbol: string, title: Text, V: Quantity): Quantity =>
    s.step(symbol, '-', title)`2 * ${S} * ${V} / (${Aeff} * ${G} * (1 + 2 * ${S}^2))`;
  const under = (compare: (s: Sheet, loads: PadLoads) => Comparison) => (s: Sheet, loads: PadLoads) =>
    compare(s.under(provision), loads);
  return {
    strain: under((s, loads) => {
      const compression = squeezed(s, 'epsilon_sc', label.compression, total(s, loads));
      const rotation = s.step('epsilon_sr', '-', label.rotation)`${loads.rotation} * ${a}^2 / (2 * ${ti} * ${t})`;
      return compared(s.step('epsilon_t', '-', label.total)`${compression} + ${rotation} + ${strain}`, strainLimit);
    }),
    fatigue: under((s, { live }) =>
      compared(
        squeezed(s, 'epsilon_scl', label.live, live),
        s.empirical('epsilon_max', '-', label.limit, ['MPa'])`1.4 / sqrt(${G})`,
      ),
    ),
    stress: under((s, loads) =>
      compared(s.step('sigma', 'MPa', label.mean)`${total(s, loads)} / ${A}`, limit(s, 'sigma_max', 'MPa', 15)),
    ),
    rotation: under((s, loads) =>
      compared(loads.rotation, s.step('alpha_max', 'rad', label.tilt)`${tilt} * ${total(s, loads)} / (${Kc} * ${a})`),
    ),
    stability: under((s, loads) =>
      compared(total(s, loads), s.step('V_max', 'kN', label.stable)`${stableLoad(pad, Aeff)}`),
    ),
    plate: under((s, loads) =>
      compared(
        s.step('t_p,min', 'mm', label.plate)`max(3[mm], 3 * ${total(s, loads)} * ${ti} / (${A} * ${fyPlate}))`,
        plate,
      ),
    ),
    slip: under((s, { dead }) =>
      compared(
        s.step('H', 'kN', label.force)`${Ks} * ${ds}`,
        s.step('H_max', 'kN', label.grip)`0.1 * (${dead} + 3[MPa] * ${Aeff})`,
      ),
    ),
  };
}

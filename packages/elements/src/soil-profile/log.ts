import { f, literal, sum, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { ground, type seismic } from '@bentang/standards';
import type { Inputs, SoilLayer } from './inputs';

/** Soil of one layer and one reading. */
export interface Slice extends Readonly<Record<'top' | 'bottom', Quantity>> {
  readonly layer: SoilLayer;
  /** Silt and peat behave as clay. */
  readonly kind: ground.PileSoil['soil'];
}

/** Clay has a `cu`. */
export type Stratum = Slice & { readonly N: Quantity; readonly cu?: Quantity };
export type ConeSlice = Slice & Readonly<Record<'qc' | 'fs', Quantity>>;

export interface Log extends Readonly<Record<'water' | 'Nk' | 'depth', Quantity>> {
  readonly layers: readonly SoilLayer[];
  readonly spt: readonly Stratum[];
  readonly cpt: readonly ConeSlice[];
  /** By the SPT as far as it goes, and by the CPT below that. */
  readonly strata: readonly Stratum[];
}

export interface Soil extends Log {
  /** Undefined for class SF. */
  readonly site?: seismic.Site;
  readonly mean: Quantity;
}

const label = {
  surface: text('Top of the log', 'Puncak data tanah'),
  total: text('Total vertical stress', 'Tegangan vertikal total'),
  effective: text('Effective vertical stress', 'Tegangan vertikal efektif'),
  boundary: text('Depth of a sublayer’s bottom', 'Kedalaman dasar sublapisan'),
  middle: text('Depth of the middle', 'Kedalaman tengah lapisan'),
};

/** The parts of slices between two depths. */
export function between<S extends Pick<Slice, 'top' | 'bottom'>>(
  slices: readonly S[],
  from: Quantity,
  to: Quantity,
): S[] {
  return slices
    .filter(({ top, bottom }) => Math.min(bottom.base, to.base) - Math.max(top.base, from.base) > 1e-6)
    .map((slice) => ({
      ...slice,
      top: slice.top.base > from.base ? slice.top : from,
      bottom: slice.bottom.base < to.base ? slice.bottom : to,
    }));
}

export const thickness = ({ top, bottom }: Pick<Slice, 'top' | 'bottom'>): Operand => f`${bottom} - ${top}`;

/** The slice just below a depth. */
export function below<S extends Slice>(slices: readonly S[], depth: Quantity): S | undefined {
  return slices.find(({ bottom }) => bottom.base > depth.base + 1e-6);
}

export function meanOf<S extends Slice>(slices: readonly S[], value: (slice: S) => Operand): Operand {
  return ground.weightedMean(slices.map((slice) => [thickness(slice), value(slice)]));
}

export const isClay = (stratum: Stratum): stratum is Stratum & { readonly cu: Quantity } => stratum.cu !== undefined;

export function middleOf(s: Sheet, { top, bottom }: Slice): Quantity {
  return s.step('z', 'm', label.middle)`(${top} + ${bottom}) / 2`;
}

export function stressesAt(s: Sheet, { layers, water }: Pick<Log, 'layers' | 'water'>, z: Quantity): ground.Stresses {
  const weights = layers.flatMap(({ bottom, unitWeight }, i) => {
    const [top, end] = [layers[i - 1]?.bottom, bottom.base < z.base ? bottom : z];
    if (!top) return f`${unitWeight} * ${end}`;
    return top.base < z.base ? f`${unitWeight} * (${end} - ${top})` : [];
  });
  const total = s.step('sigma_v', 'kPa', label.total)`${sum(weights)}`;
  return {
    total,
    effective: s.step("sigma'_v0", 'kPa', label.effective)`${total} - 9.8[kN/m3] * max(0, ${z} - ${water})`,
  };
}

function sliced<R extends { readonly depth: Quantity }>(
  readings: readonly R[],
  layers: readonly SoilLayer[],
  surface: Quantity,
): (Slice & R)[] {
  const bands = layers.map((layer, i): Slice => {
    const { option } = layer.soil;
    const kind = option === 'sand' || option === 'gravel' ? option : 'clay';
    return { layer, kind, top: layers[i - 1]?.bottom ?? surface, bottom: layer.bottom };
  });
  return readings.flatMap((reading, i) =>
    between(bands, readings[i - 1]?.depth ?? surface, reading.depth).map((slice) => ({ ...reading, ...slice })),
  );
}

export function readLog(s: Sheet, { ground: { water, Nk }, layers, ...logs }: Inputs): Log {
  const surface = s.constant('z_0', 'm', label.surface, 0);
  const strength = (slice: Slice, correlated: () => Quantity): Quantity | undefined => {
    if (slice.kind !== 'clay') return undefined;
    return slice.layer.cu.base > 0 ? slice.layer.cu : correlated();
  };
  const spt = sliced(logs.spt, layers, surface).map((slice, i): Stratum => {
    const own = s.scope(`spt${i + 1}`).given(slice.layer.soil);
    return { ...slice, N: slice.n, cu: strength(slice, () => ground.strengthFromBlows(own, f`min(${slice.n}, 60)`)) };
  });
  const cpt = sliced(logs.cpt, layers, surface);
  const [sptEnd, cptEnd] = [spt.at(-1)?.bottom ?? surface, cpt.at(-1)?.bottom ?? surface];
  const deeper = between(cpt, sptEnd, cptEnd).map((slice, i): Stratum => {
    const own = s.scope(`cpt${i + 1}`).given(slice.layer.soil);
    const N = ground.blowsFromCone(own, slice.qc, slice.kind === 'clay' ? Nk : undefined);
    return { ...slice, N, cu: strength(slice, () => ground.strengthFromCone(own, slice.qc, Nk)) };
  });
  return { water, Nk, layers, spt, cpt, strata: [...spt, ...deeper], depth: deeper.length > 0 ? cptEnd : sptEnd };
}

/** By its compression index where it has one. */
export function compressibility(s: Sheet, { layer, cu, N }: Stratum): ground.Compressibility {
  return layer.Cc.base > 0 ? layer : { M: ground.constrainedModulus(s, cu ? { cu } : { N }) };
}

/** Slices of at most 2 m, or a sixth of a thicker one, so that the stress at the middle stands for each. */
export function sublayers(s: Sheet, strata: readonly Stratum[]): Stratum[] {
  return strata.flatMap((stratum, i) => {
    const { top, bottom } = stratum;
    const parts = Math.min(6, Math.ceil((bottom.base - top.base) / 2000 - 1e-9));
    const inner = Array.from(
      { length: parts - 1 },
      (_, k) =>
        s.step(
          `z_${i + 1},p${k + 1}`,
          'm',
          label.boundary,
        )`${top} + ${literal(k + 1)} * (${bottom} - ${top}) / ${literal(parts)}`,
    );
    return [...inner, bottom].map((end, k) => ({ ...stratum, top: inner[k - 1] ?? top, bottom: end }));
  });
}

import { f, text, type Quantity, type Sheet } from '@bentang/sheet';
import { ground } from '@bentang/standards';
import {
  between,
  compressibility,
  middleOf,
  stressesAt,
  sublayers,
  thickness,
  type Stratum,
} from '../soil-profile/log';
import type { Inputs } from './inputs';

/** A sublayer under the fill, as treated. Sand has no `strength`, and settles before the road opens. */
export interface Bed extends Stratum {
  readonly strength?: Quantity;
  readonly phi?: Quantity;
  /** All of it, and what is left after opening. */
  readonly settlement: Quantity;
  readonly residual?: Quantity;
}

const label = {
  ratio: text('Share of the area in columns', 'Rasio luas kolom'),
  strength: text('Strength of the clay with its columns', 'Kuat geser lempung beserta kolomnya'),
  settlement: text('Compression of the columns', 'Pemampatan kolom'),
  residual: text('Compression left after opening', 'Sisa pemampatan setelah dibuka'),
  end: text('Depth that the treatment reaches in the log', 'Kedalaman perbaikan pada data tanah'),
};

/** `q` is the pressure of a fill wide enough for it to reach every depth. */
export function bedOf(sheet: Sheet, { soil, treatment }: Inputs, q: Quantity): Bed[] {
  const s = sheet.given(treatment.choice);
  const [surface] = soil.strata.map(({ top }) => top);
  const end =
    treatment.by === 'none' ? undefined : s.step('z_t', 'm', label.end)`min(${treatment.depth}, ${soil.depth})`;
  const strata =
    end && surface ? [...between(soil.strata, surface, end), ...between(soil.strata, end, soil.depth)] : soil.strata;
  const U = treatment.by === 'drains' ? ground.drainedConsolidation(s, treatment) : undefined;
  const share =
    treatment.by === 'columns'
      ? s.step('a_c', '-', label.ratio)`0.907 * (${treatment.diameter} / ${treatment.spacing})^2`
      : undefined;

  return sublayers(s, strata).map((stratum, i): Bed => {
    const own = s.scope(`layer${i + 1}`);
    const { cu } = stratum;
    const t = thickness(stratum);
    const isTreated = end !== undefined && stratum.bottom.base <= end.base + 1e-6;
    if (cu && isTreated && share && treatment.by === 'columns') {
      // The columns are taken to carry the whole fill.
      const settlement = own.step('S', 'mm', label.settlement)`${q} * ${t} / (${share} * 200 * ${treatment.strength})`;
      const strength = own.step(
        'c_u,m',
        'kPa',
        label.strength,
      )`${share} * ${treatment.strength} + (1 - ${share}) * ${cu}`;
      return { ...stratum, strength, settlement, residual: settlement };
    }
    const sigma = stressesAt(own, soil, middleOf(own, stratum)).effective;
    const settlement = ground.compression(own, 'S', compressibility(own, stratum), { t, sigma, rise: q });
    if (!cu) return { ...stratum, settlement, phi: ground.frictionFromBlows(own, stratum.N) };
    if (!U || !isTreated) return { ...stratum, strength: cu, settlement, residual: settlement };
    return {
      ...stratum,
      settlement,
      strength: ground.consolidatedStrength(own, 'c_u,t', cu, f`${sigma} + ${U} * ${q}`),
      residual: own.step('S_r', 'mm', label.residual)`(1 - ${U}) * ${settlement}`,
    };
  });
}

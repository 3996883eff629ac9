import { f, sum, text, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, concrete } from '@bentang/standards';
import type { Erected } from '../erected';
import type { Precast } from '../precast';
import type { AlongSpan } from '../stations';
import { named, worstRatio } from './service';

const title = {
  flexure: text('Ultimate moment', 'Momen ultimit'),
  ductility: text('Ductility', 'Daktilitas'),
  least: text('Strength against the cracking moment', 'Kuat minimum terhadap momen retak'),
  effective: text('Enough prestress for the flexure formula', 'Prategang cukup untuk rumus lentur'),
};

const label = {
  As: text('Area of the bottom bars', 'Luas tulangan bawah'),
  ds: text('Depth of the bottom bars', 'Tinggi efektif tulangan bawah'),
  dp: text('Depth of the tendons', 'Tinggi efektif tendon'),
  developed: text(
    'Area of bars that is anchored here, in 40 diameters',
    'Luas tulangan yang terangkur di sini, dalam 40 diameter',
  ),
  half: text('Least effective stress', 'Tegangan efektif minimum'),
};

/** What both positions share of the section at failure. */
export interface FlexuralParts extends Omit<aashto.BondedSection, 'be' | 'bars' | 'Aps'> {
  readonly fr: Quantity;
  readonly dp: AlongSpan<Quantity>;
  readonly bars?: AlongSpan<NonNullable<aashto.BondedSection['bars']>>;
}

export function flexuralParts(s: Sheet, { inputs, section, stations, profile }: Precast): FlexuralParts {
  const {
    concrete: { fc },
    strand,
    bars: { layers, fy },
    loads: {
      deck: { slab },
    },
  } = inputs;
  const areas = layers.map((layer, i) => ({
    ...layer,
    area: concrete.barArea(s, layer.count, layer.diameter, `A_s${i + 1}`),
  }));
  let bars: FlexuralParts['bars'];
  if (areas.length > 0) {
    const As = s.step('A_s', 'mm2', label.As)`${sum(areas.map(({ area }) => area))}`;
    const ds = s.step(
      'd_s',
      'mm',
      label.ds,
    )`${section.hTotal} - ${sum(areas.map(({ area, height }) => f`${area} * ${height}`))} / ${As}`;
    bars = stations.along('', (s, station) => {
      const { near } = stations.place(s, station);
      return {
        ds,
        fy,
        As: s.step(
          'A_s',
          'mm2',
          label.developed,
        )`${sum(areas.map(({ area, diameter }) => f`${area} * min(1, ${near} / (40 * ${diameter}))`))}`,
      };
    });
  }
  return {
    fc,
    bars,
    ts: slab.thickness,
    h: section.h,
    fcDeck: slab.fc,
    betaDeck: concrete.stressBlockFactor(s, slab.fc, 'beta_1d'),
    beta: concrete.stressBlockFactor(s, fc),
    fpu: strand.fpu,
    k: aashto.strandFactor(s, strand),
    topPart: (depth) => section.outline.topPart(depth),
    outline: section.shape,
    fr: concrete.ruptureModulus(s, fc),
    dp: stations.along(
      '',
      (s, station) => s.step('d_p', 'mm', label.dp)`${section.hTotal} - ${profile(s, station).zc}`,
    ),
  };
}

export interface Flexure {
  readonly resistance: AlongSpan<ReturnType<typeof aashto.bondedFlexure>>;
  readonly worst: number;
}

export function checkFlexure(
  { precast, sheet: s, position, composite, moments, effective }: Erected,
  parts: FlexuralParts,
): Flexure {
  const {
    stations,
    section: { A, Sb },
    inputs: { strand },
  } = precast;
  const provision = concrete.provisions.prestressedFlexure;
  const resistance = stations.along([position, 'flexure'], (s, station) =>
    aashto.bondedFlexure(
      s,
      { ...parts, be: composite.be, Aps: precast.acting(s, station).Aps, bars: parts.bars?.(s, station) },
      parts.dp(s, station),
    ),
  );
  const inner = stations.with(...precast.tendonStations).slice(1, -1);
  const cases = inner.map((station) => named(station, moments(stations.untraced, station).ultimate.combination));

  const judged = s.governing('flexure', title.flexure, cases, (s, { station }) => ({
    provision,
    demand: moments(s, station).ultimate.value,
    capacity: resistance(s, station).phiMn,
  }));
  s.governing('ductility', title.ductility, inner, (s, station) =>
    concrete.prestressedDuctility(s, resistance(s, station)),
  );
  s.governing('least-strength', title.least, inner, (s, station) => {
    const { Mnc, ultimate } = moments(s, station);
    const state = {
      fr: parts.fr,
      Pe: effective(s, station).Pe,
      e: precast.profile(s, station).e,
      A,
      Sb,
      Sbc: composite.Sbc,
      Mnc,
      Mu: ultimate.value,
    };
    return { provision, demand: concrete.leastStrength(s, state), capacity: resistance(s, station).phiMn };
  });
  const half = s.under(aashto.provisions.bondedFlexure).step('f_pe,min', 'MPa', label.half)`0.5 * ${strand.fpu}`;
  s.governing('effective-prestress', title.effective, inner, (s, station) => ({
    provision: aashto.provisions.bondedFlexure,
    demand: half,
    capacity: effective(s, station).fpe,
  }));
  return { resistance, worst: worstRatio(judged) };
}

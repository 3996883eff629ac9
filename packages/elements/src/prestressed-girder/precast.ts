import { f, literal, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, uniformDeflection, uniformMoment } from '@bentang/standards';
import { camberIntegral } from './courses';
import type { GirderInputs } from './inputs';
import { anchorStations } from './paths';
import { girderSection, type GirderSection } from './section';
import { Stations, type AlongSpan, type Station } from './stations';
import { actingAt, groupOf, profileAt, seatedAt, strandMean, tendonsOf } from './tendons';
import type { Acting, Profile, Seated, Tendons } from './tendons';

const label = {
  e: text('Eccentricity of the tendons', 'Eksentrisitas tendon'),
  Mg: text('Moment, weight of the girder', 'Momen, berat gelagar'),
  count: text('Tendons stressed in turn', 'Tendon yang ditarik bergiliran'),
  fpt: text('Stress in the tendons after transfer', 'Tegangan tendon setelah transfer'),
  Pi: text('Prestress after transfer', 'Gaya prategang setelah transfer'),
  drying: text('Factor for early drying', 'Faktor pengeringan dini'),
  critical: text('First section for shear', 'Penampang geser pertama'),
  prestress: text('Deflection from prestress', 'Lendutan akibat prategang'),
  area: text(
    'Eccentricity times the moment of a unit load at midspan',
    'Eksentrisitas kali momen beban satuan di tengah bentang',
  ),
  integral: text('Integrated along every tendon', 'Diintegralkan sepanjang tiap tendon'),
  self: text('Deflection from the girder’s weight', 'Lendutan akibat berat gelagar'),
  transfer: text('Deflection at transfer', 'Lendutan saat transfer'),
};

export type Transfer = Readonly<Record<'fpt' | 'Pi', Quantity>>;

/** The girder as it leaves the yard: all that does not depend on where in the deck it goes. */
export interface Precast {
  readonly inputs: GirderInputs;
  readonly L: Quantity;
  readonly section: GirderSection;
  readonly tendons: Tendons;
  readonly stations: Stations;
  /** Half of the composite depth, and the stations that far from each support. */
  readonly critical: Quantity;
  readonly criticalStations: readonly Station[];
  /** Where a tendon bends, levels out or stops. A stress may govern there, or at a change of its limit. */
  readonly tendonStations: readonly Station[];
  readonly stressStations: readonly Station[];
  readonly acting: AlongSpan<Acting>;
  readonly profile: AlongSpan<Profile & { readonly e: Quantity }>;
  readonly seated: AlongSpan<Seated>;
  readonly selfWeight: AlongSpan<Quantity>;
  readonly transfer: AlongSpan<Transfer>;
  /** The losses that are worked out at midspan and taken all along. */
  readonly atMidspan: Parameters<typeof aashto.lossesToDeck>[1];
  readonly ages: aashto.Ages;
  readonly early: aashto.EarlyLosses;
  /** At midspan, downward positive. */
  readonly deflection: Readonly<Record<'prestress' | 'self' | 'transfer', Quantity>>;
}

function agesOf(s: Sheet, { concrete }: GirderInputs, VS: Quantity): aashto.Ages {
  const { fci, humidity: RH, curing, transferAge: ti, deckAge: td, finalAge: tf } = concrete;
  const drying = s.given(curing).step('k_d', '-', label.drying)`${curing.option === 'short' ? f`1.2` : f`1.0`}`;
  const ageing = aashto.ageing(s, { fci, RH, VS }, drying);
  return {
    psiDI: ageing.creep('psi_di', td, ti),
    psiFI: ageing.creep('psi_fi', tf, ti),
    psiFD: ageing.creep('psi_fd', tf, td),
    epsDI: ageing.shrinkage('epsilon_di', td, ti),
    epsFI: ageing.shrinkage('epsilon_fi', tf, ti),
  };
}

/** The camber at midspan, times EI, under a unit prestress. `e` is the eccentricity there. */
function camberArea(s: Sheet, { all, strands, L, h }: Tendons, yb: Quantity, e: Quantity): Operand {
  if (all.every(({ path }) => path.curve && path.length === L)) {
    // Each parabola takes its rise times the square of its length over 24 from the effect of a level tendon.
    const rises = strandMean(
      groupOf(all, strands),
      ({ left, right, middle, path }) => f`(${left} + ${right} - 2 * ${middle}) * ${path.curve?.left ?? L}^2`,
    );
    return f`${e} * ${L}^2 / 8 - ${rises} / 24`;
  }
  const integral = camberIntegral(
    all.map(({ course }) => course),
    { L: L.base, h: h.base, yb: yb.base },
    L.base / 2,
  );
  return s.solved('Sigma em', 'm3', label.area, {
    method: 'virtual work of the tendons',
    description: label.integral,
    inputs: [L, h, yb, ...all.flatMap((tendon) => [tendon.strands, ...tendon.path.facts])],
    value: integral / strands.base / 1e9,
  });
}

export function precastOf(root: Sheet, inputs: GirderInputs): Precast {
  const { strand } = inputs;
  const L = inputs.loads.deck.span;
  const geometry = root.section('section', text('Girder section', 'Penampang gelagar'));
  const section = girderSection(geometry, inputs);
  const { A, I, yb, w, Eci } = section;
  const critical = geometry.step('x_v', 'm', label.critical)`${section.hTotal} / 2`;
  const tendons = tendonsOf(root.section('tendon', text('Tendons', 'Tendon')), inputs, section.h);
  const stations = new Stations(root, L);
  const { place, midspan } = stations;

  const acting = stations.along('', (s, station) => actingAt(s, tendons, station, place(s, station)));
  const profile = stations.along('', (s, station) => {
    const { zc, slope } = profileAt(s, acting(s, station), station, place(s, station));
    return { zc, slope, e: s.step('e', 'mm', label.e)`${yb} - ${zc}` };
  });
  const seated = stations.along('', (s, station) =>
    seatedAt(s, tendons, acting(s, station), station, place(s, station)),
  );
  const selfWeight = stations.along(
    '',
    (s, station) => s.step('M_g', 'kNm', label.Mg)`${uniformMoment(w, place(s, station).near, L)}`,
    true,
  );

  const s = root.section('losses', text('Losses up to the deck pour', 'Kehilangan hingga pengecoran lantai'));
  const atMidspan = {
    Aps: tendons.Aps,
    A,
    I,
    e: profile(s, midspan).e,
    Mg: selfWeight(s, midspan),
    Ep: strand.Ep,
    Eci,
  };
  const count = s.step('N', '-', label.count)`${literal(tendons.all.length)}`;
  const shortening = aashto.elasticShortening(s, atMidspan, seated(s, midspan).stress, count);
  const transfer = stations.along('', (s, station) => {
    const fpt = s.step('f_pt', 'MPa', label.fpt)`${seated(s, station).stress} - ${shortening}`;
    return { fpt, Pi: s.step('P_i', 'kN', label.Pi)`${fpt} * ${acting(s, station).Aps}` };
  });
  const { fpt, Pi } = transfer(s, midspan);
  const ages = agesOf(s, inputs, section.VS);
  const early = aashto.lossesToDeck(s, atMidspan, ages, {
    fpt,
    fpy: strand.fpy,
    KL: aashto.relaxationFactor(s, strand.relaxation),
  });

  const camber = root.section('camber', text('Camber at transfer', 'Lawan lendut saat transfer'));
  const area = camberArea(camber, tendons, yb, atMidspan.e);
  const prestress = camber.step('delta_P', 'mm', label.prestress)`-${Pi} * ${area} / (${Eci} * ${I})`;
  const self = camber.step('delta_g', 'mm', label.self)`${uniformDeflection(w, L, Eci, I)}`;
  const tendonStations = tendons.all.flatMap(({ id, path, course }) => [
    ...path.stations(stations, id),
    ...anchorStations(stations, course, id, section.h),
  ]);
  return {
    inputs,
    acting,
    tendonStations,
    L,
    section,
    tendons,
    stations,
    critical,
    profile,
    seated,
    selfWeight,
    transfer,
    atMidspan,
    ages,
    early,
    criticalStations: stations.pair('critical', critical),
    stressStations: [...stations.pair('end-zone', section.h), ...tendonStations],
    deflection: {
      prestress,
      self,
      transfer: camber.step('delta_transfer', 'mm', label.transfer)`${prestress} + ${self}`,
    },
  };
}

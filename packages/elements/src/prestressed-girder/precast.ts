import { f, literal, text, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, uniformDeflection, uniformMoment } from '@bentang/standards';
import type { GirderInputs } from './inputs';
import { girderSection, type GirderSection } from './section';
import { Stations, type AlongSpan, type Station } from './stations';
import { profileAt, seatedAt, strandMean, tendonsOf, type Profile, type Seated, type Tendons } from './tendons';

const label = {
  e: text('Eccentricity of the tendons', 'Eksentrisitas tendon'),
  Mg: text('Moment, weight of the girder', 'Momen, berat gelagar'),
  count: text('Tendons stressed in turn', 'Tendon yang ditarik bergiliran'),
  fpt: text('Stress in the tendons after transfer', 'Tegangan tendon setelah transfer'),
  Pi: text('Prestress after transfer', 'Gaya prategang setelah transfer'),
  drying: text('Factor for early drying', 'Faktor pengeringan dini'),
  critical: text('First section for shear', 'Penampang geser pertama'),
  prestress: text('Deflection from prestress', 'Lendutan akibat prategang'),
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
  /** Where a stress may govern between the regular stations: at a change of its limit, and as a tendon levels out. */
  readonly stressStations: readonly Station[];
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

export function precastOf(root: Sheet, inputs: GirderInputs): Precast {
  const { strand } = inputs;
  const L = inputs.loads.deck.span;
  const geometry = root.section('section', text('Girder section', 'Penampang gelagar'));
  const section = girderSection(geometry, inputs);
  const { A, I, yb, w, Eci } = section;
  const critical = geometry.step('x_v', 'm', label.critical)`${section.hTotal} / 2`;
  const tendons = tendonsOf(root.section('tendon', text('Tendons', 'Tendon')), inputs);
  const stations = new Stations(root, L);
  const { place, midspan } = stations;

  const profile = stations.along('', (s, station) => {
    const { zc, slope } = profileAt(s, tendons, station, place(s, station));
    return { zc, slope, e: s.step('e', 'mm', label.e)`${yb} - ${zc}` };
  });
  const seated = stations.along('', (s, station) => seatedAt(s, tendons, station, place(s, station)));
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
    return { fpt, Pi: s.step('P_i', 'kN', label.Pi)`${fpt} * ${tendons.Aps}` };
  });
  const { fpt, Pi } = transfer(s, midspan);
  const ages = agesOf(s, inputs, section.VS);
  const early = aashto.lossesToDeck(s, atMidspan, ages, {
    fpt,
    fpy: strand.fpy,
    KL: aashto.relaxationFactor(s, strand.relaxation),
  });

  const camber = root.section('camber', text('Camber at transfer', 'Lawan lendut saat transfer'));
  // Each parabola takes its rise times the square of its length over 24 from the effect of a level tendon.
  const rises = strandMean(
    tendons,
    ({ left, right, middle, curve }) => f`(${left} + ${right} - 2 * ${middle}) * ${curve}^2`,
  );
  const prestress = camber.step(
    'delta_P',
    'mm',
    label.prestress,
  )`-${Pi} * (${atMidspan.e} * ${L}^2 / 8 - ${rises} / 24) / (${Eci} * ${I})`;
  const self = camber.step('delta_g', 'mm', label.self)`${uniformDeflection(w, L, Eci, I)}`;
  return {
    inputs,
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
    stressStations: [
      ...stations.pair('end-zone', section.h),
      ...tendons.all
        .filter(({ straight }) => straight.base > 0)
        .flatMap(({ id, curve }) => [
          ...stations.pair(`${id}-level`, curve),
          ...stations.pair(`${id}-curve`, curve, 0.85),
        ]),
    ],
    deflection: {
      prestress,
      self,
      transfer: camber.step('delta_transfer', 'mm', label.transfer)`${prestress} + ${self}`,
    },
  };
}

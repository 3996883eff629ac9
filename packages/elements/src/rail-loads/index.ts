import { f, notApplicable, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { railway, transit } from '@bentang/standards';
import { defineKind } from '../kind';
import { unless } from '../problems';
import { trainDrawing } from './drawing';
import { inputs, type RailInputs } from './inputs';
import { trainProblems, trainsOf, type Trains } from './trains';

export type { NamedTrain } from './trains';

const label = {
  across: text('Force across the track over the axle load', 'Gaya melintang jalur dibagi beban gandar'),
  arm: text(
    'Its moment about the top of rail, over the axle load',
    'Momennya terhadap kepala rel, dibagi beban gandar',
  ),
  braking: text('Braking of the heaviest formation', 'Gaya rem rangkaian terberat'),
  hunting: text('Lateral load from the heaviest axle', 'Beban lateral dari gandar terberat'),
  E: text('Elastic modulus of the rail', 'Modulus elastisitas rel'),
  alpha: text('Thermal expansion of the rail', 'Koefisien muai rel'),
  broken: text('Gap at a broken rail', 'Celah pada rel patah'),
  jointed: text('Jointed rails hold no thermal force.', 'Rel bersambungan tidak menahan gaya temperatur.'),
  radial: text('Radial load from the rails of one track', 'Beban radial dari rel satu jalur'),
  axleHeight: text('Height of an axle above the slab', 'Tinggi gandar di atas pelat'),
  axle: text('Axle load for the gauge', 'Beban gandar menurut lebar jalur'),
  scheme: text('No vehicle is listed beside RM 1921.', 'Tidak ada sarana selain RM 1921.'),
  cycles: text('Stress cycles', 'Jumlah siklus tegangan'),
  tight: text(
    'A curve has a radius of 25 m or more. Use 0 for a straight track.',
    'Jari-jari lengkung paling kecil 25 m. Pakai 0 untuk jalur lurus.',
  ),
};

interface Horizontal extends Readonly<Record<'across' | 'arm', Quantity>> {
  /** Over the weight on the bridge: of the first track, and of a second one that acts the same way. */
  readonly braking: readonly [Quantity, Quantity];
}

export interface RailLoads extends Horizontal, Pick<RailInputs, 'basis' | 'track' | 'traffic' | 'service'> {
  readonly trains: Trains;
  readonly derailment: transit.Derailment;
  /** Of the force on the barrier, above the top of the slab. */
  readonly barrierHeight: Quantity;
  readonly joints: RailInputs['rails']['choice'];
  /** From one track on a curve. */
  readonly radial?: Quantity;
  readonly cycles: Quantity;
  /** On a span of a girder. */
  impact(s: Sheet, span: Omit<transit.Crossing, 'V' | 'isJointed'>): Quantity;
  /** Along one track, on a deck of this length. Jointed rails have none. */
  railForce(s: Sheet, length: Quantity): Quantity | undefined;
}

function horizontalOf(sheet: Sheet, { rules, traffic, track }: RailInputs): Horizontal {
  const s = sheet.given(rules.choice);
  const alpha = track.radius.base > 0 ? railway.centrifugalShare(s, traffic.speed, track.radius) : undefined;
  const across = s.step('k_H', '-', label.across);
  const arm = s.step('z_H', 'm', label.arm)`${alpha ? f`${alpha} * ${traffic.centre}` : f`0`}`;
  if (rules.code === 'pm-60') {
    const [lateral, braking] = [railway.lateralShare(s, traffic.stock), railway.brakingShare(s)];
    return { arm, across: across`${alpha ? f`${lateral} + ${alpha}` : lateral}`, braking: [braking, braking] };
  }
  const [hunting, { emergency, normal }] = [transit.huntingShare(s, rules.bogies), transit.brakingShares(s)];
  return { arm, across: across`${alpha ? f`max(${hunting}, ${alpha})` : hunting}`, braking: [emergency, normal] };
}

/** Returns the thermal force in one rail. */
function checkRails(s: Sheet, { rails }: RailInputs): Quantity | undefined {
  if (rails.joints === 'jointed') {
    s.check('broken-rail', label.broken, () =>
      notApplicable(transit.provisions.brokenRail, label.jointed, rails.choice),
    );
    return undefined;
  }
  const rail = {
    ...rails,
    E: s.constant('E_r', 'MPa', label.E, 210_000),
    alpha: s.constant('alpha_r', '1/degC', label.alpha, 1.15e-5),
  };
  const force = transit.railForce(s, rail);
  s.check('broken-rail', label.broken, (s) => transit.brokenRail(s, rail, force));
  return force;
}

export const railLoads = defineKind<typeof inputs, RailLoads>({
  id: 'rail-loads',
  title: text('Rail loads', 'Beban kereta'),
  description: text(
    'Trains, their impact and horizontal forces, derailment and the forces in the rails, to PM 60/2012 or the transit guides.',
    'Rangkaian kereta, kejut dan gaya horizontalnya, anjlok, serta gaya pada rel, menurut PM 60/2012 atau pedoman kereta perkotaan.',
  ),
  inputs,
  notCovered: [
    text(
      'Dynamic analysis of train and bridge, passenger comfort, cant, and more than two tracks.',
      'Analisis dinamis kereta dan jembatan, kenyamanan penumpang, peninggian rel, serta lebih dari dua jalur.',
    ),
    text(
      'The stresses in the rail, and the strength of the barrier itself that stops a derailed vehicle.',
      'Tegangan pada rel, dan kekuatan penghalang sarana anjlok itu sendiri.',
    ),
  ],
  validate: (given) => [
    ...trainProblems(given),
    ...unless(given.track.radius.base === 0 || given.track.radius.base >= 25_000, given.track.radius, label.tight),
  ],
  calculate(sheet, given) {
    const { basis, rules, rails, track, traffic, service, vehicles } = given;
    const s = sheet.section('trains', text('Trains', 'Kereta'));
    const trains = trainsOf(s, given);
    const provision = railway.provisions.axles;
    if (vehicles.length === 0) s.check('axle-load', label.axle, () => notApplicable(provision, label.scheme));
    else
      s.governing(
        'axle-load',
        label.axle,
        vehicles.map(({ name, axle }) => ({ label: text(name), axle })),
        (s, { axle }) => ({
          provision,
          demand: axle,
          capacity: railway.greatestAxle(s, track.gauge),
        }),
      );
    const cycles = s.step('N', '-', label.cycles)`365 * ${service.years} * ${service.trains} * ${service.cycles}`;

    const forces = sheet.section('horizontal', text('Horizontal loads', 'Beban horizontal'));
    const horizontal = horizontalOf(forces, given);
    const hunting = forces.step('H_LR', 'kN', label.hunting)`${horizontal.across} * ${trains.axle}`;
    const braking =
      trains.weight && forces.step('H_TB', 'kN', label.braking)`${horizontal.braking[0]} * ${trains.weight}`;
    const thrown = sheet.section('derailment', text('Derailment', 'Anjlok'));
    const barrierHeight = thrown.step('z_DR', 'm', label.axleHeight)`${track.height} + 0.45[m]`;
    const derailment = transit.derailment(thrown, {
      P: trains.axle,
      W: trains.vehicle,
      offset: traffic.derailment,
    });
    const steel = sheet.section('rails', text('Rails', 'Rel'));
    const force = checkRails(steel, given);
    const radial: Operand | undefined =
      force && track.radius.base > 0 ? transit.radialLoad(steel, force, track.radius) : undefined;

    const shown = trains.on([20]).reduce((found, each) => (each.axles.length > found.axles.length ? each : found));
    return {
      outputs: {
        ...horizontal,
        ...{ basis, track, traffic, service, trains, derailment, barrierHeight, cycles, joints: rails.choice },
        radial: radial && steel.step('w_R', 'kN/m', label.radial)`2 * ${radial}`,
        impact: (s, span) =>
          rules.code === 'pm-60'
            ? railway.impact(s.given(rules.choice), track.type, span.L)
            : transit.impact(s.given(rules.choice, rails.choice), {
                ...span,
                V: traffic.speed,
                isJointed: rails.joints === 'jointed',
              }),
        railForce: (s, length) =>
          force && (rules.code === 'pm-60' ? railway.longRailForce(s.given(rules.choice), length) : force),
      },
      highlights: [trains.axle, trains.vehicle, trains.weight, braking, hunting, derailment.torque, force].filter(
        (each) => each !== undefined,
      ),
      drawings: [
        trainDrawing('vehicle', { name: text('Heaviest vehicle', 'Sarana terberat'), axles: trains.heaviest }),
        trainDrawing('train', shown),
      ],
    };
  },
});

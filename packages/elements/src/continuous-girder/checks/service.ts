import { fill, notApplicable, notChecked, text } from '@bentang/sheet';
import type { Case, Choice, Quantity, Sheet } from '@bentang/sheet';
import { aashto, aashtoSteel, railway, steelBridge, transit } from '@bentang/standards';
import type { RailLoads } from '../../rail-loads';
import type { Crossing } from '../carried';
import { names, plain, SENSES, worst } from '../effects';
import type { Analysed } from '../forces';
import { item } from '../layout';
import { compressedWeb, flangeStress } from '../stresses';
import { distanceToFixed } from '../supports';
import { envelopeAt } from './sagging';

const title = {
  top: text('Top flange against a permanent set', 'Sayap atas terhadap deformasi permanen'),
  bottom: text('Bottom flange against a permanent set', 'Sayap bawah terhadap deformasi permanen'),
  web: text('Bend-buckling of the web', 'Tekuk lentur badan'),
  deflection: text('Deflection under traffic', 'Lendutan akibat lalu lintas'),
  impact: text('Deflection with impact', 'Lendutan dengan kejut'),
  frequency: text('First vertical frequency', 'Frekuensi vertikal pertama'),
  interaction: text('Expansion length under welded rails', 'Panjang muai di bawah rel las menerus'),
};

const label = {
  limit: text('Limit against a permanent set', 'Batas terhadap deformasi permanen'),
  span: text('Span {span}, {place}', 'Bentang {span}, {place}'),
  stricter: text('Permissible deflection, the stricter', 'Lendutan izin, yang lebih ketat'),
  camber: text('Greatest camber', 'Lawan lendut terbesar'),
  cambered: text(
    'The deflection from stages 1 and 2 and from shrinkage.',
    'Lendutan akibat tahap 1, tahap 2, dan susut.',
  ),
  free: text(
    'The rails can slide, so the girder’s expansion does not stress them.',
    'Rel dapat bergeser, sehingga pemuaian gelagar tidak membebaninya.',
  ),
  long: text(
    'The girder expands over more than 90 m, which calls for a nonlinear model of track and bridge, or expansion devices in the rails.',
    'Gelagar memuai sepanjang lebih dari 90 m, sehingga perlu model nonlinear rel dan jembatan, atau sambungan muai pada rel.',
  ),
};

interface Sag extends Case {
  readonly L: Quantity;
  readonly crossing: Crossing;
}

/** The deflection of the steel for it to end up level, in mm at each node. */
export function camberOf({ responses, layout }: Analysed): Record<'first' | 'whole', number[]> {
  const total = (...loads: ('steel' | 'slab' | 'MA' | 'SH')[]): number[] =>
    layout.nodes.map(
      (_, node) => 1000 * loads.reduce((all, load) => all + (responses[load].deflection[node] ?? NaN), 0),
    );
  return { first: total('steel', 'slab'), whole: total('steel', 'slab', 'MA', 'SH') };
}

/** The station of each span that traffic deflects most. */
function sagsOf({ layout, beam, traffic, spec }: Analysed): Sag[] {
  return spec.spans.map(({ length: L }, span) => {
    const [from, to] = [item(layout.supports, span), item(layout.supports, span + 1)];
    const middle = layout.stations.filter(({ x }) => Math.abs((x - from) / (to - from) - 0.5) < 0.12);
    const found = middle.map(({ node, label: place }) => {
      const { start, end } = beam.deflectionLine(node);
      const crossing = traffic.on({ start: start.map((y) => 1000 * y), end: end.map((y) => 1000 * y) }, 'other');
      return { L, crossing, label: fill(label.span, { span: span + 1, place }) };
    });
    return worst(found, ({ crossing }) => crossing.standing(1).value);
  });
}

function checkRailway(s: Sheet, girder: Analysed, { traffic, service, joints }: RailLoads): void {
  const sags = sagsOf(girder);
  s.governing('deflection', title.deflection, sags, (s, { L, crossing }) => ({
    provision: railway.provisions.deflection,
    demand: plain(s, names.delta, crossing.standing(1)),
    capacity: s.step(
      'delta_max',
      'mm',
      label.stricter,
    )`min(${railway.deflectionLimit(s, L, traffic.stock, traffic.speed)}, ${L} / ${service.divisor})`,
  }));
  s.governing('deflection-impact', title.impact, sags, (s, { L, crossing }) => ({
    provision: transit.provisions.stiffness,
    demand: plain(s, names.delta, crossing.design(1)),
    capacity: transit.deflectionLimit(s, L),
  }));
  s.check('frequency', title.frequency, (s) => ({
    provision: transit.provisions.stiffness,
    demand: service.frequency,
    capacity: girder.frequency,
    advice: transit.frequencyBand(s, worst(sags, ({ L }) => L.base).L),
  }));
  s.check('rail-interaction', title.interaction, (s) => {
    const provision = transit.provisions.interaction;
    if (joints.option !== 'welded') return notApplicable(provision, label.free, joints);
    const ends = [0, girder.spec.spans.length].map((end) => distanceToFixed(s.scope(`end${end + 1}`), girder, end));
    const [demand, capacity] = [worst(ends, ({ base }) => base), transit.longestExpansion(s)];
    return demand.base > capacity.base
      ? notChecked(provision, label.long, demand, capacity, joints)
      : { provision, demand, capacity };
  });
}

/** Returns the greatest camber. `use` sets the limit on a road's deflection. */
export function checkService(sheet: Sheet, girder: Analysed, use?: Choice<steelBridge.DeflectionClass>): Quantity {
  const s = sheet.section('service', text('Service', 'Layan'));
  const {
    layout: { stations },
    spec,
    carried,
  } = girder;
  // The sense of the greater design moment is the one that comes nearer to yield.
  const cases = stations.map((station) => ({
    label: station.label,
    station,
    sense: worst(SENSES, (sense) => sense * envelopeAt(girder, station, sense)),
  }));
  const provision = aashto.provisions.permanentSet;
  const limit = s.under(provision).step('f_max', 'MPa', label.limit)`0.95 * ${spec.steel.fy}`;
  for (const flange of ['top', 'bottom'] as const)
    s.governing(`${flange}-flange`, title[flange], cases, (s, { station, sense }) => ({
      provision,
      demand: flangeStress(s, girder, station, 'service', sense, flange).stress,
      capacity: limit,
    }));
  s.governing('web', title.web, cases, (s, { station, sense }) => {
    const flange = sense > 0 ? 'top' : 'bottom';
    const found = flangeStress(s, girder, station, 'service', sense, flange);
    const Dc = compressedWeb(s, found.section, found, flange);
    return {
      provision: aashtoSteel.provisions.bendBuckling,
      demand: found.stress,
      capacity: aashtoSteel.bendBuckling(s, found.section, Dc),
    };
  });

  if (carried.rail) checkRailway(s, girder, carried.rail);
  else if (use)
    s.governing('deflection', title.deflection, sagsOf(girder), (s, { L, crossing }) => ({
      provision: steelBridge.provisions.deflection,
      demand: plain(s, names.delta, crossing.standing(1)),
      capacity: steelBridge.deflectionLimit(s, L, use),
    }));
  return s.solved('delta_c', 'mm', label.camber, {
    method: 'girder-camber',
    description: label.cambered,
    inputs: [girder.weight, spec.imposed.shrinkage],
    value: Math.max(...camberOf(girder).whole),
    see: 'camber',
  });
}

import type { CellLine } from '@bentang/analysis';
import { f, fill, sum, text, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { loads2016 } from '@bentang/standards';
import type { Seat } from '../bearings/seat';
import { componentStep, type Action } from '../substructure/actions';
import { loadNames, permanentAction, windAction, type BearingLine } from '../substructure/bearing-line';
import type { LineKind } from './carried';
import { names, plain, SENSES, worst, type Term } from './effects';
import { sidewaysTerms, standingTerms } from './forces';
import type { Girder } from './girder';
import { item, metres, stationsAt, type Station } from './layout';

const label = {
  support: text('Support {n}', 'Tumpuan {n}'),
  distance: text('Distance from the fixed support', 'Jarak dari tumpuan tetap'),
  depth: text('Top of the slab above the bearings', 'Permukaan pelat di atas perletakan'),
  surface: text('Rail or road above the bearings', 'Rel atau jalan di atas perletakan'),
  braking: text('Height of the braking force above the bearings', 'Tinggi gaya rem di atas perletakan'),
  mass: text('Height of the deck’s mass above the bearings', 'Tinggi massa bangunan atas di atas perletakan'),
  span: text('Span at this support', 'Bentang pada tumpuan ini'),
  weight: text('Weight of the whole superstructure', 'Berat seluruh bangunan atas'),
  bearings: text('Bearings in the line', 'Jumlah perletakan sebaris'),
  spacing: text('Mean spacing of the bearings', 'Jarak rata-rata perletakan'),
  lever: text('Reaction on the outer bearing for a unit moment', 'Reaksi perletakan terluar akibat momen satuan'),
  across: { letter: 'H', unit: 'kN', title: text('Force across the bridge', 'Gaya melintang jembatan') },
  lifting: text('{load}, lifting', '{load}, mengangkat'),
  rails: text('force from the rails', 'gaya dari rel'),
  angle: text('Angle of the wind that pushes most along the bridge', 'Sudut angin dengan dorongan memanjang terbesar'),
  along: text('Wind along the bridge', 'Angin memanjang jembatan'),
  rotation: { letter: 'theta', unit: 'rad', title: text('Rotation', 'Rotasi') },
};

export const supportName = (index: number): Text => fill(label.support, { n: index + 1 });

/** Of the two that meet there, the one with the thinner web. */
export function stationOver({ layout }: Girder, index: number): Station {
  return worst(stationsAt(layout, item(layout.supports, index)), ({ segment }) => -segment.near.web.base);
}

export function distanceToFixed(s: Sheet, { spec: { spans, arrangement } }: Girder, index: number): Quantity {
  const fixed = arrangement.fixed.base - 1;
  const between = spans.slice(Math.min(index, fixed), Math.max(index, fixed)).map(({ length }) => length);
  return s.given(arrangement.fixed).step('L_T', 'm', label.distance)`${sum(between)}`;
}

type Scope = 'girder' | 'bridge';

/** Weights, and the loads that only move a reaction from one support to another. */
function standingActions(s: Sheet, girder: Girder, terms: readonly Term[], scope: Scope): Action[] {
  const { carried, sources, spec } = girder;
  const all = (name: Pick<Action, 'id' | 'label'>, own: Quantity, times: Operand): Quantity =>
    scope === 'girder' ? own : componentStep(s, name, 'P')`${times} * ${own}`;
  const weights = (['steel', spec.slab.construction.option, 'MA'] as const).map((load, i) => {
    const own = item(terms, i).max.write(s, names.R);
    const of = load === 'MA' ? 'MA' : 'slab';
    const action = permanentAction(load, own);
    return {
      ...action,
      P: all(action, own, load === 'steel' ? carried.girders : f`${carried.bridge[of]} / ${carried[of]}`),
    };
  });
  const moved = (['SH', 'ES', 'ET', 'TB', 'EWv'] as const).flatMap((id, i) => {
    const term = terms[3 + i];
    if (!term || (id === 'EWv' && scope === 'bridge')) return [];
    return SENSES.flatMap((sense): Action[] => {
      const part = sense > 0 ? term.max : term.min;
      if (part.value === 0) return [];
      const { load } = sources[id];
      const name = sense > 0 ? { id: `${id}d`, label: load } : { id: `${id}u`, label: fill(label.lifting, { load }) };
      const P = all(name, part.write(s.scope(sense > 0 ? 'down' : 'up'), names.R), carried.girders);
      return [{ ...name, load: term.load, oneOf: `reaction-${id}`, mayLack: id === 'SH', P }];
    });
  });
  return [...weights, ...moved];
}

function sidewaysActions(s: Sheet, girder: Girder, line: CellLine, depth: Quantity, scope: Scope): Action[] {
  const { carried, beam } = girder;
  const { girders, isJoined, road } = carried;
  const actions = sidewaysTerms(girder, line).flatMap(({ load, max }): Action[] => {
    if (load === 'EQY') return [];
    const own = max.write(s, label.across);
    const name =
      load === 'EUn' ? { id: 'Ry', label: label.rails } : { id: load, label: loadNames[load as 'EWs' | 'EWL'] };
    // Separate girders shelter each other, so the bridge takes the wind of one.
    const Ty =
      scope === 'bridge' && (isJoined || load === 'EUn') ? componentStep(s, name, 'Ty')`${girders} * ${own}` : own;
    if (load === 'EWs')
      return [
        windAction(
          s,
          load,
          Ty,
          road ? f`(${depth} + ${road.deck.barrier.height}) / 2` : f`(${depth} + ${carried.surface}) / 2`,
        ),
      ];
    if (load === 'EWL') return [windAction(s, load, Ty, f`${depth} + ${carried.windHeight}`)];
    return [
      { ...name, load, reverses: 'y', Ty, My: componentStep(s, name, 'My')`${Ty} * (${depth} + ${carried.surface})` },
    ];
  });
  if (!road?.uplift) return actions;
  const name = { id: 'up', label: loadNames.up };
  const reach = s.solved('l_up', 'm', text('Length of deck that bears here', 'Panjang lantai yang menumpu di sini'), {
    method: 'continuous-girder',
    description: girder.sources.EWs.description,
    inputs: [girder.length],
    value: beam.integral(line, () => 1),
  });
  const whole = f`${road.uplift} * ${reach}`;
  const P = componentStep(s, name, 'P')`-${scope === 'bridge' ? whole : f`${whole} / ${girders}`}`;
  return [
    ...actions,
    { ...name, load: 'uplift', reverses: 'y', P, My: componentStep(s, name, 'My')`${P} * ${road.deck.width} / 4` },
  ];
}

/** A box under a slab of its own takes its share of a moment on its own two bearings. */
function placesOf({ spec: { box }, carried }: Girder, pitch: number): BearingLine['places'] {
  if (!box) return undefined;
  const [n, gap] = [carried.girders.base, metres(box.bearingSpacing)];
  const all = Array.from({ length: n }, (_, i) =>
    [-1, 1].map((side) => ({ side, y: (i - (n - 1) / 2) * pitch + (side * gap) / 2 })),
  ).flat();
  const squares = all.reduce((total, { y }) => total + y ** 2, 0);
  return all.map(({ side, y }) => ({ y, perMoment: carried.isJoined ? y / squares : side / (n * gap) }));
}

/** Under one girder, or under them all. */
export function bearingLineOf(s: Sheet, girder: Girder, index: number, scope: Scope): BearingLine {
  const { beam, spec, carried, traffic, materials, length } = girder;
  const { spans, box, arrangement } = spec;
  const line = beam.reactionLine(index);
  const kind: LineKind = index > 0 && index < spans.length ? 'inner-reaction' : 'other';
  const { H, ts } = item(girder.sections, stationOver(girder, index).index);
  const depth = s.constant('h_t', 'mm', label.depth, H.base + ts.base);
  const surface = s.step('h_s', 'm', label.surface)`${depth} + ${carried.surface}`;
  const along = traffic[scope];
  const actions = [
    ...standingActions(
      s,
      girder,
      standingTerms(girder, ({ reaction }) => reaction[index] ?? NaN, line),
      scope,
    ),
    ...traffic.actions(s, line, kind, depth, scope),
    ...sidewaysActions(s, girder, line, depth, scope),
  ];
  if (along.rails && index === arrangement.fixed.base - 1) {
    const name = { id: 'Rx', label: label.rails };
    actions.push({
      ...name,
      load: 'EUn',
      reverses: 'x',
      Tx: along.rails,
      Mx: componentStep(s, name, 'Mx')`${along.rails} * ${surface}`,
    });
  }

  const neighbours = spans.slice(Math.max(0, index - 1), index + 1).map((span) => span.length);
  const girders = scope === 'bridge' ? carried.girders : f`1`;
  const bearings = s.step('n_b', '-', label.bearings)`${box ? f`2 * ${girders}` : girders}`;
  const outer = box ? f`(${girders} - 1) * ${carried.spacing} + ${box.bearingSpacing}` : undefined;
  const wind = carried.road?.wind;
  const skewed = wind && loads2016.skewedWind(s, s.constant('alpha_w', 'deg', label.angle, 60), 'girder');
  const [EWs] = girder.sources.EWs.inputs;
  const thermal = s.under(carried.road?.rules.provisions.temperature ?? loads2016.provisions.temperature);
  return {
    ...{ actions, bearings, wind, steelBox: girder.combining.steelBox, rail: girder.combining.rail },
    weight:
      scope === 'girder'
        ? girder.weight
        : s.step(
            'W_t',
            'kN',
            label.weight,
          )`${carried.girders} * ${girder.steelWeight} + (${carried.bridge.slab} + ${carried.bridge.MA}) * ${length}`,
    places: scope === 'bridge' ? placesOf(girder, metres(carried.spacing)) : undefined,
    braking: along.braking,
    windAlong:
      skewed &&
      EWs &&
      s.step(
        'H_EWx',
        'kN',
        label.along,
      )`${EWs} * ${length} * ${skewed.along} / 2.4[kPa] * ${girders} / ${carried.girders}`,
    depth: surface,
    brakingHeight: s.step('z_TB', 'm', label.braking)`${depth} + ${along.height}`,
    // The slab and what lies on it are about half of the weight, and the steel the rest.
    massHeight: s.step('z_m', 'm', label.mass)`0.75 * ${depth}`,
    movement: loads2016.thermalMovement(
      thermal,
      materials.alpha,
      distanceToFixed(s, girder, index),
      carried.temperature,
    ),
    span: s.step('L_s', 'm', label.span)`${neighbours.length > 1 ? f`${sum(neighbours)} / 2` : sum(neighbours)}`,
    spacing: s.step('s_b', 'm', label.spacing)`${outer ? f`${outer} / (${bearings} - 1)` : carried.spacing}`,
  };
}

/** The slope of the cell beside a support, under traffic. */
function rotationAt(s: Sheet, { beam, layout, traffic }: Girder, index: number): Quantity {
  const node = item(layout.supportNodes, index);
  const [beside, cell] = node === 0 ? [1, 0] : [node - 1, node - 1];
  const { start, end } = beam.deflectionLine(beside);
  const slope = (y: number): number => y / beam.width(cell);
  const crossing = traffic.on({ start: start.map(slope), end: end.map(slope) }, 'other');
  const greatest = worst(
    SENSES.map((sense) => crossing.design(sense)),
    ({ value }) => Math.abs(value),
  );
  return s.step('theta', 'rad', label.rotation.title)`abs(${plain(s, label.rotation, greatest)})`;
}

/** The bearings under one girder. */
export function seatOf(s: Sheet, girder: Girder, index: number): Seat {
  const {
    spec: { box, arrangement },
    carried,
    combining,
  } = girder;
  const line = bearingLineOf(s, girder, index, 'girder');
  // An I-girder has one bearing, and the deck's girders together resist overturning.
  const lever = box ? f`1 / ${box.bearingSpacing}` : f`6 / ((${carried.girders} + 1) * ${carried.spacing})`;
  return {
    ...line,
    combining,
    lever: s.step('k_b', '1/m', label.lever)`${lever}`,
    length: girder.length,
    continuous: {
      isFixed: index === arrangement.fixed.base - 1,
      isEnd: index === 0 || index === girder.spec.spans.length,
      distance: distanceToFixed(s.scope('seat'), girder, index),
      rotation: rotationAt(s, girder, index),
      soffitWidth: stationOver(girder, index).segment.near.bottomWidth,
    },
  };
}

import { text, type Quantity } from '@bentang/sheet';
import { STEEL_DENSITY, type BarSet, type Item, type Part, type Physical, type Solid } from '../physical';
import { counted, countOver, linksOf, ofGrade } from '../physical/bars';
import { girderLines, onDeck, simpleBridge } from '../physical/bridge';
import {
  across,
  body,
  brief,
  centred,
  claim,
  concreteOf,
  crosswise,
  cuboid,
  lengthwise,
  m,
  polygon,
  rectangle,
  row,
  strengthGrade,
  vector,
  type Range,
} from '../physical/solids';
import type { PrestressedGirder } from '.';
import type { Course } from './courses';
import type { Precast } from './precast';

const label = {
  diaphragm: text('Diaphragm', 'Diafragma'),
  panel: text('Deck panels', 'Pelat dek'),
  bottom: text('Bottom bars', 'Tulangan bawah'),
  stirrups: text('Stirrups', 'Sengkang'),
  connectors: text('Connectors', 'Penghubung geser'),
  ties: text('Ties of the end blocks', 'Sengkang blok ujung'),
  strand: text(
    'Strand is measured between its anchors, without tails for the jack.',
    'Strand diukur di antara angkurnya, tanpa ekor untuk dongkrak.',
  ),
};

/** How far a connector reaches down into the girder, in its diameters. */
const EMBEDMENT = 30;
const CHORDS = 12;

function curveLength(course: Course): number {
  const { left, right } = course.anchor;
  const step = (right - left) / CHORDS;
  let [length, before] = [0, course.heightAt(left)];
  for (let i = 1; i <= CHORDS; i++) length += Math.hypot(step, -before + (before = course.heightAt(left + i * step)));
  return length / 1000;
}

function tendonItems({ tendons, inputs: { strand, prestress } }: Precast): Item[] {
  return tendons.all.flatMap(({ course, strands }): Item[] => {
    const length = curveLength(course);
    const mass = (strands.base * strand.area.base * length * STEEL_DENSITY) / 1e6;
    return [
      { trade: 'strand', grade: `${strand.area.base} mm² ${strengthGrade(strand.fpu)}`, amount: brief(mass) },
      { trade: 'duct', grade: `D${prestress.duct.base}`, amount: brief(length) },
      { trade: 'anchorage', grade: `${strands.base} strand`, amount: 2 },
    ];
  });
}

function barsOf({ L, section, inputs: { bars, shear, anchorage, concrete, loads } }: Precast): BarSet[] {
  const [span, c] = [m(L), 2 * m(concrete.cover)];
  const [h, web, block] = [m(section.h) - c, Math.max(0, section.outline.web.width / 1000 - c), m(anchorage.width) - c];
  const zones = shear.zones.toSorted((a, b) => a.from.base - b.from.base);
  const along = (what: 'stirrups' | 'connectors'): number =>
    zones.reduce((count, zone, i) => {
      const next = zones[i + 1];
      const length = Math.min(span / 2, next ? m(next.from) : span) - (i === 0 ? 0 : m(zone.from));
      return count + 2 * Math.ceil(Math.max(0, length) / m(zone[what]) - 1e-6);
    }, 1);
  const ties = 2 * countOver(m(section.h), anchorage.spacing);
  const leg = EMBEDMENT * m(shear.connector) + (2 * m(loads.deck.slab.thickness)) / 3;
  return ofGrade(
    bars.fy,
    ...bars.layers.map(({ count, diameter }) => counted(diameter, count.base, span - c, 'straight', label.bottom)),
    ...linksOf({ diameter: shear.stirrup, legs: shear.legs }, along('stirrups'), web, h, label.stirrups),
    counted(shear.connector, along('connectors') * shear.connectorLegs.base, leg, 'tie', label.connectors),
    ...linksOf({ diameter: anchorage.tie, legs: anchorage.legs }, ties, block, h, label.ties),
    counted(anchorage.tie, ties * (anchorage.legs.base - 2), block, 'tie', label.ties),
  );
}

type Between = Pick<PrestressedGirder, 'loads' | 'bay' | 'diaphragms' | 'depth'>;

const bayPlaces = ({ loads: { deck } }: Between): number[] => row(deck.girders.count.base - 1, m(deck.girders.spacing));

/** One in each bay of each line, at the girders' mid-height. */
export function diaphragmPart(girder: Between, fc: Quantity, rank: number): Part {
  const {
    loads: { deck },
    diaphragms: { lines, depth, thickness, construction },
  } = girder;
  const middle = (m(deck.slab.thickness) - m(girder.depth)) / 2;
  const [first, last] = [m(thickness) / 2, m(deck.span) - m(thickness) / 2];
  const places = bayPlaces(girder);
  return {
    id: 'diaphragm',
    name: label.diaphragm,
    body: body(
      'diaphragm',
      concreteOf(fc, construction.option),
      crosswise(rectangle(centred(m(thickness)), centred(m(depth), middle)), centred(m(girder.bay.clear))),
    ),
    at: row(lines.base, (last - first) / (lines.base - 1)).flatMap((x) =>
      places.map((y) => vector(x + m(deck.span) / 2, y, 0)),
    ),
    claim: claim(deck.span, 'diaphragms', rank),
    isUnchecked: rank === 0,
  };
}

/** All the panels of a bay are one piece. */
export function panelParts(girder: Between, fc: Quantity, rank: number): Part[] {
  const {
    loads: { deck },
    bay: { panel },
  } = girder;
  if (!panel) return [];
  return [
    {
      id: 'panels',
      name: label.panel,
      body: body(
        'slab',
        concreteOf(fc, 'precast'),
        cuboid([0, m(deck.span)], centred(m(panel.span)), [-m(panel.thickness), 0]),
      ),
      at: across(bayPlaces(girder)),
      claim: claim(deck.span, 'panels', rank),
      isUnchecked: rank === 0,
    },
  ];
}

export function physicalOf(precast: Precast, bay: Between['bay']): Physical {
  const { inputs, section } = precast;
  const { loads, anchorage, concrete, diaphragms, position } = inputs;
  const [L, h, { corners }] = [m(precast.L), m(section.h), section.outline];
  const sides = corners.map(([y]) => y);
  const middle = (Math.min(...sides) + Math.max(...sides)) / 2;
  const isBlocked = anchorage.width.base * section.h.base > section.A.base;
  const end = isBlocked ? Math.min(m(anchorage.length), L / 2) : 0;
  const block = (xs: Range): Solid => cuboid(xs, centred(m(anchorage.width)), [-h, 0]);
  const web = lengthwise(polygon(corners.map(([y, z]) => [(y - middle) / 1000, z / 1000 - h])), [end, L - end]);
  const between = { loads, bay, diaphragms, depth: section.hTotal };
  return {
    stands: onDeck(loads.deck),
    bridge: simpleBridge(loads.deck, h),
    notes: [label.strand],
    parts: [
      ...girderLines(loads.deck, position.option, {
        body: body('girder', concreteOf(concrete.fc, 'precast'), block([0, end]), web, block([L - end, L])),
        bars: barsOf(precast),
        items: tendonItems(precast),
      }),
      diaphragmPart(between, loads.deck.slab.fc, 0),
      ...panelParts(between, loads.deck.slab.fc, 0),
    ],
  };
}

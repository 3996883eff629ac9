import { fill, text, type Quantity, type Sheet } from '@bentang/sheet';
import { aashtoSteel } from '@bentang/standards';
import type { Drawing } from '../figures';
import { crossSection, influenceDrawing } from './drawings';
import { names, SENSES, worst } from './effects';
import { forcesAt, type Analysed } from './forces';
import { item, metres, placeAt, stationName } from './layout';
import { sectionOf } from './section';
import { supportName } from './supports';

const label = {
  section: text('Section shown, at {place}', 'Penampang yang ditampilkan, pada {place}'),
  effects: text('Unfactored, at {place}', 'Nominal, pada {place}'),
  influence: text(
    'Influence line: {what}, {place}, with {traffic}',
    'Garis pengaruh: {what}, {place}, dengan {traffic}',
  ),
};

export interface View extends Readonly<Record<'section' | 'influence', Drawing>> {
  readonly highlights: readonly Quantity[];
}

/** The station asked for is no node of the analysis, so that looking elsewhere changes no check. */
export function viewOf(sheet: Sheet, girder: Analysed): View {
  const {
    spec: { view, box },
    layout,
    beam,
    traffic,
    materials,
  } = girder;
  const place = placeAt(layout, Math.min(metres(view.x), layout.length));
  const s = sheet.section('section', fill(label.section, { place: stationName(place.x) }));
  const section = sectionOf(s, girder, place);
  if (section.box) aashtoSteel.openTorsion(s, section.box);
  if (section.box && box?.bracing) aashtoSteel.bracedCell(s.scope('braced'), section.box, box.bracing, materials);

  const station = worst(layout.stations.toReversed(), ({ x }) => -Math.abs(x - place.x));
  const forces = forcesAt(girder, station);
  const at = sheet.section('effects', fill(label.effects, { place: station.label }));
  for (const [named, { effect, crossing }] of [
    [names.M, forces.moment],
    [names.V, forces.shear],
  ] as const) {
    for (const { max } of effect.slice(0, 3)) max.write(at, named);
    for (const sense of SENSES)
      crossing.design(sense).write(at.scope(`${named.letter}${sense > 0 ? 'max' : 'min'}`), named);
  }

  const support = worst([...layout.supports.keys()], (i) => -Math.abs(item(layout.supports, i) - place.x));
  const { option } = view.effect;
  const line = option === 'reaction' ? beam.reactionLine(support) : forces[option].line;
  const isInner = support > 0 && support < layout.supports.length - 1;
  const crossing =
    option === 'reaction' ? traffic.on(line, isInner ? 'inner-reaction' : 'other') : forces[option].crossing;
  const placed = crossing.placed(worst(SENSES, (sense) => Math.abs(crossing.design(sense).value)));
  const what = names[({ moment: 'M', shear: 'V', reaction: 'R' } as const)[option]].title;
  const title = fill(label.influence, {
    what: text(what.en.toLowerCase(), what.id.toLowerCase()),
    place: option === 'reaction' ? supportName(support) : station.label,
    traffic: placed.name,
  });
  return {
    section: crossSection(girder, place, section),
    influence: influenceDrawing(girder, title, line, option === 'moment' ? 'm' : '', placed),
    highlights: [section.steel.A, section.short.I],
  };
}

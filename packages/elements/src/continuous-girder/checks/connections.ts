import { f, fill, notApplicable, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, aashtoSteel, doubleFillet, steelBridge } from '@bentang/standards';
import { combined, names, plain, SENSES, staged, worst } from '../effects';
import { forcesAt, type Analysed } from '../forces';
import { item, type Station } from '../layout';
import type { Section } from '../section';
import { greatestFlow } from '../stresses';
import { checkAlong, segmentEnds } from './along';
import { envelopeAt } from './sagging';
import { webDemand } from './shear';

const title = {
  number: text('Number of studs', 'Jumlah paku geser'),
  flow: text('Shear flow on the studs', 'Aliran geser pada paku'),
  fatigue: text('Stud fatigue', 'Fatik paku geser'),
  height: text('Stud height', 'Tinggi paku'),
  diameter: text('Stud diameter', 'Diameter paku'),
  leastPitch: text('Least stud pitch', 'Jarak memanjang minimum'),
  greatestPitch: text('Greatest stud pitch', 'Jarak memanjang maksimum'),
  gauge: text('Stud gauge', 'Jarak melintang paku'),
  edge: text('Studs fit the flange', 'Paku muat pada sayap'),
  weld: text('Web-to-flange welds', 'Las badan ke sayap'),
  leg: text('Least weld size', 'Ukuran las minimum'),
};

const label = {
  Asc: text('Area of a stud', 'Luas satu paku'),
  between: text('{place} to support {n}', '{place} ke tumpuan {n}'),
  length: text('From the greatest sagging moment to the support', 'Dari momen positif terbesar ke tumpuan'),
  required: text('Studs required', 'Paku perlu'),
  provided: text('Studs provided', 'Paku terpasang'),
  v: text('Shear flow on one top flange', 'Aliran geser pada satu sayap atas'),
  range: text('Range of shear flow on one top flange', 'Rentang aliran geser pada satu sayap atas'),
  perLength: text('Resistance of the studs per length', 'Tahanan paku per satuan panjang'),
  alone: text('There is one stud in a row.', 'Hanya ada satu paku per baris.'),
  weld: text('Shear flow in the busier weld', 'Aliran geser pada las yang paling terbebani'),
};

const perFlange = ({ box }: Section, flow: Operand, q?: Quantity): Operand => (box && q ? f`${flow} / 2 + ${q}` : flow);

/** The design shear flow between one top flange and the slab. */
export function slabFlow(s: Sheet, girder: Analysed, station: Station): Quantity {
  const { effect } = forcesAt(girder, station).shear;
  const section = girder.section(s, station);
  const all = girder.combinations.ultimate.flatMap((combination) => SENSES.map((sense) => ({ combination, sense })));
  const loaded = worst(all, ({ combination, sense }) => {
    const [, second, third] = combined(effect, combination, sense);
    return Math.abs(second + third);
  });
  const [, second, third] = staged(
    s,
    names.V,
    effect.filter(({ stage }) => stage > 0),
    loaded,
  );
  const q = section.box && greatestFlow(s, girder, station, section.box.A0);
  return s.step(
    'v_u',
    'kN/m',
    label.v,
  )`${perFlange(section, f`abs(${second} + ${third}) * ${section.Q} / ${section.short.I}`, q)}`;
}

function checkStudStrength(s: Sheet, girder: Analysed): void {
  const {
    spec: { studs, slab, box, spans },
    layout,
    materials,
    carried,
  } = girder;
  const provision = steelBridge.provisions.studs;
  const Asc = s.step('A_sc', 'mm2', label.Asc)`pi * ${studs.diameter}^2 / 4`;
  const phiQn = steelBridge.studResistance(s, { Asc, fu: studs.fu, fc: slab.fc, Ec: materials.Ec });
  const perLength = (s: Sheet, each: Quantity): Quantity =>
    s.step('v_r', 'kN/m', label.perLength)`${studs.perRow} * ${each} / ${studs.pitch}`;

  // A short span that only hogs has no peak of its own, and the shear flow covers it.
  const peaks = spans.map((_, span) =>
    worst(
      layout.stations.filter((each) => each.span === span),
      (each) => envelopeAt(girder, each, 1),
    ),
  );
  const isWithin = ({ node }: Station): boolean => !layout.supportNodes.includes(node);
  const sagging = peaks.filter((peak) => isWithin(peak) && forcesAt(girder, peak).moment.steel.value > 0);
  const lengths = (sagging.length > 0 ? sagging : peaks.filter(isWithin)).flatMap((peak) =>
    [peak.span, peak.span + 1].map((support) => ({
      peak,
      support,
      label: fill(label.between, { place: peak.label, n: support + 1 }),
    })),
  );
  s.governing('number', title.number, lengths, (s, { peak, support }) => {
    const section = girder.section(s, peak);
    const P = aashtoSteel.studForce(s, { ...section, A: section.steel.A }, support > 0 && support < spans.length);
    const length = s.constant('l', 'm', label.length, Math.abs(peak.x - item(layout.supports, support)));
    return {
      provision,
      demand: s.step('n_req', '-', label.required)`ceil(${P} / ${phiQn})`,
      capacity: s.step(
        'n_prov',
        '-',
        label.provided,
      )`${box ? f`2 * ${studs.perRow}` : studs.perRow} * floor(${length} / ${studs.pitch})`,
    };
  });

  const strength = perLength(s, phiQn);
  checkAlong(s, 'shear-flow', title.flow, layout.stations, (s, station) => ({
    provision,
    demand: slabFlow(s, girder, station),
    capacity: strength,
  }));

  const { Zr, loadScale } = aashto.studFatigue(s.scope('fatigue'), studs.diameter, carried.cycles);
  const endurance = perLength(s.scope('fatigue'), Zr);
  checkAlong(s, 'fatigue', title.fatigue, layout.stations, (s, station) => {
    const {
      shear: { crossing },
      torque,
    } = forcesAt(girder, station);
    const section = girder.section(s, station);
    const [max, min] = [
      plain(s.scope('max'), names.V, crossing.fatigue(1)),
      plain(s.scope('min'), names.V, crossing.fatigue(-1)),
    ];
    const q = section.box && aashtoSteel.shearFlow(s, plain(s, names.T, item(torque, 0).max), section.box.A0);
    // A train is already the heaviest that comes regularly, and a truck is not.
    const flow = f`(${max} - ${min}) * ${section.Q} / ${section.short.I}`;
    const demand = s.step(
      'Delta v',
      'kN/m',
      label.range,
    )`${perFlange(section, carried.rail ? flow : f`${loadScale} * ${flow}`, q)}`;
    return { provision: aashto.provisions.studFatigue, demand, capacity: endurance };
  });
}

export function checkStuds(sheet: Sheet, girder: Analysed): void {
  const s = sheet.section('studs', text('Shear studs', 'Paku geser'));
  checkStudStrength(s, girder);
  const { diameter: d, height, pitch, gauge, perRow } = girder.spec.studs;
  const ends = segmentEnds(girder.layout);
  s.check('height', title.height, (s) => steelBridge.studHeight(s, d, height));
  checkAlong(s, 'diameter', title.diameter, ends, (s, { segment }) =>
    steelBridge.studDiameterOnFlange(s, d, segment.near.top, girder.spec.spans.length > 1),
  );
  s.check('least-pitch', title.leastPitch, (s) => steelBridge.leastStudPitch(s, d, pitch));
  s.check('greatest-pitch', title.greatestPitch, (s) => steelBridge.greatestStudPitch(s, pitch));
  s.check('gauge', title.gauge, (s) =>
    perRow.base > 1
      ? steelBridge.studGauge(s, d, gauge)
      : notApplicable(steelBridge.provisions.studs, label.alone, perRow),
  );
  checkAlong(s, 'edge', title.edge, ends, (s, { segment }) =>
    aashto.studEdgeDistance(s, { d, perRow, gauge, bf: segment.near.topWidth }),
  );
}

/** The whole shear is put on the bare steel and on the composite section in turn: the truth lies between them. */
export function checkWelds(sheet: Sheet, girder: Analysed): void {
  const s = sheet.section('welds', text('Welds', 'Las'));
  const {
    code,
    layout,
    spec: {
      weld,
      steel: { fu },
    },
  } = girder;
  checkAlong(s, 'web', title.weld, layout.stations, (s, station) => {
    const { steel, short, At, Ab, Q, H, tt, tb, tw, box } = girder.section(s, station);
    const [top, bottom] = [
      f`${At} * (${H} - ${tt} / 2 - ${steel.y}) / ${steel.I}`,
      f`${Ab} * (${steel.y} - ${tb} / 2) / ${steel.I}`,
    ];
    const composite = f`max(${Q} + ${At} * (${H} - ${tt} / 2 - ${short.y}), ${Ab} * (${short.y} - ${tb} / 2)) / ${short.I}`;
    // A web's shear holds that from torsion, whose flow is that shear over the web's depth.
    const perShear = box
      ? f`max(${top}, ${bottom}, ${composite}, 1 / ${box.Dw})`
      : f`max(${top}, ${bottom}, ${composite})`;
    return {
      provision: code.provisions.weld,
      demand: s.step('v_u', 'kN/m', label.weld)`${webDemand(s, girder, station, 'ultimate')} * ${perShear}`,
      capacity: doubleFillet(s, code, { ...weld, t: tw, fu }),
    };
  });
  checkAlong(s, 'least-size', title.leg, segmentEnds(layout), (s, { segment: { near } }) => ({
    provision: code.provisions.weldSize,
    demand: code.welds.leastLeg(s, near.web, near.top.base > near.bottom.base ? near.top : near.bottom),
    capacity: weld.leg,
  }));
}

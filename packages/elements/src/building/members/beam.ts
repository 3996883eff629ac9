import { f, notApplicable, text } from '@bentang/sheet';
import type { Case, JudgedCase, Operand, Outcome, Quantity, Sheet, Text } from '@bentang/sheet';
import { buildingSteel as rules, type IShape } from '@bentang/standards';
import { count, number } from '../../fields';
import { barSize, yieldStrength } from '../../reinforced/inputs';
import { quietStore } from './quietly';
import type { Slab } from './slab';
import { code } from './steel';

export const studFields = {
  diameter: number('d_sa', 'mm', text('Stud diameter', 'Diameter paku geser'), { min: 10, max: 25, initial: 19 }),
  fu: number('f_u,sa', 'MPa', text('Stud tensile strength', 'Kuat tarik paku geser'), {
    min: 350,
    max: 500,
    initial: 400,
  }),
};

export const studRows = {
  perRow: count('n_sa', text('Studs abreast', 'Paku sebaris'), { min: 1, max: 4, initial: 1 }),
  pitch: number('p_sa', 'mm', text('Stud pitch', 'Jarak paku'), { min: 50, max: 1000, initial: 200 }),
};

export const slabBarFields = {
  diameter: barSize('d_sr', text('Diameter of the hogging bars', 'Diameter tulangan negatif'), 13),
  fy: { ...yieldStrength, symbol: 'f_yr' },
  depth: number('c_sr', 'mm', text('Depth to the hogging bars', 'Kedalaman tulangan negatif'), {
    min: 15,
    max: 55,
    initial: 30,
  }),
};

export const barCount = count('n_sr', text('Hogging bars', 'Tulangan negatif'), {
  min: 0,
  max: 40,
  initial: 0,
  optional: true,
  help: text(
    'Within the effective width, anchored past the supports.',
    'Dalam lebar efektif, terangkur melewati tumpuan.',
  ),
});

export const bottomBracing = number('L_b', 'm', text('Brace spacing', 'Jarak pengaku'), {
  min: 0.3,
  max: 30,
  initial: 1.5,
  help: text(
    'Of the bottom flange. The deck holds only the top one.',
    'Pada sayap bawah. Dek hanya menahan sayap atas.',
  ),
});

export interface BeamSection {
  readonly shape: IShape;
  readonly slab: Slab;
  readonly studs: Readonly<Record<'diameter' | 'fu' | 'perRow' | 'pitch', Quantity>>;
  /** Of a beam with hogging moments. */
  readonly hogging?: Readonly<Record<'count' | 'diameter' | 'fy' | 'depth' | 'Lb', Quantity>>;
}

/** Each of the `sides` reaches half way to the next beam. */
export interface Place {
  readonly L: Quantity;
  readonly sides: readonly Operand[];
  readonly ribs: rules.Ribs;
  /** The same for places that are alike, among the beams of one section. */
  readonly key?: string;
}

export interface Demand extends Case {
  readonly force: (s: Sheet) => Quantity;
}

/** A composite beam with its governing forces, from a building or typed. */
export interface Beam {
  readonly section: BeamSection;
  place(s: Sheet): Place;
  /** Between the restraints of the top flange before the slab hardens. Absent where the deck holds it. */
  readonly wetLength?: (s: Sheet) => Quantity;
  readonly wet: Demand;
  /** `run` is the length whose studs serve that moment. */
  readonly sagging: Demand & { readonly run: (s: Sheet, L: Quantity) => Operand };
  /** The greatest sagging moment, where that is another one. */
  readonly peak?: Beam['sagging'];
  /** The length whose studs serve midspan, where that is another one. */
  readonly midspanRun?: Beam['sagging']['run'];
  readonly shear: Demand;
  readonly hogging?: Readonly<Record<'wet' | 'final', Demand>> & { readonly barsAnchored: boolean };
}

export const beamTopics = {
  wet: text('Sagging before the slab hardens', 'Momen positif sebelum komposit'),
  'wet-hogging': text('Hogging before the slab hardens', 'Momen negatif sebelum komposit'),
  sagging: text('Sagging, with the studs provided', 'Momen positif, dengan paku terpasang'),
  hogging: text('Hogging', 'Momen negatif'),
  shear: text('Shear', 'Geser'),
  slip: text('Degree of composite action', 'Derajat aksi komposit'),
};

const label = {
  Cb: text('Moment gradient factor, taken as for a uniform moment', 'Faktor gradien momen, seperti momen merata'),
  Lb: text('Unbraced length of the bottom flange', 'Panjang tak terkekang sayap bawah'),
  count: text('Studs between this section and the zero of the moment', 'Paku antara penampang ini dan titik momen nol'),
  sum: text('Strength of those studs', 'Kuat paku tersebut'),
  degree: text('Degree of composite action', 'Derajat aksi komposit'),
  perLength: text('Strength of the studs per length of beam', 'Kuat paku per panjang balok'),
  braced: text(
    'The steel is compact and braced, so the bars may help',
    'Baja kompak dan terkekang, sehingga tulangan boleh dihitung',
  ),
  Asr: text('Area of the hogging bars', 'Luas tulangan negatif'),
  best: text('Design moment resistance in hogging', 'Kuat lentur negatif rencana'),
  needed: text('The moment needs composite action', 'Momen memerlukan aksi komposit'),
  steelAlone: text('The steel carries the moment alone.', 'Baja sendiri mampu memikul momen.'),
};

export interface Composite extends Readonly<Record<'full' | 'Qn', Quantity>> {
  readonly slab: rules.DeckSlab;
}

function studStrength(s: Sheet, { slab, studs }: BeamSection, ribs: rules.Ribs): Quantity {
  const factors = rules.studFactors(s, ribs, { perRib: studs.perRow, wr: slab.wr, hr: slab.hr });
  return rules.deckStud(s, { d: studs.diameter, fu: studs.fu, fc: slab.fc, Ec: slab.Ec, ...factors });
}

const composites = quietStore<Composite>();
const moments = quietStore<Quantity>();

export function compositeOf(s: Sheet, section: BeamSection, { L, sides, ribs, key = '' }: Place): Composite {
  return composites(s, section, key, () => {
    const { h, hr, fc } = section.slab;
    const slab = { h, hr, fc, be: rules.effectiveWidth(s, L, sides) };
    return { slab, full: rules.fullSlabForce(s, section.shape, slab), Qn: studStrength(s, section, ribs) };
  });
}

/** Across the beam, a rib holds one row at the most. */
export function studsAlong(
  s: Sheet,
  { studs, slab }: BeamSection,
  ribs: rules.Ribs,
  Qn: Quantity,
  run: Operand,
): Quantity {
  const pitch = ribs === 'across' ? f`max(${studs.pitch}, ${slab.pitch})` : studs.pitch;
  const n = s.step('n_s', '-', label.count)`${studs.perRow} * floor(${run} / ${pitch})`;
  return s.step('Sigma Q_n', 'kN', label.sum)`${n} * ${Qn}`;
}

export const degreeOf = (s: Sheet, studs: Quantity, full: Quantity): Quantity =>
  s.step('eta', '-', label.degree)`min(1, ${studs} / ${full})`;

export function saggingResistance(s: Sheet, section: BeamSection, place: Place, run: Operand): Quantity {
  const { slab, full, Qn } = compositeOf(s, section, place);
  const studs = studsAlong(s, section, place.ribs, Qn, run);
  return moments(s, slab, studs.base, () => rules.saggingMoment(s, section.shape, slab, full, studs).phiMn);
}

export function bareMoment(s: Sheet, shape: IShape, Lb?: Quantity): Quantity {
  return moments(s, shape, Lb?.base ?? 0, () =>
    code.members.strongAxis(s, code, shape, Lb && { Lb, Cb: s.constant('C_b', '-', label.Cb, 1) }),
  );
}

function bareHogging(s: Sheet, { shape, hogging }: BeamSection, L: Quantity): Record<'Lb' | 'phiMn', Quantity> {
  const Lb = hogging ? s.step('L_b', 'm', label.Lb)`min(${hogging.Lb}, ${L})` : L;
  return { Lb, phiMn: bareMoment(s, shape, Lb) };
}

/** The plastic moment with the slab's bars. Without `studs`, the bars are taken to yield. */
export function hoggingWithBars(
  s: Sheet,
  { shape, slab }: BeamSection,
  bars: NonNullable<BeamSection['hogging']>,
  studs?: Quantity,
): Quantity {
  const Asr = s.step('A_sr', 'mm2', label.Asr)`${bars.count} * pi * ${bars.diameter}^2 / 4`;
  return rules.hoggingMoment(s, shape, { Asr, fyr: bars.fy, height: f`${slab.h} - ${bars.depth}` }, studs).phiMn;
}

/** The studs within 0.15 of the span from a support serve its bars. */
export function hoggingResistance(s: Sheet, beam: Beam): Quantity {
  const { section } = beam;
  const { L, ribs } = beam.place(s);
  const { Lb, phiMn } = bareHogging(s.scope('steel'), section, L);
  const bars = section.hogging;
  if (!bars?.count.base || !beam.hogging?.barsAnchored) return phiMn;
  const { E, fy, ry, lambdaF } = section.shape;
  const root = f`sqrt(${E} / ${fy})`;
  return s
    .under(rules.provisions.hogging)
    .branch('braced', label.braced, f`${Lb} <= 1.76 * ${ry} * ${root} and ${lambdaF} <= 0.38 * ${root}`, {
      yes(s) {
        const studs = studsAlong(s, section, ribs, studStrength(s, section, ribs), f`0.15 * ${L}`);
        return s.step('phi M_n,h', 'kNm', label.best)`max(${phiMn}, ${hoggingWithBars(s, section, bars, studs)})`;
      },
      no: () => phiMn,
    });
}

function slip(s: Sheet, beam: Beam): Outcome {
  const { section } = beam;
  const demand = beam.peak ?? beam.sagging;
  const needed = s.condition(
    'needed',
    label.needed,
    f`${demand.force(s)} > ${bareMoment(s.scope('steel'), section.shape)}`,
  );
  if (needed.base === 0) return notApplicable(rules.provisions.slip, label.steelAlone, needed);
  const place = beam.place(s);
  const { full, Qn } = compositeOf(s, section, place);
  const run = demand.run(s, place.L);
  const studs = studsAlong(s, section, place.ribs, Qn, run);
  const perLength = s.step('q_sa', 'kN/m', label.perLength)`${studs} / max(${run}, ${section.studs.pitch})`;
  return rules.slipCapacity(s.given(needed), { L: place.L, degree: degreeOf(s, studs, full), perLength });
}

/** Judges each beam as one case of every check. Beams of one section have hogging moments, or none has. */
export function checkBeams(sheet: Sheet, beams: readonly Beam[]): (readonly JudgedCase[])[] {
  const check = (
    topic: keyof typeof beamTopics,
    pick: (beam: Beam) => Demand | undefined,
    compare: (s: Sheet, beam: Beam, demand: Demand) => Outcome,
  ): (readonly JudgedCase[])[] => {
    const cases = beams.flatMap((beam): { label: Text; beam: Beam; demand: Demand }[] => {
      const demand = pick(beam);
      return demand ? [{ label: demand.label, beam, demand }] : [];
    });
    if (cases.length === 0) return [];
    return [sheet.governing(topic, beamTopics[topic], cases, (s, { beam, demand }) => compare(s, beam, demand))];
  };
  const { wet, sagging, hogging, rolledShear } = rules.provisions;
  return [
    ...check(
      'wet',
      (beam) => beam.wet,
      (s, beam, demand) => ({
        provision: wet,
        demand: demand.force(s),
        capacity: bareMoment(s, beam.section.shape, beam.wetLength?.(s)),
      }),
    ),
    ...check(
      'wet-hogging',
      (beam) => beam.hogging?.wet,
      (s, beam, demand) => ({
        provision: wet,
        demand: demand.force(s),
        capacity: bareHogging(s.scope('steel'), beam.section, beam.place(s).L).phiMn,
      }),
    ),
    ...check(
      'sagging',
      (beam) => beam.sagging,
      (s, beam, demand) => {
        const place = beam.place(s);
        return {
          provision: sagging,
          demand: demand.force(s),
          capacity: saggingResistance(s, beam.section, place, beam.sagging.run(s, place.L)),
        };
      },
    ),
    ...check(
      'hogging',
      (beam) => beam.hogging?.final,
      (s, beam, demand) => ({ provision: hogging, demand: demand.force(s), capacity: hoggingResistance(s, beam) }),
    ),
    ...check(
      'shear',
      (beam) => beam.shear,
      (s, beam, demand) => ({
        provision: rolledShear,
        demand: demand.force(s),
        capacity: rules.beamShear(s, beam.section.shape),
      }),
    ),
    ...check('slip', (beam) => beam.peak ?? beam.sagging, slip),
  ];
}

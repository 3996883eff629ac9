import { f, notApplicable, text, type Comparison, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { buildingSteel as rules, seismicSteel } from '@bentang/standards';
import { greatestBy } from '../building/effects';
import { bareMoment, checkBeams, compositeOf, degreeOf, hoggingWithBars, studsAlong } from '../building/members/beam';
import { slabProblems } from '../building/members/slab';
import { checkStuds } from '../building/members/studs';
import { defineKind } from '../kind';
import { strengthProblems } from '../truss/members';
import { momentPlots, sectionDrawing } from './drawings';
import { inputs } from './inputs';
import { physicalOf } from './physical';
import { checkService } from './service';
import { sizing } from './sizing';
import { linkedSource, typedSource, type Member, type Source } from './source';

const title = {
  strength: text('Strength', 'Kekuatan'),
  summary: text('Composite action at midspan', 'Aksi komposit di tengah bentang'),
  hinges: text('Seismic detailing', 'Pendetailan gempa'),
  flange: text('Flange slenderness at a hinge', 'Kelangsingan sayap pada sendi plastis'),
  web: text('Web slenderness at a hinge', 'Kelangsingan badan pada sendi plastis'),
  bracing: text('Bracing of the bottom flange', 'Pengaku lateral sayap bawah'),
};

const label = {
  needed: text(
    'Studs for full action, from the greatest moment to its zero',
    'Paku untuk aksi penuh, dari momen terbesar ke momen nol',
  ),
  full: text('Design moment resistance with full composite action', 'Kuat lentur rencana dengan aksi komposit penuh'),
  partial: text('Design moment resistance with the studs provided', 'Kuat lentur rencana dengan paku terpasang'),
  bare: text('Design moment resistance of the steel alone', 'Kuat lentur rencana baja saja'),
  bars: text(
    'Design resistance in hogging if the bars yield and the flange is braced',
    'Kuat lentur negatif rencana bila tulangan leleh dan sayap terkekang',
  ),
  a: text('Depth of the stress block', 'Tinggi blok tegangan'),
  noHinge: text('The beam is no part of a ductile moment frame.', 'Balok bukan bagian rangka momen daktail.'),
};

/** Of the member with the greatest sagging moment: what it has, and what more studs could give. */
function summarise(sheet: Sheet, member: Member): { highlights: Quantity[]; resistance: Quantity } {
  const s = sheet.section('composite', title.summary);
  const { section } = member;
  const { shape, hogging } = section;
  const place = member.place(s);
  const { slab, full, Qn } = compositeOf(s, section, place);
  const studs = studsAlong(s, section, place.ribs, Qn, (member.midspanRun ?? member.sagging.run)(s, place.L));
  const named = (symbol: string, name: Text, moment: Quantity): Quantity => s.step(symbol, 'kNm', name)`${moment}`;
  const resistance = named(
    'phi M_n,partial',
    label.partial,
    rules.saggingMoment(s.scope('partial'), shape, slab, full, studs).phiMn,
  );
  const C = f`min(${full}, ${studs})`;
  const a = s.step('a', 'mm', label.a)`${C} / (0.85 * ${slab.fc} * ${slab.be})`;
  return {
    resistance,
    highlights: [
      named('phi M_n,steel', label.bare, bareMoment(s.scope('steel'), shape)),
      resistance,
      named('phi M_n,full', label.full, rules.saggingMoment(s.scope('full'), shape, slab, full).phiMn),
      ...(hogging?.count.base
        ? [named('phi M_n,h', label.bars, hoggingWithBars(s.scope('hogging'), section, hogging))]
        : []),
      degreeOf(s, studs, full),
      s.step('n_full', '-', label.needed)`ceil(${full} / ${Qn})`,
      rules.lowerBoundInertia(s, shape, C, f`${slab.h} - ${a} / 2`),
    ],
  };
}

function checkHinges(sheet: Sheet, { section: { shape, hogging }, Ry, members }: Source): void {
  if (!hogging) return;
  const s = sheet.section('hinges', title.hinges);
  const hinging = (['special', 'intermediate'] as const).find((each) =>
    members.some((member) => member.hinging === each),
  );
  const check = (
    id: 'flange' | 'web' | 'bracing',
    compare: (s: Sheet, hinge: seismicSteel.Hinge) => Comparison,
  ): void =>
    s.check(id, title[id], (s) =>
      hinging ? compare(s, { shape, Ry, hinging }) : notApplicable(seismicSteel.provisions.slenderness, label.noHinge),
    );
  check('flange', seismicSteel.flangeLimit);
  check('web', seismicSteel.webLimit);
  check('bracing', (s, hinge) => seismicSteel.bracingLimit(s, hinge, hogging.Lb));
}

export const compositeBeam = defineKind<typeof inputs, undefined>({
  id: 'composite-beam',
  title: text('Composite beam or girder', 'Balok komposit'),
  description: text(
    'An unshored steel beam under a slab on deck: the wet stage, full and partial composite action, hogging, studs, deflection and vibration.',
    'Balok baja tanpa penopang di bawah pelat dek: tahap beton basah, aksi komposit penuh dan parsial, momen negatif, paku geser, lendutan, dan getaran.',
  ),
  inputs,
  notCovered: [
    text(
      'Openings in the web, point loads on it, axial force as a collector, and fire.',
      'Bukaan pada badan, beban terpusat padanya, gaya aksial sebagai kolektor, dan kebakaran.',
    ),
    text(
      'Longitudinal shear in the slab, shrinkage, and the strength of the braces.',
      'Geser memanjang pada pelat, susut, dan kekuatan pengaku lateral.',
    ),
    text(
      'The vibration of a whole bay, where beams and girders move together, and its acceleration.',
      'Getaran satu panel lantai, saat balok anak dan balok induk bergerak bersama, serta percepatannya.',
    ),
  ],
  validate: ({ source }) =>
    source.from === 'typed' ? [...strengthProblems(source.steel), ...slabProblems(source.slab)] : [],
  sizing,
  calculate(s, { source: given, service }) {
    const source = given.from === 'typed' ? typedSource(s, given) : linkedSource(given.building, given.members);
    const { section, members } = source;
    const heaviest = greatestBy(members, (member) => (member.peak ?? member.sagging).force(s.untraced()).base);
    const { highlights, resistance } = summarise(s, heaviest);
    checkBeams(s.section('strength', title.strength), members);
    checkStuds(s, section);
    checkService(s, members, service);
    checkHinges(s, source);
    return {
      outputs: undefined,
      physical: physicalOf(given, section),
      highlights,
      drawings: [sectionDrawing(section)],
      plots: momentPlots(heaviest, resistance),
    };
  },
});

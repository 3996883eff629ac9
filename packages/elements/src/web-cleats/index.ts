import { f, literal, notApplicable, text, type Outcome, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { blockOf, blockShear, buildingSteel as rules, plateShear, type IShape } from '@bentang/standards';
import { linkedEnds } from '../building/joints/beam-end';
import { boltFrom, boltsIn, checkLayout, planesOf } from '../building/joints/bolts';
import { code, shapeOf } from '../building/members/steel';
import { defineKind } from '../kind';
import { unless } from '../problems';
import { strengthProblems } from '../truss/members';
import { cleatDrawing, SETBACK } from './drawing';
import { inputs, type CleatInputs } from './inputs';
import { physicalOf } from './physical';
import { sizing } from './sizing';

const title = {
  beam: text('Beam', 'Balok'),
  bolts: text('Bolts', 'Baut'),
  angles: text('Angles', 'Pelat siku'),
  web: text('Bolts in the beam’s web', 'Baut pada badan balok'),
  legs: text('Bolts in the angles', 'Baut pada pelat siku'),
  support: text('Bolts in the support', 'Baut pada tumpuan'),
  shear: text('Shear', 'Geser'),
  block: text('Block shear', 'Geser blok'),
  fit: text('The angles fit on the web', 'Pelat siku muat pada badan'),
  webShear: text('Shear of the web through its holes', 'Geser badan melalui lubang'),
  webBlock: text('Block shear of the coped web', 'Geser blok badan yang dicoak'),
  cope: text('Bending at the cope', 'Lentur pada coakan'),
};

const label = {
  e: text('Support to the bolts in the web', 'Tumpuan ke baut pada badan'),
  Vb: text(
    'Shear, raised for eccentricity where that is over 75 mm',
    'Geser, diperbesar akibat eksentrisitas bila lebih dari 75 mm',
  ),
  length: text('Length of the angles', 'Panjang pelat siku'),
  both: text('Thickness of both angles', 'Tebal kedua pelat siku'),
  room: text('Flat depth of the web that is left', 'Tinggi bersih badan yang tersisa'),
  ho: text('Depth at the end of the beam', 'Tinggi di ujung balok'),
  Mu: text('Moment at the end of the cope', 'Momen di ujung coakan'),
  plain: text('The beam is not coped.', 'Balok tidak dicoak.'),
  deep: text(
    'A cope must cut the whole flange, and no more than half of the beam.',
    'Coakan harus memotong seluruh sayap, dan tidak lebih dari separuh tinggi balok.',
  ),
  long: text(
    'A cope must be no longer than twice the beam’s depth.',
    'Panjang coakan tidak boleh melebihi dua kali tinggi balok.',
  ),
  leg: text(
    'The bolts must lie on the leg, clear of the other leg.',
    'Baut harus berada pada kaki siku, bebas dari kaki lainnya.',
  ),
};

function beamOf(s: Sheet, source: CleatInputs['source']): { readonly shape: IShape; readonly Vu: Quantity } {
  if (source.from === 'typed') return { shape: shapeOf(s, source.steel, source.section), Vu: source.Vu };
  return source.from === 'tees' ? source.connection : linkedEnds(s, source.building, source.members);
}

export const webCleats = defineKind<typeof inputs, undefined>({
  id: 'web-cleats',
  title: text('Web cleats', 'Sambungan pelat siku badan'),
  description: text(
    'A pair of bolted angles that carries the shear of a beam, plain or coped, to a girder or a column.',
    'Sepasang pelat siku berbaut yang menyalurkan geser balok, polos atau dicoak, ke balok induk atau kolom.',
  ),
  inputs,
  notCovered: [
    text(
      'Axial force, slip, and the support beyond bearing at its holes.',
      'Gaya aksial, slip, dan tumpuan di luar tumpu pada lubangnya.',
    ),
    text(
      'Linked straight to a ductile frame’s girder, it puts the hinges at the columns. Link it to the tee stubs for hinges further out.',
      'Bila ditautkan langsung ke balok rangka daktail, sendi plastis dianggap di muka kolom. Tautkan ke profil T untuk sendi yang lebih jauh.',
    ),
  ],
  validate: ({ source, angles, bolts }) => [
    ...(source.from === 'typed' ? strengthProblems(source.steel) : []),
    ...strengthProblems(angles),
    ...unless(angles.leg.base - angles.side.base - angles.t.base >= bolts.diameter.base, angles.side, label.leg),
  ],
  sizing,
  calculate(sheet, given) {
    const { bolts, angles, cope } = given;
    const { rows, pitch, end } = bolts;
    const beam = sheet.section('beam', title.beam);
    const { shape, Vu } = beamOf(beam, given.source);
    const isCoped = cope.depth.base > 0;
    if (isCoped) {
      beam.require(f`${cope.depth} >= ${shape.tf} and ${cope.depth} <= ${shape.d} / 2`, cope.depth, label.deep);
      beam.require(f`${cope.length} <= 2 * ${shape.d}`, cope.length, label.long);
    }

    const s = sheet.section('bolts', title.bolts);
    const bolt = boltFrom(s, bolts, bolts.diameter);
    const w = code.bolts.holeWidth(s, bolt.dh);
    const plane = code.bolts.shear(s.scope('single'), bolt, { planes: planesOf(s.scope('single'), 1) });
    const both = code.bolts.shear(s.scope('double'), bolt, { planes: planesOf(s.scope('double'), 2) });
    const e = s.step('e_x', 'mm', label.e)`${angles.leg} - ${angles.side}`;
    const Vb = s
      .under(rules.provisions.cope)
      .piecewise('V_b', 'kN', label.Vb, [
        [f`${e} <= 75[mm]`, f`${Vu}`],
        f`${Vu} * sqrt(1 + (6 * ${e} / ((${rows} + 1) * ${pitch}))^2)`,
      ]);
    const provision = code.provisions.bolts;
    const line = { rows, pitch, end };
    const setback = literal(SETBACK, 'mm');
    s.check('web', title.web, (s) => ({
      provision,
      demand: Vb,
      capacity: boltsIn(s, bolt, { ...line, lines: 1, t: shape.tw, fu: shape.fu, shear: both }),
    }));
    s.check('angles', title.legs, (s) => ({
      provision,
      demand: Vb,
      capacity: boltsIn(s, bolt, { ...line, lines: 2, t: angles.t, fu: angles.fu, shear: plane }),
    }));
    // The support goes on past the bolts, so none of them is near its edge.
    s.check('support', title.support, (s) => ({
      provision,
      demand: Vu,
      capacity: boltsIn(s, bolt, { ...line, end: pitch, lines: 2, t: given.support, fu: shape.fu, shear: plane }),
    }));
    checkLayout(s, bolt, angles.t, { spacing: pitch, edge: f`min(${end}, ${angles.side}, ${e} - ${setback})` });

    const own = sheet.section('angles', title.angles);
    const length = own.step('l', 'mm', label.length)`2 * ${end} + (${rows} - 1) * ${pitch}`;
    const t = own.step('t', 'mm', label.both)`2 * ${angles.t}`;
    const path = { planes: f`1`, shearLength: f`${length} - ${end}`, rows, tensionHoles: f`0.5`, w };
    const { plate, blockShear: torn } = code.provisions;
    own.check('shear', title.shear, (s) => ({
      provision: plate,
      demand: Vu,
      capacity: plateShear(s, code, { ...angles, length, t, w, holes: rows }),
    }));
    own.check('block', title.block, (s) => ({
      provision: torn,
      demand: Vu,
      capacity: blockShear(s, code, blockOf(s, { ...path, t, tensionLength: angles.side }), angles),
    }));
    own.check('fit', title.fit, (s) => ({
      provision: rules.provisions.cope,
      demand: length,
      capacity: s.step('h', 'mm', label.room)`min(${shape.h}, (${shape.d} + ${shape.h}) / 2 - ${cope.depth})`,
    }));

    const ho = beam.step('h_o', 'mm', label.ho)`${shape.d} - ${cope.depth}`;
    const coped = (id: string, name: Text, compare: (s: Sheet) => Outcome): void =>
      beam.check(id, name, (s) =>
        isCoped ? compare(s) : notApplicable(rules.provisions.cope, label.plain, cope.depth),
      );
    beam.check('shear', title.webShear, (s) => ({
      provision: plate,
      demand: Vu,
      capacity: plateShear(s, code, { fy: shape.fy, fu: shape.fu, length: ho, t: shape.tw, w, holes: rows }),
    }));
    coped('block', title.webBlock, (s) => ({
      provision: torn,
      demand: Vu,
      capacity: blockShear(s, code, blockOf(s, { ...path, t: shape.tw, tensionLength: f`${e} - ${setback}` }), shape),
    }));
    coped('cope', title.cope, (s) => ({
      provision: rules.provisions.cope,
      demand: s.step('M_u', 'kNm', label.Mu)`${Vu} * (${cope.length} + ${setback})`,
      capacity: rules.copedMoment(s, shape, ho, cope.length),
    }));
    return {
      outputs: undefined,
      physical: physicalOf(given, length),
      highlights: [plane, length],
      drawings: [cleatDrawing(given, shape)],
    };
  },
});

import { f, fill, text, valueIn } from '@bentang/sheet';
import { buildingLoads, buildingSteel as rules, ppiug } from '@bentang/standards';
import { basis } from '../building/link';
import { bareMoment } from '../building/members/beam';
import { deflectionLimit, spanOver } from '../building/members/limits';
import { code, plainSteel, shapeField, shapeOf, steelWeight } from '../building/members/steel';
import { group, number, variant } from '../fields';
import { arrow, box, callout, dimension, mm, sizes } from '../figures';
import { defineKind } from '../kind';
import { strengthProblems } from '../truss/members';
import { physicalOf } from './physical';
import { sizing } from './sizing';

const inputs = {
  basis,
  span: number('L', 'm', text('Span', 'Bentang'), { min: 1, max: 15, initial: 3 }),
  Lb: number('L_b', 'm', text('Top flange braced at', 'Jarak pengaku sayap atas'), { min: 0.1, max: 15, initial: 3 }),
  section: shapeField('WF 400x200x8x13'),
  steel: plainSteel,
  loads: group(
    text('Loads', 'Beban'),
    {
      dead: number('q_sdl', 'kN/m', text('Dead load on the beam', 'Beban mati pada balok'), {
        min: 0,
        max: 100,
        initial: 5,
      }),
      R1: number('R_1', 'kN', text('First reaction of the machine', 'Reaksi mesin pertama'), {
        min: 0,
        max: 1000,
        initial: 45,
      }),
      R2: number('R_2', 'kN', text('Second reaction of the machine', 'Reaksi mesin kedua'), {
        min: 0,
        max: 1000,
        initial: 30,
      }),
    },
    text(
      'Both reactions act at midspan, as live load. The beam’s weight is added.',
      'Kedua reaksi bekerja di tengah bentang, sebagai beban hidup. Berat balok ditambahkan.',
    ),
  ),
  impact: variant(
    text('Impact', 'Kejut'),
    { key: 'standard', label: text('To', 'Menurut'), initial: 'sni' },
    {
      sni: { label: text('SNI 1727:2020'), fields: {} },
      ppiug: {
        label: text('PPIUG 1983'),
        fields: {
          k1: number('k_1', '-', text('Coefficient of the structure', 'Koefisien struktur'), {
            min: 0.3,
            max: 1,
            initial: 0.6,
          }),
          k2: number('k_2', '-', text('Coefficient of the machine', 'Koefisien mesin'), {
            min: 1,
            max: 1.6,
            initial: 1.3,
          }),
          v: number('v', 'm/s', text('Speed', 'Kecepatan'), {
            min: 0.1,
            max: 10,
            initial: 1,
            help: text('It counts up to 1 m/s.', 'Dihitung hingga 1 m/s.'),
          }),
        },
      },
    },
  ),
  limit: spanOver('r_T', text('Limit under all load', 'Batas akibat beban total'), 360),
};

const title = {
  section: text('Section', 'Penampang'),
  loads: text('Loads', 'Beban'),
  beam: text('Beam', 'Balok'),
  flexure: text('Bending', 'Lentur'),
  shear: text('Shear', 'Geser'),
  deflection: text('Deflection', 'Lendutan'),
  elevation: text('Elevation', 'Tampak'),
};

const label = {
  qD: text('Dead load', 'Beban mati'),
  P: text('Reactions with impact', 'Reaksi dengan kejut'),
  Mu: text('Moment', 'Momen'),
  Vu: text('Shear', 'Geser'),
  Lb: text('Unbraced length', 'Panjang tak terkekang'),
  delta: text('Deflection under all load', 'Lendutan akibat beban total'),
};

export const liftBeam = defineKind<typeof inputs, undefined>({
  id: 'lift-beam',
  title: text('Lift beam', 'Balok penggantung lift'),
  description: text(
    'A simply supported steel beam under a lift’s machine, with impact.',
    'Balok baja bertumpuan sederhana di bawah mesin lift, dengan kejut.',
  ),
  inputs,
  notCovered: [
    text(
      'The lift maker’s own limit on deflection, which is often much tighter; the web under the machine’s seat; fatigue; and the forces of the safety gear and the buffers.',
      'Batas lendutan dari pabrik lift, yang sering jauh lebih ketat; badan di bawah dudukan mesin; fatik; serta gaya rem pengaman dan penyangga.',
    ),
  ],
  validate: ({ steel }) => strengthProblems(steel),
  sizing,
  calculate(sheet, { span: L, Lb, section, steel, loads, impact, limit }) {
    const own = sheet.section('section', title.section);
    const shape = shapeOf(own, steel, section);
    const on = sheet.section('loads', title.loads).given(impact.choice);
    const qD = on.step('q_D', 'kN/m', label.qD)`${loads.dead} + ${steelWeight(own, shape)}`;
    const psi = impact.standard === 'ppiug' ? ppiug.liftImpact(on, impact) : buildingLoads.liftImpact(on);
    const P = on.step('P', 'kN', label.P)`${psi} * (${loads.R1} + ${loads.R2})`;
    const Mu = buildingLoads.factoredLoad(on, 'M_u', 'kNm', f`${qD} * ${L}^2 / 8`, f`${P} * ${L} / 4`, label.Mu);
    const Vu = buildingLoads.factoredLoad(on, 'V_u', 'kN', f`${qD} * ${L} / 2`, f`${P} / 2`, label.Vu);

    const s = sheet.section('beam', title.beam);
    s.check('flexure', title.flexure, (s) => ({
      provision: code.provisions.beam,
      demand: Mu,
      capacity: bareMoment(s, shape, s.step('L_b', 'm', label.Lb)`min(${Lb}, ${L})`),
    }));
    s.check('shear', title.shear, (s) => ({
      provision: rules.provisions.rolledShear,
      demand: Vu,
      capacity: rules.beamShear(s, shape),
    }));
    const delta = s.step(
      'delta',
      'mm',
      label.delta,
    )`(5 * ${qD} * ${L}^4 / 384 + ${P} * ${L}^3 / 48) / (${shape.E} * ${shape.Ix})`;
    s.check('deflection', title.deflection, (s) => deflectionLimit(s, delta, L, limit));

    const [length, d] = [mm(L), mm(shape.d)];
    return {
      outputs: undefined,
      physical: physicalOf(shape, L),
      highlights: [psi, P, Mu, Vu, delta],
      drawings: [
        {
          id: 'elevation',
          title: title.elevation,
          shapes: [
            box('detail', [0, 0], [length, d]),
            ...[0, d - mm(shape.tf)].map((y) => box('steel', [0, y], [length, y + mm(shape.tf)])),
            ...arrow([length / 2, d + length / 8], [length / 2, d]),
            { type: 'support', at: [0, 0] },
            { type: 'support', at: [length, 0] },
            callout([length / 2, d + length / 9], fill(text('{P} kN'), { P: Math.round(valueIn(P)) }), 'loads'),
            callout([0.9 * length, d / 2], sizes(d, mm(shape.B)), 'section'),
            dimension('bottom', 0, 0, length, 'span'),
          ],
        },
      ],
    };
  },
});

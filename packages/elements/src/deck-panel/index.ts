import { text, type Problem, type Quantity } from '@bentang/sheet';
import { aashto, concrete } from '@bentang/standards';
import { group, link, number, type InputsOf } from '../fields';
import { box, dimension, mm, type Drawing } from '../figures';
import { defineKind } from '../kind';
import { prestressedGirder, type PrestressedGirder } from '../prestressed-girder';
import { checkBending, checkCover, checkSecondary, checkShear } from '../reinforced/checks';
import { barAlong, barsAcross } from '../reinforced/drawing';
import { materials, mesh } from '../reinforced/inputs';
import { coverProblems, meshProblems, slabSection, stripWidth } from '../reinforced/section';
import { physicalOf } from './physical';
import { sizing } from './sizing';

const { cover, exposure } = materials.fields;

const inputs = {
  girder: link(
    prestressedGirder,
    text('Girder', 'Gelagar'),
    text(
      'It gives the panel’s thickness and span, and carries its weight.',
      'Menentukan tebal dan bentang pelat dek, serta memikul beratnya.',
    ),
  ),
  live: number('q_PL', 'kPa', text('Crew and equipment', 'Pekerja dan peralatan'), { min: 0, max: 20, initial: 2.4 }),
  main: mesh(text('Main bars', 'Tulangan utama'), 'm', 10, 150),
  secondary: mesh(text('Secondary bars', 'Tulangan bagi'), 'd', 8, 300),
  materials: group(materials.label, {
    ...materials.fields,
    cover: { ...cover, initial: 25 },
    exposure: { ...exposure, initial: 'A' as const },
  }),
};
export type Inputs = InputsOf<typeof inputs>;
type Panel = NonNullable<PrestressedGirder['bay']['panel']>;

const label = {
  panel: text('Panel', 'Pelat dek'),
  pour: text('Under the wet slab', 'Di bawah beton basah'),
  w: text('Weight of the panel and the wet slab', 'Berat pelat dek dan beton basah'),
  qu: text('Factored load', 'Beban terfaktor'),
  Mu: text('Design moment', 'Momen terfaktor'),
  Vu: text('Design shear', 'Geser terfaktor'),
  fraction: text('Secondary bars as a part of the main bars', 'Tulangan bagi sebagai bagian tulangan utama'),
  deflection: text('Deflection during the pour', 'Lendutan saat pengecoran'),
  none: text(
    'The linked girder has no precast panels. Choose them there, under its forms for the slab.',
    'Gelagar yang ditautkan tidak memakai pelat dek pracetak. Pilih di sana, pada bekisting pelat.',
  ),
};

function validate({
  girder: {
    bay: { panel },
  },
  main,
  secondary,
  materials,
}: Inputs): Problem[] {
  if (!panel) return [{ path: 'girder', message: label.none }];
  return [
    ...coverProblems(materials.cover, panel.thickness, mm(main.diameter) + mm(secondary.diameter), 1),
    ...meshProblems(main, secondary),
  ];
}

function drawing({ girder, main, secondary, materials }: Inputs, panel: Panel): Drawing {
  const [L, t, c, ts] = [
    mm(panel.span),
    mm(panel.thickness),
    mm(materials.cover),
    mm(girder.loads.deck.slab.thickness),
  ];
  const [lower, upper] = [c + mm(main.diameter) / 2, c + mm(main.diameter) + mm(secondary.diameter) / 2];
  return {
    id: 'panel',
    title: text('Panel under the wet slab', 'Pelat dek di bawah beton basah'),
    shapes: [
      box('detail', [0, t], [L, t + ts]),
      box('concrete', [0, 0], [L, t]),
      ...barsAcross([c, upper], [L - c, upper], secondary, 'secondary'),
      ...barAlong(
        [
          [c, lower],
          [L - c, lower],
        ],
        main,
        'main',
      ),
      { type: 'support', at: [0, 0] },
      { type: 'support', at: [L, 0] },
      dimension('bottom', 0, 0, L),
      dimension('left', 0, 0, t),
      dimension('left', 0, t, t + ts),
    ],
  };
}

export const deckPanel = defineKind<typeof inputs, { readonly phiMn: Quantity }>({
  id: 'deck-panel',
  title: text('Precast deck panel', 'Pelat dek pracetak'),
  description: text(
    'A panel that spans between two girders, alone under the wet slab.',
    'Pelat dek di antara dua gelagar, yang sendirian memikul beton basah.',
  ),
  inputs,
  notCovered: [
    text(
      'Lifting and stacking, its seat on the girder, and any action together with the slab.',
      'Pengangkatan dan penumpukan, dudukannya pada gelagar, serta aksi komposit dengan pelat.',
    ),
  ],
  validate,
  sizing,
  calculate(sheet, given) {
    const {
      girder: {
        bay: { panel },
        loads: {
          deck: { slab },
          rules,
        },
      },
      live,
      materials,
    } = given;
    if (!panel) throw new Error('Validation lets no girder without panels through');
    const { span: L, thickness: t } = panel;
    const s = sheet.section('panel', label.panel).under(aashto.provisions.deckForms);
    const b = stripWidth(s);
    const w = s.step('q_G', 'kPa', label.w)`(${t} + ${slab.thickness}) * ${slab.unitWeight}`;
    const qu = s.step(
      'q_u',
      'kPa',
      label.qu,
    )`${rules.permanentFactor(s, 'cast-in-place')} * ${w} + ${s.factor(aashto.loadFactors.construction)} * ${live}`;
    const Mu = s.step('M_u', 'kNm', label.Mu)`${qu} * ${b} * ${L}^2 / 8`;
    const section = slabSection(s, materials, b, t, given.main);
    const phiMn = checkBending(s, label.panel, section, { ultimate: [{ label: label.pour, value: Mu }] });
    checkShear(s, label.panel, section, {
      label: label.pour,
      value: s.step('V_u', 'kN', label.Vu)`${qu} * ${b} * ${L} / 2`,
    });
    checkSecondary(s, label.panel, section, s.constant('k_d', '%', label.fraction, 20), given.secondary);
    s.check('deflection', label.deflection, (s) => ({
      provision: concrete.provisions.deflection,
      demand: s.step(
        'delta',
        'mm',
        label.deflection,
      )`5 * (${w} + ${live}) * ${L}^4 / (384 * ${concrete.elasticModulus(s, materials.fc)} * ${t}^3 / 12)`,
      capacity: concrete.deflectionLimit(s, L, 'permanent'),
    }));
    checkCover(sheet, materials);
    return {
      outputs: { phiMn },
      physical: physicalOf(given, L),
      highlights: [qu, Mu, phiMn],
      drawings: [drawing(given, panel)],
    };
  },
});

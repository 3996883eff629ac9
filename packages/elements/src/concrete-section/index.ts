import { text, type Sheet } from '@bentang/sheet';
import { defineKind, type Calculated } from '../kind';
import { unless } from '../problems';
import { checkCover } from '../reinforced/checks';
import * as columns from '../reinforced/column';
import type { Materials } from '../reinforced/inputs';
import { beamProblems, checkBeam, label } from './beam';
import { inputs, type Forces, type Post } from './inputs';
import { sizing } from './sizing';

const NO_HEIGHT = text(
  'The clear height must be 0, or at least 1 mm.',
  'Tinggi bersih harus 0, atau paling sedikit 1 mm.',
);

function checkColumn(sheet: Sheet, post: Post, forces: Forces, materials: Materials): Calculated<undefined> {
  const { member, outline, height: Lu, kx, ky, sustained, hinge } = post;
  const s = sheet.given(outline.choice);
  const column = columns.describeColumn(s, { ...outline, materials });
  const seismic = hinge.option === 'confined';
  const typed = { P: forces.Pu, Mx: forces.Mu, My: forces.Muy, Vx: forces.Vu, Vy: forces.Vuy };
  const cases = [{ label: label.typed, seismic, forces: () => typed }];
  const bracing = { x: { k: kx, Lu }, y: { k: ky, Lu }, betaD: sustained };
  const slender = Lu.base > 0 ? columns.checkSlenderness(s, label.section, column, bracing) : undefined;
  const plot = columns.checkInteraction(s, label.section, column, cases, { slender });
  const hinging = seismic ? { clearHeight: Lu, shearSpan: { x: Lu, y: Lu } } : undefined;
  columns.checkColumnShear(s.given(hinge), label.section, column, cases, hinging);
  columns.checkColumnBars(s.given(member), label.section, column, member.option);
  const confined = seismic ? [columns.checkConfinement(s, label.section, column, Lu)] : [];
  const shapes = columns.columnDrawing(column.inputs, columns.columnFields('section.outline', column.inputs));
  return {
    outputs: undefined,
    highlights: [column.Ag, column.Ast, column.rho, column.phiPnMax, ...confined],
    drawings: [{ id: 'section', title: label.section, shapes }],
    plots: [plot],
  };
}

export const concreteSection = defineKind<typeof inputs, undefined>({
  id: 'concrete-section',
  title: text('Reinforced concrete section', 'Penampang beton bertulang'),
  description: text(
    'A beam, slab, column or pile under typed axial force, bending and shear, to RSNI T-12-2004.',
    'Balok, pelat, kolom, atau tiang dengan gaya aksial, lentur, dan geser yang diisikan, menurut RSNI T-12-2004.',
  ),
  inputs,
  notCovered: [
    text(
      'Torsion, and shear along both axes acting together on a section that is not round.',
      'Puntir, dan geser dua arah yang bekerja bersamaan pada penampang tidak bulat.',
    ),
    text(
      'Slenderness of a beam under axial force, and crack control of a column.',
      'Kelangsingan balok dengan gaya aksial, dan kendali retak kolom.',
    ),
    text(
      'Anchorage, laps, deflection and deep beams.',
      'Panjang penyaluran, sambungan lewatan, lendutan, dan balok tinggi.',
    ),
  ],
  validate: ({ section, materials }) =>
    section.form === 'beam'
      ? beamProblems(section, materials)
      : [
          ...columns.columnProblems({ ...section.outline, materials }),
          ...unless(section.height.base === 0 || section.height.base >= 1, section.height, NO_HEIGHT),
        ],
  sizing,
  calculate(sheet, { forces, section, materials }) {
    const s = sheet.section('section', label.section).given(section.choice);
    const calculated =
      section.form === 'beam' ? checkBeam(s, section, forces, materials) : checkColumn(s, section, forces, materials);
    checkCover(sheet, materials);
    return calculated;
  },
});

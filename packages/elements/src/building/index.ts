import { FrameError } from '@bentang/analysis';
import { CalculationProblem, text, type Sheet } from '@bentang/sheet';
import { defineKind } from '../kind';
import { analyse, type Analysis } from './analyse';
import { checkMembers } from './check-members';
import { checkStoreys } from './check-storeys';
import { plans, plots } from './drawings';
import { inputs, type BuildingInputs } from './inputs';
import { layoutOf } from './layout';
import { outputsOf, type Building } from './outputs';
import { physicalOf } from './physical';
import { outlineOf, sceneOf } from './scene';
import { sizing } from './sizing';
import { gridProblems, validate } from './validate';

export type { Building } from './outputs';

const unsolvable = text(
  'The frame has no solution in equilibrium: its stiffnesses or weights differ too widely. Look at the sections and the storeys.',
  'Rangka tidak memiliki solusi yang setimbang: kekakuan atau beratnya terlalu jauh berbeda. Periksa penampang dan tingkatnya.',
);

function solved(s: Sheet, given: BuildingInputs): Analysis {
  try {
    return analyse(s, given);
  } catch (error) {
    throw error instanceof FrameError ? new CalculationProblem({ path: 'members', message: unsolvable }) : error;
  }
}

export const building = defineKind<typeof inputs, Building>({
  id: 'building',
  title: text('Composite building', 'Gedung komposit'),
  description: text(
    'A frame of composite beams, encased columns and shear walls on a grid: analysed in 3D for gravity, wind and earthquake, with every member’s strength.',
    'Rangka balok komposit, kolom terbungkus beton, dan dinding geser pada grid: dianalisis 3D terhadap gravitasi, angin, dan gempa, beserta kekuatan tiap komponen.',
  ),
  inputs,
  notCovered: [
    text(
      'Deflection, studs, ties, boundary elements and seismic detailing; slabs, connections and foundations. Each has an element of its own, which links here.',
      'Lendutan, paku geser, sengkang, elemen batas, dan pendetailan gempa; pelat, sambungan, dan fondasi. Masing-masing memiliki elemen sendiri, yang ditautkan ke sini.',
    ),
    text(
      'Coupled or flanged walls, their shear deformation, and their bending out of plane. A wall carries only its own weight; the girders pass it.',
      'Dinding berangkai atau bersayap, deformasi gesernya, dan lentur di luar bidangnya. Dinding hanya memikul beratnya sendiri; balok induk melewatinya.',
    ),
    text(
      'Flexible diaphragms, and the strength of diaphragms and collectors, whose design force is given. Re-entrant corners, openings and weak storeys as irregularities.',
      'Diafragma fleksibel, serta kekuatan diafragma dan kolektor, yang gaya desainnya diberikan. Sudut dalam, bukaan, dan tingkat lemah sebagai ketidakberaturan.',
    ),
    text(
      'Patterned live load and its reduction, rain, temperature, the shortening of columns in stages, and the flexibility of the ground.',
      'Pola beban hidup dan reduksinya, hujan, suhu, pemendekan kolom bertahap, dan kelenturan tanah.',
    ),
    text(
      'The wind pressure itself, which is typed; wind at an angle or off centre, uplift on the roof, and sway under wind.',
      'Tekanan angin itu sendiri, yang diketik; angin miring atau eksentris, gaya angkat atap, dan goyangan akibat angin.',
    ),
  ],
  validate,
  sketch: (given) =>
    gridProblems(given).length > 0 ? { points: [], bars: [], states: [] } : outlineOf(layoutOf(given)),
  sizing,
  calculate(s, given) {
    const analysis = solved(s, given);
    checkStoreys(analysis);
    const members = checkMembers(analysis);
    const { x, y, Tz } = analysis.earthquake;
    return {
      outputs: outputsOf(analysis, members),
      physical: physicalOf(analysis, members),
      highlights: [analysis.weights.W, x.Tmodal, y.Tmodal, Tz, x.Vd, y.Vd, x.frameShare, y.frameShare],
      scene: sceneOf(analysis, members),
      drawings: plans(analysis, members),
      plots: plots(analysis),
    };
  },
});

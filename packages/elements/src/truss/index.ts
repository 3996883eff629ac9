import { text } from '@bentang/sheet';
import { defineKind } from '../kind';
import { analyse } from './analyse';
import { checkBuckling, checkDeflection, checkSupports, sagsOf } from './checks/bridge';
import { checkMembers } from './checks/members';
import { crossSection, elevation, sagPlot } from './drawings';
import { geometryOf, geometryProblems } from './geometry';
import { inputs } from './inputs';
import { assignmentOf, sectionProblems, steelBars } from './members';
import { outputsOf, type Truss } from './outputs';
import { physicalOf } from './physical';
import { reactionsOf } from './reactions';
import { outlineOf, sceneOf } from './scene';
import { sizing } from './sizing';

export type { Joined, JointForce, Truss } from './outputs';

export const truss = defineKind<typeof inputs, Truss>({
  id: 'truss',
  title: text('Steel truss', 'Rangka baja'),
  description: text(
    'A Warren, Pratt or continuous arch truss with its floor beams and bracing, analysed in 3D and checked member by member.',
    'Rangka Warren, Pratt, atau pelengkung menerus beserta gelagar lantai dan ikatan anginnya, dianalisis 3D dan diperiksa per batang.',
  ),
  inputs,
  notCovered: [
    text(
      'The joints and the bearings: each has an element of its own.',
      'Sambungan dan perletakan: masing-masing memiliki elemen sendiri.',
    ),
    text(
      'Erection stages: all permanent load acts on the finished bridge. Settlement, bearing friction, wind at an angle, and the higher service factor on utilities.',
      'Tahap pemasangan: seluruh beban tetap bekerja pada jembatan jadi. Penurunan, gesekan perletakan, angin miring, dan faktor layan utilitas yang lebih tinggi.',
    ),
    text(
      'Vibration and aerodynamic stability, of the hangers too; collision with a member; and the loss of a tie or another member.',
      'Getaran dan stabilitas aerodinamis, termasuk penggantung; tumbukan pada batang; serta putusnya batang pengikat atau batang lain.',
    ),
    text(
      'Shear and torsion in the trusses, portals and bracing, and the seams of welded sections.',
      'Geser dan torsi pada rangka, portal, dan ikatan angin, serta las memanjang penampang las.',
    ),
    text(
      'Composite action of the slab, and its strength and fixing where it braces the deck. Stringers that share the force of the chords.',
      'Aksi komposit pelat, serta kekuatan dan pengikatannya bila pelat mengikat lantai. Gelagar memanjang yang ikut memikul gaya batang tepi.',
    ),
    text(
      'Two trucks in one lane, headroom, and the multimode analysis that an irregular or critical bridge needs in an earthquake.',
      'Dua truk pada satu lajur, tinggi bebas, dan analisis multimoda yang diperlukan jembatan tak beraturan atau sangat penting saat gempa.',
    ),
  ],
  validate(given) {
    const problems = geometryProblems(given);
    return problems.length > 0 ? problems : sectionProblems(given, geometryOf(given));
  },
  sketch(given) {
    if (geometryProblems(given).length > 0) return { points: [], bars: [], states: [] };
    const layout = geometryOf(given);
    const bars = steelBars(given, layout);
    const scene = outlineOf(layout, bars);
    return {
      ...scene,
      bars: scene.bars.map((bar, i) => ({ ...bar, field: bars[i] && assignmentOf(given, bars[i])?.field })),
    };
  },
  sizing,
  calculate(s, given) {
    const analysis = analyse(s, given);
    const verdicts = checkMembers(s, analysis);
    checkBuckling(s, analysis);
    const sags = sagsOf(analysis);
    const camber = checkDeflection(s, analysis, sags);
    const reactions = reactionsOf(s, analysis);
    checkSupports(s, analysis, reactions);
    const scene = sceneOf(analysis, verdicts);
    const steel = analysis.weights.totals.slice(0, 1).map(([, weight]) => weight);
    return {
      outputs: outputsOf(analysis, reactions),
      physical: physicalOf(analysis, scene),
      highlights: [
        analysis.panel,
        ...steel,
        analysis.weights.total,
        camber,
        analysis.lowestFactor,
        ...reactions.greatest.slice(0, Math.ceil(reactions.greatest.length / 2)),
      ],
      scene,
      drawings: [elevation(analysis, verdicts), crossSection(analysis)],
      plots: [sagPlot(analysis, sags)],
    };
  },
});

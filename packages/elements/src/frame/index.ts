import { text } from '@bentang/sheet';
import { defineKind } from '../kind';
import { analyse } from './analyse';
import { inputs } from './inputs';
import { outputsOf, type FrameOutputs } from './outputs';
import { physicalOf } from './physical';
import { sceneOf } from './scene';
import { geometryOf } from './scene/geometry';
import { summarise } from './summary';
import { validate } from './validate';

export type { FrameLoading, FrameOutputs } from './outputs';

export const frame = defineKind<typeof inputs, FrameOutputs>({
  id: 'frame',
  title: text('Frame', 'Rangka'),
  description: text(
    'Forces, deflections, buckling and vibration of any 3D frame, truss or grillage.',
    'Gaya, lendutan, tekuk, dan getaran sembarang portal, rangka batang, atau balok silang 3D.',
  ),
  inputs,
  notCovered: [
    text(
      'The strength of members and joints: a frame gives forces, and checks nothing.',
      'Kekuatan batang dan sambungan: rangka hanya memberi gaya, tanpa pemeriksaan.',
    ),
    text(
      'Yielding, cracking, imperfections, large displacements, and members or springs that work one way only.',
      'Leleh, retak, ketaksempurnaan, perpindahan besar, serta batang atau pegas yang bekerja satu arah saja.',
    ),
    text(
      'Warping, torsional buckling and lateral-torsional buckling.',
      'Pilin (warping), tekuk torsi, dan tekuk torsi-lateral.',
    ),
    text('The spectrum is in no combination or envelope.', 'Spektrum tidak termasuk dalam kombinasi maupun selubung.'),
  ],
  validate,
  sketch: geometryOf,
  calculate(s, read) {
    const anchor = read.analysis.space;
    if (read.members.length === 0) return { outputs: outputsOf(undefined, anchor), scene: geometryOf(read) };
    const analysed = analyse(read);
    const scene = sceneOf(read, analysed);
    return {
      outputs: outputsOf(analysed, anchor),
      physical: physicalOf(read, scene),
      highlights: summarise(s, analysed),
      scene,
    };
  },
});

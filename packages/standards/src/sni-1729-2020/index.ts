import type { SteelCode } from '../steel/code';
import { blockStrength, bolts } from './bolts';
import * as connections from './connections';
import * as flexure from './flexure';
import { members } from './members';
import { phi, provisions } from './provisions';
import * as shear from './shear';
import * as stiffeners from './stiffeners';

export { fatigue2020 } from './fatigue';

export const steel2020: SteelCode = {
  edition: '2020',
  provisions,
  phi,
  members,
  bolts,
  blockStrength,
  ...flexure,
  ...shear,
  ...stiffeners,
  ...connections,
};

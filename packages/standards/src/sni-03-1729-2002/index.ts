import type { SteelCode } from '../steel/code';
import { blockStrength, bolts } from './bolts';
import * as connections from './connections';
import * as flexure from './flexure';
import { members } from './members';
import { phi, provisions } from './provisions';
import * as shear from './shear';
import * as stiffeners from './stiffeners';

/** RSNI T-03-2005 follows these rules for the girders of steel bridges. */
export const steel2002: SteelCode = {
  edition: '2002',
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

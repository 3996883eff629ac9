import type { SteelCode } from '../steel/code';
import * as connections from './connections';
import * as flexure from './flexure';
import { phi, provisions } from './provisions';
import * as shear from './shear';
import * as stiffeners from './stiffeners';

export { fatigue2020 } from './fatigue';

export const steel2020: SteelCode = { provisions, phi, ...flexure, ...shear, ...stiffeners, ...connections };

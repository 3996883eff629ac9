import { Vector3 } from 'three';
import type { View } from './display';

/** Where the eye is, from the model. Straight above, the camera would not know which way is up. */
export const EYES: Readonly<Record<View, Vector3>> = {
  '3D': new Vector3(0.55, -1, 0.45),
  XZ: new Vector3(0, -1, 0),
  YZ: new Vector3(1, 0, 0),
  XY: new Vector3(0, -1e-4, 1),
};

import { boltedJoint } from './bolted-joint';
import type { ElementKind } from './kind';
import { truss } from './truss';
import { weldedJoint } from './welded-joint';

export const trussKinds: readonly ElementKind[] = [truss, boltedJoint, weldedJoint];

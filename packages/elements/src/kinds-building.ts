import { building } from './building';
import { buildingSite } from './building-site';
import type { ElementKind } from './kind';

export const buildingKinds: readonly ElementKind[] = [buildingSite, building];

import type { ElementKind } from '../kind';

export const frameKinds: readonly ElementKind[] = [];

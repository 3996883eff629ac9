import type { ElementKind } from './kind';

export const concreteKinds: readonly ElementKind[] = [];

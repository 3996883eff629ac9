import type { ElementKind } from './kind';

export const railKinds: readonly ElementKind[] = [];

import type { ElementKind } from './kind';

export const trussKinds: readonly ElementKind[] = [];

import type { Factor, Provision } from '@bentang/sheet';

export const trussFactors: readonly Readonly<Record<string, Factor>>[] = [];
export const trussStandards: readonly { readonly provisions: Readonly<Record<string, Provision>> }[] = [];

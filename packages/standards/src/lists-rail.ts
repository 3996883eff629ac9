import type { Factor, Provision } from '@bentang/sheet';

export const railFactors: readonly Readonly<Record<string, Factor>>[] = [];
export const railStandards: readonly { readonly provisions: Readonly<Record<string, Provision>> }[] = [];

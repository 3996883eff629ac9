import type { Factor, Provision } from '@bentang/sheet';
import * as trussBridge from './rsni-t-03-2005/trusses';

export { trussBridge };

export const trussFactors: readonly Readonly<Record<string, Factor>>[] = [trussBridge.phi];
export const trussStandards: readonly { readonly provisions: Readonly<Record<string, Provision>> }[] = [trussBridge];

import type { Factor, Provision } from '@bentang/sheet';
import * as trussLoads2005 from './rsni-t-02-2005/trusses';
import * as trussBridge from './rsni-t-03-2005/trusses';
import * as gussets from './steel/gusset';
import * as rolledSections from './steel/rolled';

export { rolledSections, trussBridge, trussLoads2005 };

export const trussFactors: readonly Readonly<Record<string, Factor>>[] = [trussBridge.phi, trussLoads2005.loadFactors];
export const trussStandards: readonly { readonly provisions: Readonly<Record<string, Provision>> }[] = [
  trussBridge,
  trussLoads2005,
  gussets,
  rolledSections,
];

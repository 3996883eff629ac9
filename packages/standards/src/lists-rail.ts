import type { Factor, Provision } from '@bentang/sheet';
import * as aashtoSteel from './aashto-lrfd-2017/steel';
import * as olderConcrete from './bms-1992/shear';
import * as railway from './pm-60-2012';
import * as anchors from './sni-2847-2013/anchors';
import * as steelBearings from './steel-bearings';
import * as transit from './transit-guides';

export * from './steel/plate-force';
export { aashtoSteel, anchors, olderConcrete, railway, steelBearings, transit };

export const railFactors: readonly Readonly<Record<string, Factor>>[] = [
  railway.loadFactors,
  aashtoSteel.phi,
  anchors.phi,
];
export const railStandards: readonly { readonly provisions: Readonly<Record<string, Provision>> }[] = [
  railway,
  transit,
  aashtoSteel,
  steelBearings,
  anchors,
  olderConcrete,
];

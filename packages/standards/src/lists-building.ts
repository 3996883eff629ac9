import type { Factor, Provision } from '@bentang/sheet';
import * as ppiug from './ppiug-1983';
import * as buildingSeismic from './sni-1726-2019';
import * as buildingLoads from './sni-1727-2020';
import * as buildingSteel from './sni-1729-2020/building';
import * as buildingConcrete from './sni-2847-2019';
import * as seismicSteel from './sni-7860-2020';
import * as embeddedWalls from './sni-8460-2017/embedded-walls';

export { buildingConcrete, buildingLoads, buildingSeismic, buildingSteel, embeddedWalls, ppiug, seismicSteel };

export const buildingFactors: readonly Readonly<Record<string, Factor>>[] = [buildingSteel.phi, buildingConcrete.phi];
export const buildingStandards: readonly { readonly provisions: Readonly<Record<string, Provision>> }[] = [
  buildingSeismic,
  buildingLoads,
  ppiug,
  buildingSteel,
  seismicSteel,
  buildingConcrete,
  embeddedWalls,
];

import type { Factor, Provision } from '@bentang/sheet';
import * as aashto from './aashto-lrfd-2017';
import * as aashtoSteel from './aashto-lrfd-2017/steel';
import * as bearings from './bms-1992';
import * as olderConcrete from './bms-1992/shear';
import * as scour from './hec-18';
import * as pavement from './mdp-2017';
import * as pci from './pci';
import * as railway from './pm-60-2012';
import * as ppiug from './ppiug-1983';
import * as loads2005 from './rsni-t-02-2005';
import * as trussLoads2005 from './rsni-t-02-2005/trusses';
import * as steelBridge from './rsni-t-03-2005';
import * as trussBridge from './rsni-t-03-2005/trusses';
import * as concrete from './rsni-t-12-2004';
import { steel2002 } from './sni-03-1729-2002';
import * as loads2016 from './sni-1725-2016';
import * as buildingSeismic from './sni-1726-2019';
import * as buildingLoads from './sni-1727-2020';
import { steel2020 } from './sni-1729-2020';
import * as buildingSteel from './sni-1729-2020/building';
import * as seismic from './sni-2833-2016';
import * as anchors from './sni-2847-2013/anchors';
import * as buildingConcrete from './sni-2847-2019';
import * as seismicSteel from './sni-7860-2020';
import * as ground from './sni-8460-2017';
import * as embeddedWalls from './sni-8460-2017/embedded-walls';
import * as spunPiles from './spun-piles';
import type { SteelCode } from './steel';
import * as steelBearings from './steel-bearings';
import * as gussets from './steel/gusset';
import * as rolledSections from './steel/rolled';
import * as transit from './transit-guides';

export type SteelEdition = '2002' | '2020';

export const steelCodes: Readonly<Record<SteelEdition, SteelCode>> = { '2002': steel2002, '2020': steel2020 };

/** Every factor that a project may override. Project files name them by id. */
export const allFactors: readonly Factor[] = [
  loads2016.loadFactors,
  loads2005.loadFactors,
  concrete.phi,
  steel2002.phi,
  steel2020.phi,
  steelBridge.phi,
  aashto.loadFactors,
  aashto.phi,
  ground.safetyFactors,
  railway.loadFactors,
  aashtoSteel.phi,
  anchors.phi,
  trussBridge.phi,
  trussLoads2005.loadFactors,
  buildingSteel.phi,
  buildingConcrete.phi,
].flatMap((factors) => Object.values<Factor>(factors));

export const allProvisions: readonly Provision[] = [
  loads2016,
  loads2005,
  seismic,
  concrete,
  steel2002,
  steel2020,
  steelBridge,
  aashto,
  bearings,
  pci,
  ground,
  spunPiles,
  pavement,
  scour,
  railway,
  transit,
  aashtoSteel,
  steelBearings,
  anchors,
  olderConcrete,
  trussBridge,
  trussLoads2005,
  gussets,
  rolledSections,
  buildingSeismic,
  buildingLoads,
  ppiug,
  buildingSteel,
  seismicSteel,
  buildingConcrete,
  embeddedWalls,
  { provisions: Object.values(pci.sections).map(({ provision }) => provision) },
].flatMap(({ provisions }) => Object.values<Provision>(provisions));

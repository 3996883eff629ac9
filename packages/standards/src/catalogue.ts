import type { Factor, Provision } from '@bentang/sheet';
import * as aashto from './aashto-lrfd-2017';
import * as bearings from './bms-1992';
import { buildingFactors, buildingStandards } from './lists-building';
import * as scour from './hec-18';
import { railFactors, railStandards } from './lists-rail';
import { trussFactors, trussStandards } from './lists-truss';
import * as pavement from './mdp-2017';
import * as pci from './pci';
import * as loads2005 from './rsni-t-02-2005';
import * as steelBridge from './rsni-t-03-2005';
import * as concrete from './rsni-t-12-2004';
import { steel2002 } from './sni-03-1729-2002';
import * as loads2016 from './sni-1725-2016';
import { steel2020 } from './sni-1729-2020';
import * as seismic from './sni-2833-2016';
import * as ground from './sni-8460-2017';
import * as spunPiles from './spun-piles';
import type { SteelCode } from './steel';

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
  ...railFactors,
  ...trussFactors,
  ...buildingFactors,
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
  ...railStandards,
  ...trussStandards,
  ...buildingStandards,
].flatMap(({ provisions }) => Object.values<Provision>(provisions));

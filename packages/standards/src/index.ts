export * as aashto from './aashto-lrfd-2017';
export { allFactors, allProvisions, steelCodes, type SteelEdition } from './catalogue';
export * as loads2005 from './rsni-t-02-2005';
export * as steelBridge from './rsni-t-03-2005';
export { fatigue2020 } from './sni-1729-2020';
export * from './steel';

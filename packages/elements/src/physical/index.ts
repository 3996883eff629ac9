export { STEEL_DENSITY, trades, type Trade, type TradeUnit } from './trades';
export type * from './types';

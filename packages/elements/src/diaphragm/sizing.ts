import { freeBundles, freeStirrups, strongerConcrete, UNNEEDED_STIRRUPS } from '../reinforced/sizing';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [...freeBundles('bottom', 'top'), ...freeStirrups('stirrups'), ...strongerConcrete],
  mayLapse: UNNEEDED_STIRRUPS,
};

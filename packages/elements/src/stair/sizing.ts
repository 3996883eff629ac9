import { freeSection, freeStuds } from '../sizing/steel';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [...freeSection('section'), ...freeSection('support.section'), ...freeStuds('action.studs')],
  detailing: /^steps\./,
};

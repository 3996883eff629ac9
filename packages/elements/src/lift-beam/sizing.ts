import { freeSection } from '../sizing/steel';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [...freeSection('section')],
};

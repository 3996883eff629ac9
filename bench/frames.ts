import type { Figure } from './measure';

export function frames(): Figure[] {
  return [];
}

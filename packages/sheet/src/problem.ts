import { ancestry, type Quantity } from './quantity';
import type { Text } from './text';

/** Why there is no result. */
export interface Problem {
  /** The input at fault, such as `web.thickness`; empty when no single one is. */
  readonly path: string;
  readonly message: Text;
  /** The element that holds that input, where it is not the one being calculated. */
  readonly element?: string;
}

/** Stops a calculation that cannot give a trustworthy number. */
export class CalculationProblem extends Error {
  override name = 'CalculationProblem';

  constructor(readonly problem: Problem) {
    super(problem.message.en);
  }
}

/** A problem on the input that gave `blamed`, or the nearest input that it rests on. */
export function problemAt(blamed: Quantity, message: Text): Problem {
  for (const { origin, element } of ancestry([blamed])) {
    if (origin.kind === 'input') return { element, path: origin.path, message };
  }
  return { path: blamed.origin.kind === 'choice' ? blamed.origin.path : '', message };
}

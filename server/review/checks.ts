import type { ElementSummary } from '@bentang/project';
import type { CheckSummary } from '@bentang/sheet';
import { keyOfCheck, namedChecks, type CheckRef } from './state';

export type LocatedCheck = CheckSummary & CheckRef;

/** Every check of a calculation, by `keyOfCheck`. */
export function checksOf(
  calculation: { readonly elements: readonly ElementSummary[] } | undefined,
): Map<string, LocatedCheck> {
  const all = (calculation?.elements ?? []).flatMap((element) =>
    namedChecks(element).map((check) => ({ ...check, elementId: element.id, checkId: check.id })),
  );
  return new Map(all.map((check) => [keyOfCheck(check), check]));
}

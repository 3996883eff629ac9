import { isRecord } from '@bentang/elements/fields';
import { digest } from '@bentang/sheet';
import type { Claim } from './claims/claim';

export const FORMAT = 1;
export const MAX_ELEMENTS = 500;
export const MAX_NAME_LENGTH = 120;
/** No point, so that `girder.web.depth` splits one way only. */
export const ELEMENT_ID = /^[A-Za-z0-9][\w-]{0,63}$/;

export interface ProjectElement {
  readonly id: string;
  readonly kind: string;
  readonly name: string;
  /** Unchecked: a bad input is a problem of its element, not of the file. A link is an element's id. */
  readonly inputs: Record<string, unknown>;
  readonly notes?: string;
  /** Paths of the inputs that are assumptions and not from the source of the design. */
  readonly assumed?: readonly string[];
}

export interface ProjectContent {
  readonly notes?: string;
  readonly elements: readonly ProjectElement[];
}

export interface ProjectFile extends ProjectContent {
  readonly format: typeof FORMAT;
  readonly name: string;
  /** They travel with the file, but are no part of its content. */
  readonly claims?: readonly Claim[];
}

function sorted(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sorted);
  if (!isRecord(value)) return value;
  return {
    entries: Object.keys(value)
      .sort()
      .map((key) => [key, sorted(value[key])]),
  };
}

const keys = new WeakMap<ProjectElement, string>();

/** Equal for two elements that calculate alike, given the same linked elements. */
export function elementKey(element: ProjectElement): string {
  const key = keys.get(element) ?? digest([element.id, element.kind, sorted(element.inputs)]);
  keys.set(element, key);
  return key;
}

/** Tells whether a result belongs to the inputs on screen. Names and notes are not in it. */
export function inputsHash({ elements }: ProjectContent): string {
  return digest(elements.map(elementKey));
}

/** An element's name, or its id if it is gone. */
export function nameOf(
  { elements }: { readonly elements: readonly Pick<ProjectElement, 'id' | 'name'>[] },
  id: string,
): string {
  return elements.find((element) => element.id === id)?.name ?? id;
}

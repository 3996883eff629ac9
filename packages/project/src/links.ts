import type { KindDeclaration } from '@bentang/elements';
import { valuesOf } from './inputs';
import type { ProjectContent, ProjectElement } from './project';

/** The ids that an element links to. */
export function linksOf({ kind, inputs }: ProjectElement, kinds: readonly KindDeclaration[]): string[] {
  const values = valuesOf(kinds.find(({ id }) => id === kind)?.inputs ?? {}, inputs);
  const targets = values.flatMap(([, { type }, value]) => (type === 'link' && typeof value === 'string' ? value : []));
  return [...new Set(targets)];
}

/** The elements that rest on `id`, directly or through others, in the project's order. */
export function dependantsOf(
  { elements }: ProjectContent,
  id: string,
  kinds: readonly KindDeclaration[],
): ProjectElement[] {
  const links = elements.map((element) => ({ from: element.id, to: linksOf(element, kinds) }));
  const reached = new Set([id]);
  for (const target of reached) for (const { from, to } of links) if (to.includes(target)) reached.add(from);
  return elements.filter((element) => element.id !== id && reached.has(element.id));
}

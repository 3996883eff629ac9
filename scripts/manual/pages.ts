import { initialInputs, kinds } from '@bentang/elements';
import { evaluateProject, type ElementResult } from '@bentang/project';
import { coveragePage } from './coverage';
import { indexPage, kindPage } from './elements';

export const DOCS = new URL('../../docs/', import.meta.url);

/** One new element of every kind, linked to one another. */
export function newElements(): ElementResult[] {
  return evaluateProject({
    elements: kinds.map(({ id, inputs }) => ({
      id,
      kind: id,
      name: id,
      inputs: initialInputs(inputs, ([kind]) => kind),
    })),
  });
}

/** The generated pages of the manual, by their paths in docs/. */
export function generatedPages(results: readonly ElementResult[]): Map<string, string> {
  const pages = new Map([
    ['elements.md', indexPage()],
    ['coverage.md', coveragePage()],
  ]);
  for (const kind of kinds) {
    const result = results.find(({ id }) => id === kind.id);
    if (result?.status !== 'ok') throw new Error(`A new ${kind.id} has no result`);
    pages.set(`elements/${kind.id}.md`, kindPage(kind, result));
  }
  return pages;
}

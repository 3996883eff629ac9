import { InputError, type ProjectContent } from '@bentang/project';
import { isReport, type Extent, type Format } from './formats';
import { reportOf } from './report';
import type { Source } from './source';

export interface Exported {
  readonly bytes: Uint8Array;
  readonly warnings: readonly string[];
}

const plain = (content: Uint8Array | string): Exported => ({
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
  warnings: [],
});

/** Each writer is loaded when it is needed: some are large. */
const WRITERS: Readonly<Record<Format, (source: Source, extent: Extent) => Promise<Exported>>> = {
  pdf: async (source, extent) => (await import('./pdf')).pdfOf(reportOf(source, extent)),
  docx: async (source, extent) => plain(await (await import('./word')).wordOf(reportOf(source, extent))),
  xlsx: async (source, { elements }) => plain((await import('./workbook')).workbookOf(source, elements)),
  dxf: async (source, { elements }) => plain((await import('./dxf')).dxfOf(source, elements)),
  ifc: async (source) => plain((await import('./ifc')).ifcOf(source)),
};

export function checkExtent(format: Format, project: ProjectContent, { elements, summary, claims }: Extent): void {
  const ids = project.elements.map(({ id }) => id);
  const unknown = elements?.find((id) => !ids.includes(id));
  if (unknown !== undefined)
    throw new InputError(`There is no element "${unknown}". The project has: ${ids.join(', ')}.`);
  if (elements && format === 'ifc')
    throw new InputError('An IFC model is of the whole project, so no elements can be chosen.');
  if (summary && !isReport(format)) throw new InputError('Only a report has a summary: pdf or docx.');
  if (claims && !isReport(format)) throw new InputError('Only a report has an annex of claims: pdf or docx.');
}

export async function exportAs(format: Format, source: Source, extent: Extent = {}): Promise<Exported> {
  checkExtent(format, source.project, extent);
  return WRITERS[format](source, extent);
}

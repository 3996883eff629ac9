// What can be exported. The browser imports this file too.

export const MEDIA_TYPES = {
  pdf: 'application/pdf',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  dxf: 'image/vnd.dxf',
  ifc: 'application/x-step',
} as const;

export type Format = keyof typeof MEDIA_TYPES;
export const formats = Object.keys(MEDIA_TYPES) as [Format, ...Format[]];

export interface Extent {
  /** Without them, every element. */
  readonly elements?: readonly string[];
  /** A report without inputs, drawings and working. */
  readonly summary?: boolean;
  /** A report with an annex of the project's claims. */
  readonly claims?: boolean;
}

export const isReport = (format: Format): boolean => format === 'pdf' || format === 'docx';

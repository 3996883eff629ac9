import type { Language, Notation } from '@bentang/sheet';
import type { Picture } from '../pictures/picture';

// A report as the PDF and the Word file both show it.

export const TONES = { pass: '17734a', fail: 'b92222', warn: '8a5200', muted: '5a6577' } as const;
export type Tone = keyof typeof TONES;

export type Span =
  string | { readonly text: string; readonly tone?: Tone; readonly isBold?: boolean } | { readonly math: Notation };
export type Line = readonly Span[];
export type Cell = Span | Line;

export interface Table {
  readonly type: 'table';
  /** Shares of the page's width. */
  readonly widths: readonly number[];
  /** The columns of numbers. */
  readonly right?: readonly number[];
  readonly head?: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export type Block =
  | { readonly type: 'heading'; readonly level: 1 | 2 | 3; readonly text: string; readonly startsPage?: boolean }
  | { readonly type: 'text'; readonly line: Line }
  | Table
  | { readonly type: 'figure'; readonly picture: Picture; readonly caption: string }
  | {
      readonly type: 'step';
      readonly label: string;
      readonly clause: string;
      readonly lines: readonly Line[];
      readonly isCheck?: boolean;
    };

export interface Report {
  readonly language: Language;
  readonly kind: string;
  readonly title: string;
  /** On every page. */
  readonly status: string;
  /** Written across every page of a draft. */
  readonly watermark?: string;
  readonly cover: readonly Block[];
  readonly contents: string;
  readonly body: readonly Block[];
}

/** The width of the text on A4, in a picture's pixels. */
export const PAGE_PIXELS = 660;

export const lineOf = (cell: Cell): Line => [cell].flat();
export const paragraph = (...line: Span[]): Block => ({ type: 'text', line });
export const heading = (level: 1 | 2 | 3, text: string): Block => ({ type: 'heading', level, text });
export const muted = (text: string): Span => ({ text, tone: 'muted' });

/** Nothing, if there are no rows. */
export const table = (layout: Omit<Table, 'type' | 'rows'>, rows: Table['rows']): Block[] =>
  rows.length > 0 ? [{ type: 'table', ...layout, rows }] : [];

/** Nothing, if there is nothing to put under the heading. */
export const titled = (level: 1 | 2 | 3, title: string, blocks: readonly Block[]): Block[] =>
  blocks.length > 0 ? [heading(level, title), ...blocks] : [];

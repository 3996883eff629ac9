import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import { codeOf, fontFiles, Glyphs } from '../fonts';
import { BLEED, svgOf } from '../pictures/svg';
import { lineOf, PAGE_PIXELS, type Block, type Cell, type Report, type Span, type Table } from '../report/blocks';
import { sayIn } from '../words';
import { printable } from '../xml';
import { mathOf, quoted } from './math';
import { TEMPLATE } from './template';

/** No such folder exists, so Typst can read nothing but the pictures that it is handed. */
const WORKSPACE = resolve('/bentang-report');

/** In characters. A row with more may be taller than a page, so it is allowed to break. */
const LONG_CELL = 600;

/** A word too long for a cell gets places to break. */
const wrappable = (words: string): string => words.replace(/\S{33,}/gu, (word) => [...word].join('\u200b'));

class Writer {
  readonly pictures: string[] = [];
  readonly glyphs = new Glyphs();

  constructor(private readonly report: Report) {}

  readonly words = (words: string): string => quoted(wrappable(this.glyphs.cover(printable(words))));

  readonly block = (block: Block): string => {
    switch (block.type) {
      case 'heading':
        return `${block.startsPage ? '#pagebreak(weak: true)' : ''}#heading(level: ${block.level}, ${this.words(block.text)})`;
      case 'text':
        return `#block(sticky: ${String(block.line.some((span) => typeof span === 'object' && 'isBold' in span))})${this.content(block.line)}`;
      case 'table':
        return this.table(block);
      case 'figure': {
        const number = this.pictures.push(this.glyphs.cover(svgOf(block.picture))) - 1;
        const share = (block.picture.width + 2 * BLEED) / (PAGE_PIXELS + 2 * BLEED);
        return `#picture("/${number}.svg", ${(100 * share).toFixed(1)}%, ${quoted(this.glyphs.cover(printable(block.caption)))})`;
      }
      case 'step': {
        const body = block.lines.flatMap((line, i) => (i > 0 ? ['\n', ...line] : line));
        return `#${block.isCheck ? 'check' : 'step'}(${this.words(block.label)}, ${this.words(block.clause)})${this.content(body)}`;
      }
    }
  };

  private readonly span = (span: Span): string => {
    if (typeof span === 'string') return span && `#${this.words(span)};`;
    if ('math' in span) return mathOf(span.math, this.report.language);
    return `#text(${span.tone ? `${span.tone}, ` : ''}${span.isBold ? 'weight: "bold", ' : ''}${this.words(span.text)});`;
  };

  private readonly content = (cell: Cell): string => `[${lineOf(cell).map(this.span).join('')}]`;

  private readonly cell = (cell: Cell): string => {
    const content = this.content(cell);
    return content.length > LONG_CELL || content.split('\\n').length > 20
      ? `table.cell(breakable: true)${content}`
      : content;
  };

  private table({ widths, right = [], head, rows }: Table): string {
    const columns = widths.map((width) => `${width}fr,`).join('');
    const align = widths.map((_, i) => (right.includes(i) ? 'right,' : 'left,')).join('');
    const header = head ? `table.header(${head.map((text) => this.content({ text, isBold: true })).join(',')}),` : '';
    return `#table(columns: (${columns}), align: (${align}), ${header}\n${rows.map((row) => row.map(this.cell).join(',')).join(',\n')})`;
  }
}

export function pdfOf(report: Report): { bytes: Uint8Array; warnings: string[] } {
  const writer = new Writer(report);
  const { language, kind, title: name, status, watermark } = report;
  const names = Object.entries({ language, kind, name, status, watermark }).map(
    ([key, value]) => `#let ${key} = ${value === undefined ? 'none' : writer.words(value)}`,
  );
  const [cover = [], body = []] = [report.cover, report.body].map((blocks) => blocks.map(writer.block));
  const { missing } = writer.glyphs;
  const warnings = missing.size > 0 ? [sayIn(language)('noGlyph', { list: [...missing].map(codeOf).join(', ') })] : [];
  const mainFileContent = [
    ...names,
    TEMPLATE,
    ...cover,
    ...warnings.map((warning) => `#par(text(warn, ${quoted(warning)}))`),
    `#pagebreak()#outline(title: ${writer.words(report.contents)}, depth: 2)#pagebreak()`,
    ...body,
  ].join('\n');

  const compiler = NodeCompiler.create({
    workspace: WORKSPACE,
    fontArgs: [{ fontBlobs: fontFiles().map((file) => readFileSync(file)) }],
  });
  for (const [i, svg] of writer.pictures.entries()) compiler.mapShadow(join(WORKSPACE, `${i}.svg`), Buffer.from(svg));
  const compiled = compiler.compile({ mainFileContent });
  const faults = compiled.takeError();
  if (!compiled.result)
    throw new Error(`Typst refused the report: ${JSON.stringify(faults && compiler.fetchDiagnostics(faults))}`);
  const bytes = compiler.pdf(compiled.result, { pdfTags: false });
  // Typst's cache outlives the compiler.
  compiler.evictCache(0);
  return { bytes, warnings };
}

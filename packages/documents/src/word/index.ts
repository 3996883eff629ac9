import { Resvg } from '@resvg/resvg-js';
import {
  BookmarkEnd,
  BookmarkStart,
  BorderStyle,
  Document,
  Footer,
  Header,
  ImageRun,
  Packer,
  PageNumber,
  PageReference,
  Paragraph,
  Tab,
  Table,
  TableCell,
  TableRow,
  TextRun,
  type IParagraphStyleOptions,
  type ParagraphChild,
} from 'docx';
import type { Language } from '@bentang/sheet';
import { fontFiles } from '../fonts';
import type { Picture } from '../pictures/picture';
import { svgOf } from '../pictures/svg';
import { lineOf, TONES, type Block, type Cell, type Report, type Table as TableBlock } from '../report/blocks';
import { printable } from '../xml';
import { equationsOf } from './math';

/** Of the text on A4, in twentieths of a point. */
const WIDTH = 9922;
const ACCENT = '1d4e89';
const RULE = { style: BorderStyle.SINGLE, size: 4, color: 'c5ccd6' };
const NO_RULE = { style: BorderStyle.NONE, size: 0 };
const RIGHT_TAB = [{ type: 'right', position: WIDTH }] as const;
const PIXELS_PER_DOT = 2.5;

const STYLES: IParagraphStyleOptions[] = [
  { id: 'Cell', name: 'Cell', run: { size: 16 }, paragraph: { spacing: { before: 30, after: 30 } } },
  { id: 'Step', name: 'Step', run: { size: 16 }, paragraph: { keepNext: true, spacing: { before: 100, after: 20 } } },
  { id: 'Working', name: 'Working', paragraph: { indent: { left: 200 }, spacing: { after: 20 } } },
  { id: 'Margin', name: 'Margin', run: { size: 15, color: TONES.muted } },
];

function runsOf(cell: Cell, language: Language): ParagraphChild[] {
  return lineOf(cell).flatMap((span): ParagraphChild[] => {
    if (typeof span === 'object' && 'math' in span)
      return equationsOf(span.math, language).map((piece) =>
        typeof piece === 'string' ? new TextRun(piece) : (piece as ParagraphChild),
      );
    const { text, tone, isBold } = typeof span === 'string' ? { text: span, tone: undefined, isBold: undefined } : span;
    return printable(text)
      .split('\n')
      .map((line, i) => new TextRun({ text: line, break: Math.min(i, 1), bold: isBold, color: tone && TONES[tone] }));
  });
}

function tableOf({ widths, right = [], head, rows }: TableBlock, language: Language): Table {
  const total = widths.reduce((sum, width) => sum + width, 0);
  const row = (cells: readonly Cell[], tableHeader?: boolean): TableRow =>
    new TableRow({
      tableHeader,
      cantSplit: true,
      children: cells.map(
        (cell, i) =>
          new TableCell({
            children: [
              new Paragraph({
                style: 'Cell',
                alignment: right.includes(i) ? 'right' : undefined,
                children: runsOf(cell, language),
              }),
            ],
          }),
      ),
    });
  return new Table({
    layout: 'fixed',
    width: { size: WIDTH, type: 'dxa' },
    margins: { left: 60, right: 60 },
    columnWidths: widths.map((width) => Math.round((WIDTH * width) / total)),
    borders: {
      top: NO_RULE,
      left: NO_RULE,
      right: NO_RULE,
      insideVertical: NO_RULE,
      bottom: RULE,
      insideHorizontal: RULE,
    },
    rows: [
      ...(head
        ? [
            row(
              head.map((text) => ({ text, isBold: true })),
              true,
            ),
          ]
        : []),
      ...rows.map((cells) => row(cells)),
    ],
  });
}

function imageOf(picture: Picture, caption: string): ImageRun {
  const font = { fontFiles: fontFiles(), loadSystemFonts: false };
  const image = new Resvg(svgOf(picture), {
    font,
    background: 'white',
    fitTo: { mode: 'zoom', value: PIXELS_PER_DOT },
  }).render();
  const scale = 0.98 / PIXELS_PER_DOT;
  const transformation = { width: image.width * scale, height: image.height * scale };
  return new ImageRun({ type: 'png', data: image.asPng(), transformation, altText: { name: printable(caption) } });
}

function partsOf(block: Block, language: Language, index = 0): (Paragraph | Table)[] {
  switch (block.type) {
    case 'heading': {
      const numbering = { reference: 'headings', level: block.level - 1 };
      return [
        new Paragraph({
          heading: `Heading${block.level}`,
          numbering,
          keepNext: true,
          pageBreakBefore: block.startsPage,
          children: [
            new BookmarkStart(`part${index}`, index),
            ...runsOf(block.text, language),
            new BookmarkEnd(index),
          ] as ParagraphChild[],
        }),
      ];
    }
    case 'text':
      return [new Paragraph({ children: runsOf(block.line, language) })];
    case 'table':
      // Word joins two tables that touch.
      return [tableOf(block, language), new Paragraph({ style: 'Cell' })];
    case 'figure':
      return [
        new Paragraph({ alignment: 'center', keepNext: true, children: [imageOf(block.picture, block.caption)] }),
        new Paragraph({ alignment: 'center', style: 'Margin', children: runsOf(block.caption, language) }),
      ];
    case 'step': {
      const shading = block.isCheck ? { fill: 'f4f6f9' } : undefined;
      const clause = new TextRun({ children: [new Tab(), block.clause], color: TONES.muted, size: 14 });
      return [
        new Paragraph({
          style: 'Step',
          shading,
          tabStops: RIGHT_TAB,
          children: [...runsOf({ text: block.label, isBold: block.isCheck }, language), clause],
        }),
        // After a run of text, an equation stays in its line and is not centred.
        ...block.lines.map(
          (line) => new Paragraph({ style: 'Working', shading, children: runsOf([' ', ...line], language) }),
        ),
      ];
    }
  }
}

export function wordOf({
  language,
  kind,
  title,
  status,
  watermark,
  cover,
  contents,
  body,
}: Report): Promise<Uint8Array> {
  const margin = (...children: TextRun[]): { children: Paragraph[] } => ({
    children: [new Paragraph({ style: 'Margin', tabStops: RIGHT_TAB, children })],
  });
  const headingStyle = (size: number): object => ({
    run: { size, bold: true, color: ACCENT },
    paragraph: { spacing: { before: 240, after: 100 } },
  });
  const levels = ['%1', '%1.%2', '%1.%2.%3'].map(
    (text, level) => ({ level, text, format: 'decimal', suffix: 'space' }) as const,
  );
  const chapters = body.flatMap((block, index) =>
    block.type === 'heading' && block.level === 1 ? { text: block.text, index } : [],
  );
  const entries = chapters.map(
    ({ text, index }, i) =>
      new Paragraph({
        tabStops: [{ ...RIGHT_TAB[0], leader: 'dot' }],
        children: [
          ...runsOf(`${i + 1} ${text}`, language),
          new TextRun({ children: [new Tab()] }),
          new PageReference(`part${index}`),
        ],
      }),
  );
  const document = new Document({
    title: printable(title),
    creator: 'Bentang',
    numbering: { config: [{ reference: 'headings', levels }] },
    styles: {
      default: {
        document: {
          run: { font: 'Arial', size: 18, language: { value: language === 'id' ? 'id-ID' : 'en-GB' } },
          paragraph: { spacing: { after: 100 } },
        },
        heading1: headingStyle(28),
        heading2: headingStyle(22),
        heading3: headingStyle(19),
        title: { run: { size: 44, bold: true }, paragraph: { spacing: { after: 700 } } },
      },
      paragraphStyles: STYLES,
    },
    sections: [
      {
        properties: { page: { margin: { left: 1134, right: 850, top: 1250, bottom: 1020 } } },
        headers: {
          default: new Header(
            margin(
              new TextRun(printable(title)),
              new TextRun({ children: [new Tab(), status], bold: true, color: watermark && TONES.fail }),
            ),
          ),
        },
        footers: {
          default: new Footer(
            margin(new TextRun({ children: [kind, new Tab(), PageNumber.CURRENT, ' / ', PageNumber.TOTAL_PAGES] })),
          ),
        },
        children: [
          new Paragraph({
            spacing: { before: 2200 },
            children: [new TextRun({ text: kind, size: 26, color: ACCENT })],
          }),
          new Paragraph({ heading: 'Title', children: runsOf(title, language) }),
          ...cover.flatMap((block) => partsOf(block, language)),
          new Paragraph({
            pageBreakBefore: true,
            children: [new TextRun({ text: contents, size: 28, bold: true, color: ACCENT })],
          }),
          ...entries,
          ...body.flatMap((block, i) =>
            partsOf(i === 0 && block.type === 'heading' ? { ...block, startsPage: true } : block, language, i),
          ),
        ],
      },
    ],
  });
  return Packer.toBuffer(document);
}

import { strToU8, zipSync } from 'fflate';
import { escaped } from '../xml';

// The little of SpreadsheetML that a calculation needs.

/** A font, a fill and a number format, by their places in `STYLES_XML`. */
const STYLES = {
  plain: [0, 0, 0],
  bold: [1, 0, 0],
  head: [1, 2, 0],
  input: [2, 3, 0],
  fixed: [0, 2, 0],
  warning: [3, 0, 0],
  muted: [4, 0, 0],
  ratio: [0, 0, 2],
} as const;
export type Style = keyof typeof STYLES;

export interface Cell {
  /** Of a formula, the value that it has until it is recalculated. A string is never read as a formula. */
  readonly value: string | number;
  readonly formula?: string;
  readonly style?: Style;
}

export type Row = readonly (Cell | string | undefined)[];

export interface Worksheet {
  readonly name: string;
  /** In characters. */
  readonly widths: readonly number[];
  readonly frozenRows: number;
  readonly rows: readonly Row[];
}

const LONGEST_FORMULA = 8192;
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const styleNames = Object.keys(STYLES);

const font = (colour: string, isBold = false): string =>
  `<font>${isBold ? '<b/>' : ''}<sz val="10"/><color rgb="FF${colour}"/><name val="Arial"/></font>`;
const solid = (colour: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="FF${colour}"/></patternFill></fill>`;
const STYLES_XML = `<styleSheet ${MAIN}>
<fonts>${font('000000')}${font('000000', true)}${font('1D4E89')}${font('B92222', true)}${font('5A6577')}</fonts>
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>${solid('E3E7ED')}${solid('DCEBFF')}</fills>
<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>
<cellXfs>${Object.values(STYLES)
  .map(
    ([face, fill, format]) =>
      `<xf fontId="${face}" fillId="${fill}" numFmtId="${format}" borderId="0" xfId="0" applyFont="1" applyFill="1" applyNumberFormat="1"/>`,
  )
  .join('')}</cellXfs>
</styleSheet>`;

/** Excel reads `_x0041_` as a character, and a cell holds no more than this. */
const cellText = (words: string): string => escaped(words.slice(0, 32_000)).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');

function cellXml(cell: Row[number], column: number, row: number): string {
  if (!cell) return '';
  const { value, formula, style = 'plain' }: Cell = typeof cell === 'string' ? { value: cell } : cell;
  const start = `<c r="${String.fromCharCode(65 + column)}${row}" s="${styleNames.indexOf(style)}"`;
  if (formula && formula.length > LONGEST_FORMULA)
    throw new RangeError(`A formula of ${formula.length} characters is too long for Excel`);
  if (formula)
    return `${start}${typeof value === 'string' ? ' t="str"' : ''}><f>${escaped(formula)}</f><v>${cellText(String(value))}</v></c>`;
  return typeof value === 'number'
    ? `${start}><v>${value}</v></c>`
    : `${start} t="inlineStr"><is><t xml:space="preserve">${cellText(value)}</t></is></c>`;
}

function sheetXml({ widths, frozenRows, rows }: Worksheet): string {
  return `<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="${frozenRows}" topLeftCell="A${frozenRows + 1}" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.map((width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`).join('')}</cols>
<sheetData>${rows.map((cells, i) => `<row r="${i + 1}">${cells.map((cell, column) => cellXml(cell, column, i + 1)).join('')}</row>`).join('\n')}</sheetData>
<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>`;
}

/** Names that Excel takes: short, without its marks, and different in any case. */
export function sheetNames(wanted: readonly string[]): string[] {
  const taken = new Set(['history']);
  return wanted.map((words) => {
    const plain =
      words
        .replace(/[^\p{L}\p{N}\-_.,()+& ]|[\u{10000}-\u{10ffff}]/gu, ' ')
        .replace(/ +/g, ' ')
        .trim() || '-';
    let name = plain.slice(0, 31).trim();
    for (let i = 2; taken.has(name.toLowerCase()); i++) name = `${plain.slice(0, 26).trim()} ${i}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

export function workbookFile(sheets: readonly Worksheet[]): Uint8Array {
  const parts = [
    ...sheets.map((sheet, i) => ({ type: 'worksheet', path: `worksheets/sheet${i + 1}.xml`, xml: sheetXml(sheet) })),
    { type: 'styles', path: 'styles.xml', xml: STYLES_XML },
  ];
  const relations = (targets: readonly { type: string; path: string }[]): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets.map(({ type, path }, i) => `<Relationship Id="rId${i + 1}" Type="${RELATION}/${type}" Target="${path}"/>`).join('')}</Relationships>`;
  const overrides = [{ type: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
    ({ type, path }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const listed = sheets.map(({ name }, i) => `<sheet name="${escaped(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`);
  const files: Record<string, string> = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${overrides.join('')}</Types>`,
    '_rels/.rels': relations([{ type: 'officeDocument', path: 'xl/workbook.xml' }]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets>${listed.join('')}</sheets><calcPr fullCalcOnLoad="1"/></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(parts),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  return zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, xml]) => [
        path,
        strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`),
      ]),
    ),
  );
}

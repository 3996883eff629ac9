import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import {
  openSource,
  previewImport,
  readContents,
  targetsOf,
  type Answers,
  type Format,
} from '@bentang/documents/imports';
import { initialInputs, kinds } from '@bentang/elements';

export const sample = (name: string) => readFileSync(new URL(`../samples/${name}`, import.meta.url), 'utf8');

const open = (file: string | Uint8Array) => openSource(typeof file === 'string' ? strToU8(file) : file);

export async function read<F extends Format>(format: F, file: string | Uint8Array, answers?: Answers) {
  return readContents(format, await open(file), answers);
}

/** What a file would put into a new element of a kind, by the last name in each path. */
export async function placed(kind: string, format: Format, file: string, answers?: Answers, changes = {}) {
  const { inputs } = kinds.find(({ id }) => id === kind)!;
  const target = targetsOf(inputs, { ...initialInputs(inputs), ...changes }).find((each) => each.format === format)!;
  const preview = previewImport(await open(file), target, answers);
  return {
    set: Object.fromEntries(preview.result?.map(({ path, value }) => [path.at(-1), value]) ?? []),
    problem: preview.problem?.en,
    warnings: preview.warnings.map(({ en }) => en).join('\n'),
  };
}

/** The least that is an .xlsx file. `extra` is more of each sheet's XML. */
export function workbook(sheets: Record<string, (string | number)[][]>, extra = '') {
  const names = Object.keys(sheets);
  const cell = (value: string | number, at: string) =>
    typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const rows = (lines: (string | number)[][]) =>
    lines
      .map(
        (line, i) =>
          `<row r="${i + 1}">${line.map((value, k) => cell(value, 'ABCDEFGH'[k]! + (i + 1))).join('')}</row>`,
      )
      .join('');
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${relations}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="${relations}/worksheet" Target="worksheets/sheet${i}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet><sheetData>${rows(sheets[name]!)}${extra}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

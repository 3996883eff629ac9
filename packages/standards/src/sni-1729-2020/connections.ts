import { bandRow, text, type NumericTable } from '@bentang/sheet';
import type { SteelCode } from '../steel/code';
import { compositeLabel, studInConcrete } from '../steel/composite';
import { weldLabel } from '../steel/weld';
import { provisions } from './provisions';

const thinnerPart = text('Thinner part joined', 'Bagian tersambung yang lebih tipis');

const filletSizes: NumericTable = {
  title: text('Least fillet size, by the thinner part', 'Ukuran las sudut minimum, menurut bagian yang lebih tipis'),
  keyUnit: 'mm',
  rows: [
    [6, 3],
    [13, 5],
    [19, 6],
    [Infinity, 8],
  ],
};

export const compactWebLimit: SteelCode['compactWebLimit'] = (s, { E, fy }) =>
  s.under(provisions.composite).step('lambda_pw', '-', compositeLabel.compactWeb)`3.76 * sqrt(${E} / ${fy})`;

/** In a solid slab. */
export const studStrength: SteelCode['studStrength'] = (s, stud) =>
  s
    .under(provisions.studs)
    .step('Q_n', 'kN', compositeLabel.Qn)`min(${studInConcrete(stud)}, 0.75 * ${stud.Asc} * ${stud.fu})`;

export const minimumFillet: SteelCode['minimumFillet'] = (sheet, { top, bottom, tw }) => {
  const s = sheet.under(provisions.weldSize);
  const t = s.step('t', 'mm', thinnerPart)`min(${tw}, max(${top.t}, ${bottom.t}))`;
  return s.lookup('w_min', 'mm', weldLabel.minimumLeg, bandRow(filletSizes, t));
};

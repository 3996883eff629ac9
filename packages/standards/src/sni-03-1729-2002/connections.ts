import { bandRow, text, type NumericTable } from '@bentang/sheet';
import type { SteelCode } from '../steel/code';
import { compositeLabel, studInConcrete } from '../steel/composite';
import { weldLabel } from '../steel/weld';
import { provisions } from './provisions';

const thickerPart = text('Thicker part joined', 'Bagian tersambung yang lebih tebal');

const filletSizes: NumericTable = {
  title: text('Least fillet size, by the thicker part', 'Ukuran las sudut minimum, menurut bagian yang lebih tebal'),
  keyUnit: 'mm',
  rows: [
    [7, 3],
    [10, 4],
    [15, 5],
    [Infinity, 6],
  ],
};

export const compactWebLimit: SteelCode['compactWebLimit'] = (s, { fy }) =>
  s.under(provisions.composite).empirical('lambda_pw', '-', compositeLabel.compactWeb, ['MPa'])`1680 / sqrt(${fy})`;

export const studStrength: SteelCode['studStrength'] = (s, stud) =>
  s
    .under(provisions.studs)
    .step('Q_n', 'kN', compositeLabel.Qn)`min(${studInConcrete(stud)}, ${stud.Asc} * ${stud.fu})`;

export const minimumFillet: SteelCode['minimumFillet'] = (sheet, { top, bottom, tw }) => {
  const s = sheet.under(provisions.weldSize);
  const t = s.step('t', 'mm', thickerPart)`max(${top.t}, ${bottom.t}, ${tw})`;
  return s.lookup('w_min', 'mm', weldLabel.minimumLeg, bandRow(filletSizes, t));
};

import { bandRow, f, text, type Formula, type NumericTable, type Quantity, type Sheet } from '@bentang/sheet';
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

function leastLeg(sheet: Sheet, part: Formula): Quantity {
  const s = sheet.under(provisions.weldSize);
  const t = s.step('t', 'mm', thickerPart)`${part}`;
  return s.lookup('w_min', 'mm', weldLabel.minimumLeg, bandRow(filletSizes, t));
}

export const minimumFillet: SteelCode['minimumFillet'] = (s, { top, bottom, tw }) =>
  leastLeg(s, f`max(${top.t}, ${bottom.t}, ${tw})`);

export const welds: SteelCode['welds'] = {
  leastLeg: (s, t1, t2) => leastLeg(s, f`max(${t1}, ${t2})`),
  greatestLeg: (s, t) =>
    s
      .under(provisions.weldSize)
      .piecewise('w_max', 'mm', weldLabel.maximumLeg, [[f`${t} < 6.4[mm]`, f`${t}`], f`${t} - 1.6[mm]`]),
  effectiveLength: (s, length) =>
    s.under(provisions.weldLength).step('l_e', 'mm', weldLabel.effectiveLength)`${length}`,
};

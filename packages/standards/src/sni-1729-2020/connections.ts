import { bandRow, f, text, type Formula, type NumericTable, type Quantity, type Sheet } from '@bentang/sheet';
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

function leastLeg(sheet: Sheet, part: Formula): Quantity {
  const s = sheet.under(provisions.weldSize);
  const t = s.step('t', 'mm', thinnerPart)`${part}`;
  return s.lookup('w_min', 'mm', weldLabel.minimumLeg, bandRow(filletSizes, t));
}

export const minimumFillet: SteelCode['minimumFillet'] = (s, { top, bottom, tw }) =>
  leastLeg(s, f`min(${tw}, max(${top.t}, ${bottom.t}))`);

export const welds: SteelCode['welds'] = {
  leastLeg: (s, t1, t2) => leastLeg(s, f`min(${t1}, ${t2})`),
  greatestLeg: (s, t) =>
    s
      .under(provisions.weldSize)
      .piecewise('w_max', 'mm', weldLabel.maximumLeg, [[f`${t} < 6[mm]`, f`${t}`], f`${t} - 2[mm]`]),
  effectiveLength: (s, length, leg) =>
    s
      .under(provisions.weldLength)
      .piecewise('l_e', 'mm', weldLabel.effectiveLength, [
        [f`${length} / ${leg} <= 100`, f`${length}`],
        [f`${length} / ${leg} <= 300`, f`${length} * (1.2 - 0.002 * ${length} / ${leg})`],
        f`180 * ${leg}`,
      ]),
  direction: (angle) => f`1 + 0.5 * abs(sin(${angle}))^1.5`,
};

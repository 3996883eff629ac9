import { bandRow, f, namedRow, text, type NumericTable, type Quantity, type Sheet } from '@bentang/sheet';
import { bearingWithTearOut, boltLabel, greatestEdge, optionOf, resting, tabulatedPretension } from '../steel/bolts';
import type { Bolt, BoltRules, Pretensions } from '../steel/bolts';
import type { SteelCode } from '../steel/code';
import { plateLabel, tensionFace } from '../steel/plates';
import { phi, provisions } from './provisions';

const label = {
  ...boltLabel,
  Fnv: text('Nominal shear stress of the bolt', 'Tegangan geser nominal baut'),
  long: text('Reduction for a long joint', 'Reduksi sambungan panjang'),
  withShear: text('Tensile stress that the shear leaves', 'Tegangan tarik yang tersisa setelah geser'),
};

const SHEAR = { included: { A325: 372, A490: 469 }, excluded: { A325: 469, A490: 579 } };
const TENSION = { A325: 620, A490: 780 };

// prettier-ignore
export const pretensions: Pretensions = {
  A325: [[16, 91], [20, 142], [22, 176], [24, 205], [27, 267], [30, 326], [36, 475]],
  A490: [[16, 114], [20, 179], [22, 221], [24, 257], [27, 334], [30, 408], [36, 595]],
};

// prettier-ignore
const edges: NumericTable = {
  title: label.minEdge,
  keyUnit: 'mm',
  rows: [[16, 22], [20, 26], [22, 28], [24, 30], [27, 34], [30, 38], [36, 46]],
};

const shearStress = (s: Sheet, { grade, threads }: Bolt): Quantity =>
  resting(s, threads).lookup(
    'F_nv',
    'MPa',
    label.Fnv,
    namedRow({ title: label.Fnv, rows: SHEAR[optionOf(threads)] }, grade),
  );

export const bolts: BoltRules = {
  standardHole: (s, d) =>
    s
      .under(provisions.boltHoles)
      .piecewise('d_h', 'mm', label.dh, [[f`${d} < 24[mm]`, f`${d} + 2[mm]`], f`${d} + 3[mm]`]),

  holeWidth: (s, dh) => s.under(provisions.boltHoles).step('w', 'mm', label.w)`${dh} + 2[mm]`,

  shear(sheet, bolt, { planes, Lj }) {
    const s = sheet.under(provisions.bolts);
    const Fnv = shearStress(s, bolt);
    const stress = Lj
      ? f`${s.piecewise('k_r', '-', label.long, [[f`${Lj} > 950[mm]`, f`0.833`], f`1`])} * ${Fnv}`
      : Fnv;
    const Rn = s.step('R_n', 'kN', label.shear)`${planes} * ${stress} * ${bolt.Ab}`;
    return s.step('phi R_n', 'kN', label.phiShear)`${s.factor(phi.bolt)} * ${Rn}`;
  },

  bearing: (s, bolt, ply) => bearingWithTearOut(s.under(provisions.bolts), s.factor(phi.bolt), bolt, ply),

  tension(sheet, bolt, Vu) {
    const s = sheet.under(provisions.bolts);
    const factor = s.factor(phi.bolt);
    let stress = s.lookup('F_nt', 'MPa', label.ft, namedRow({ title: label.ft, rows: TENSION }, bolt.grade));
    if (Vu) {
      const fv = s.step('f_v', 'MPa', label.fv)`${Vu} / ${bolt.Ab}`;
      const left = f`1.3 * ${stress} - ${stress} * ${fv} / (${factor} * ${shearStress(s, bolt)})`;
      stress = s.step('F_nt,v', 'MPa', label.withShear)`max(0, min(${stress}, ${left}))`;
    }
    return s.step('phi T_n', 'kN', label.phiTension)`${factor} * ${stress} * ${bolt.Ab}`;
  },

  pretension: (s, bolt) => tabulatedPretension(s.under(provisions.pretension), pretensions, bolt),

  slipCoefficients: { title: label.mu, rows: { clean: 0.3, blasted: 0.5 } },

  limits(sheet, { d }, t) {
    const s = sheet.under(provisions.boltLayout);
    return {
      minSpacing: s.step('s_min', 'mm', label.minSpacing)`8 * ${d} / 3`,
      maxSpacing: s.step('s_max', 'mm', label.maxSpacing)`min(24 * ${t}, 305[mm])`,
      minEdge: s.lookup('e_min', 'mm', label.minEdge, bandRow(edges, d)),
      maxEdge: greatestEdge(s, t),
    };
  },
};

export const blockStrength: SteelCode['blockStrength'] = (s, block, { fy, fu }) =>
  s.step(
    'R_n',
    'kN',
    plateLabel.block,
  )`min(0.6 * ${fu} * ${block.Anv}, 0.6 * ${fy} * ${block.Agv}) + ${tensionFace(block, fu)}`;

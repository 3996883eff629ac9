import { f, namedRow, text, type NamedTable } from '@bentang/sheet';
import { pretensions as pretensions2020 } from '../sni-1729-2020/bolts';
import { provisions as provisions2020 } from '../sni-1729-2020/provisions';
import { bearingWithTearOut, boltLabel, greatestEdge, optionOf, resting, tabulatedPretension } from '../steel/bolts';
import type { BoltRules, EdgeCut, Pretensions, Threads } from '../steel/bolts';
import type { SteelCode } from '../steel/code';
import { plateLabel, tensionFace } from '../steel/plates';
import { phi, provisions } from './provisions';

const label = {
  ...boltLabel,
  r1: text('Factor for threads in shear', 'Faktor ulir pada geser'),
  r2: text('Factor for threads in shear with tension', 'Faktor ulir pada geser dan tarik'),
  roomy: text(
    'The bolts are far enough from the end and from each other not to tear out',
    'Baut cukup jauh dari ujung dan dari baut lain sehingga pelat tidak sobek',
  ),
  edge: text('Edge distance in bolt diameters', 'Jarak tepi dalam diameter baut'),
};

const shearFactors: NamedTable<Threads> = { title: label.r1, rows: { included: 0.4, excluded: 0.5 } };
const tensionFactors: NamedTable<Threads> = { title: label.r2, rows: { included: 1.9, excluded: 1.5 } };
const edges: NamedTable<EdgeCut> = { title: label.minEdge, rows: { hand: 1.75, machine: 1.5, rolled: 1.25 } };

/** M22, M27 and A490, which this edition does not list, take the values of 2020. */
// prettier-ignore
const pretensions: Pretensions = {
  A325: [[16, 95], [20, 145], [22, 176], [24, 210], [27, 267], [30, 335], [36, 490]],
  A490: pretensions2020.A490,
};

export const bolts: BoltRules = {
  standardHole: (s, d) =>
    s
      .under(provisions.boltHoles)
      .piecewise('d_h', 'mm', label.dh, [[f`${d} <= 24[mm]`, f`${d} + 2[mm]`], f`${d} + 3[mm]`]),

  holeWidth: (s, dh) => s.under(provisions.tension).step('w', 'mm', label.w)`${dh}`,

  shear(sheet, { threads, fub, Ab }, { planes }) {
    const s = sheet.under(provisions.bolts);
    const r1 = s.lookup('r_1', '-', label.r1, namedRow(shearFactors, threads));
    const Rn = s.step('R_n', 'kN', label.shear)`${planes} * ${r1} * ${fub} * ${Ab}`;
    return s.step('phi R_n', 'kN', label.phiShear)`${s.factor(phi.bolt)} * ${Rn}`;
  },

  /** Outside the range of its own formula this edition is silent, and tear-out is taken from 2020. */
  bearing(sheet, bolt, ply) {
    const { d, dh, fub, hole } = bolt;
    const factor = sheet.factor(phi.bolt);
    const roomy = f`${ply.end} >= 1.5 * ${dh} and ${ply.pitch} >= 3 * ${dh} and ${ply.rows} >= 2`;
    return sheet.under(provisions.bolts).branch('no-tear-out', label.roomy, roomy, {
      yes(s) {
        const crush = optionOf(hole) === 'slot-across' ? f`2.0` : f`2.4`;
        const Rn = resting(s, hole).step(
          'R_n',
          'kN',
          label.bearing,
        )`${crush} * ${d} * ${ply.t} * min(${ply.fu}, ${fub})`;
        const each = s.step('phi R_n', 'kN', label.phiBearing)`${factor} * ${Rn}`;
        return { end: each, inner: each };
      },
      no: (s) => bearingWithTearOut(s.under(provisions2020.bolts), factor, bolt, { ...ply, holesMayDeform: false }),
    });
  },

  /** The stresses under shear are those of A325, which are on the safe side for A490. */
  tension(sheet, { threads, fub, Ab }, Vu) {
    const s = sheet.under(provisions.bolts);
    let stress = f`0.75 * ${fub}`;
    if (Vu) {
      const fv = s.step('f_v', 'MPa', label.fv)`${Vu} / ${Ab}`;
      const r2 = s.lookup('r_2', '-', label.r2, namedRow(tensionFactors, threads));
      stress = f`max(0, min(${stress}, 621[MPa], 807[MPa] - ${r2} * ${fv}))`;
    }
    const ft = s.step('f_t', 'MPa', label.ft)`${stress}`;
    return s.step('phi T_n', 'kN', label.phiTension)`${s.factor(phi.bolt)} * ${ft} * ${Ab}`;
  },

  pretension: (s, bolt) => tabulatedPretension(s.under(provisions.slip), pretensions, bolt),

  slipCoefficients: { title: label.mu, rows: { clean: 0.35, blasted: 0.35 } },

  limits(sheet, { d }, t, edge) {
    const s = sheet.under(provisions.boltLayout);
    return {
      minSpacing: s.step('s_min', 'mm', label.minSpacing)`3 * ${d}`,
      maxSpacing: s.step('s_max', 'mm', label.maxSpacing)`min(15 * ${t}, 200[mm])`,
      minEdge: s.step('e_min', 'mm', label.minEdge)`${s.lookup('k_e', '-', label.edge, namedRow(edges, edge))} * ${d}`,
      maxEdge: greatestEdge(s, t),
    };
  },
};

/** The rule of AISC LRFD 1999, which practice uses with this edition. */
export const blockStrength: SteelCode['blockStrength'] = (s, block, { fy, fu }) => {
  const { Agv, Anv, Agt, Ant } = block;
  const torn = f`0.6 * ${fu} * ${Anv} + ${tensionFace(block, fu)}`;
  return s.piecewise('R_n', 'kN', plateLabel.block, [
    [f`${fu} * ${Ant} >= 0.6 * ${fu} * ${Anv}`, f`min(0.6 * ${fy} * ${Agv} + ${tensionFace(block, fu)}, ${torn})`],
    f`min(0.6 * ${fu} * ${Anv} + ${fy} * ${Agt}, ${torn})`,
  ]);
};

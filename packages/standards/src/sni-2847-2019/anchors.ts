import { f, text, type Comparison, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { basicBreakout, basicShearBreakout } from '../sni-2847-2013/anchors';
import { phi, provisions } from './provisions';

// Headed anchors cast in cracked concrete, without bars that help them.

const label = {
  ANc: text('Area of the cone at the surface', 'Luas kerucut jebol di permukaan'),
  edge: text('Reduction near an edge', 'Reduksi dekat tepi'),
  Ncbg: text('Breakout strength of the group in tension', 'Kuat jebol tarik kelompok angkur'),
  Npn: text('Pull-out strength of the heads', 'Kuat cabut kepala angkur'),
  Nsb: text('Blow-out strength at the side', 'Kuat jebol muka samping'),
  phiNn: text('Design resistance of the concrete in tension', 'Kuat tarik rencana beton'),
  Vcbg: text('Breakout strength of the row nearest the edge', 'Kuat jebol geser baris terdekat dengan tepi'),
  Vcpg: text('Pry-out strength of the group', 'Kuat ungkit kelompok angkur'),
  phiVn: text('Design resistance of the concrete in shear', 'Kuat geser rencana beton'),
  u: text('Tension and shear together', 'Gabungan tarik dan geser'),
  limit: text('Limit of the interaction', 'Batas interaksi'),
};

/** `edge` is from the outer anchors to the nearest face, and is taken on every side. `head` is a bearing area. */
export type Anchorage = Readonly<Record<'d' | 'hef' | 'head' | 'edge' | 'depth' | 'fc', Quantity>>;

/** Anchors that fill a rectangle `along` by `across`; a row has no `across`. */
export interface AnchorGroup extends Readonly<Record<'count' | 'along', Operand>> {
  readonly across?: Operand;
}

export function breakout(sheet: Sheet, { hef, edge, fc }: Anchorage, { count, along, across }: AnchorGroup): Quantity {
  const s = sheet.under(provisions.anchorTension);
  const Nb = basicBreakout(s, fc, hef);
  const reach = f`2 * min(${edge}, 1.5 * ${hef})`;
  const cone = f`(${along} + ${reach}) * ${across ? f`${across} + ${reach}` : reach}`;
  const ANc = s.step('A_Nc', 'mm2', label.ANc)`min(${cone}, ${count} * 9 * ${hef}^2)`;
  const psi = s.step('psi_ed', '-', label.edge)`min(1, 0.7 + 0.3 * ${edge} / (1.5 * ${hef}))`;
  return s.step('N_cbg', 'kN', label.Ncbg)`${ANc} / (9 * ${hef}^2) * ${psi} * ${Nb}`;
}

/** An earthquake leaves three quarters of it. */
export function anchorageInTension(
  sheet: Sheet,
  anchorage: Anchorage,
  group: AnchorGroup,
  isShaken: boolean,
): Quantity {
  const s = sheet.under(provisions.anchorTension);
  const { head, fc, edge, hef } = anchorage;
  const Ncbg = breakout(s, anchorage, group);
  const Npn = s.step('N_pn', 'kN', label.Npn)`${group.count} * 8 * ${head} * ${fc}`;
  const weakest = s.branch('deep', label.Nsb, f`${hef} > 2.5 * ${edge}`, {
    yes: (s) =>
      f`min(${Ncbg}, ${Npn}, ${s.empirical('N_sb', 'N', label.Nsb, ['MPa', 'mm', 'mm2'])`13 * ${edge} * sqrt(${head} * ${fc}) / 2`})`,
    no: () => f`min(${Ncbg}, ${Npn})`,
  });
  const design = f`${s.factor(phi.anchorage)} * ${weakest}`;
  return s.step('phi N_n', 'kN', label.phiNn)`${isShaken ? f`0.75 * ${design}` : design}`;
}

/** The row nearest the edge is given all of the shear, and a corner on each side. */
export function anchorageInShear(sheet: Sheet, anchorage: Anchorage, group: AnchorGroup): Quantity {
  const s = sheet.under(provisions.anchorShear);
  const { edge, depth } = anchorage;
  const Vb = basicShearBreakout(s, anchorage);
  const face = f`(${group.along} + 2 * ${edge}) * min(${depth}, 1.5 * ${edge})`;
  const Vcbg = s.step(
    'V_cbg',
    'kN',
    label.Vcbg,
  )`0.9 * ${face} / (4.5 * ${edge}^2) * sqrt(max(1, 1.5 * ${edge} / ${depth})) * ${Vb}`;
  const Vcpg = s.step('V_cpg', 'kN', label.Vcpg)`2 * ${breakout(s, anchorage, group)}`;
  return s.step('phi V_n', 'kN', label.phiVn)`${s.factor(phi.anchorage)} * min(${Vcbg}, ${Vcpg})`;
}

/** Each is a demand over its resistance. */
export function anchorInteraction(sheet: Sheet, tension: Operand, shear: Operand): Comparison {
  const provision = provisions.anchorInteraction;
  const s = sheet.under(provision);
  return {
    provision,
    demand: s.step('u', '-', label.u)`max(${tension}, ${shear}, (${tension} + ${shear}) / 1.2)`,
    capacity: s.constant('u_max', '-', label.limit, 1),
  };
}

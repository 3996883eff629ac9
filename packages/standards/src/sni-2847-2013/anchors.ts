import { f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { resistanceFactor, standard } from '../declare';

// Cast-in headed anchors in cracked concrete.

const clause = standard('SNI 2847:2013', '2013');

export const provisions = {
  steel: clause('D.5.1', 'unconfirmed'),
  breakout: clause('D.5.2', 'unconfirmed'),
  shearBreakout: clause('D.6.2', 'unconfirmed'),
  interaction: clause('D.7', 'unconfirmed'),
} as const;

export const phi = {
  steel: resistanceFactor(
    'sni-2847-2013/anchor-steel',
    text('Resistance factor, steel of an anchor', 'Faktor reduksi, baja angkur'),
    0.75,
    provisions.steel,
  ),
  breakout: resistanceFactor(
    'sni-2847-2013/anchor-breakout',
    text('Resistance factor, concrete round an anchor', 'Faktor reduksi, jebol beton pada angkur'),
    0.7,
    provisions.breakout,
  ),
} as const;

const label = {
  futa: text('Tensile strength that an anchor may count', 'Kuat tarik angkur yang boleh dihitung'),
  steel: text('Design resistance of the anchor’s steel', 'Kuat rencana baja angkur'),
  Nb: text('Breakout strength of one anchor in tension', 'Kuat jebol tarik satu angkur'),
  phiNcb: text('Design resistance to breakout in tension', 'Kuat jebol tarik rencana'),
  depth: text('Embedment required', 'Kedalaman tanam perlu'),
  Vb: text('Breakout strength of one anchor in shear', 'Kuat jebol geser satu angkur'),
  phiVcb: text('Design resistance to breakout in shear', 'Kuat jebol geser rencana'),
  ties: text('Design resistance of the anchor reinforcement', 'Kuat rencana tulangan angkur'),
};

export function anchorSteel(sheet: Sheet, area: Operand, { fy, fu }: Record<'fy' | 'fu', Quantity>): Quantity {
  const s = sheet.under(provisions.steel);
  const futa = s.step('f_uta', 'MPa', label.futa)`min(${fu}, 1.9 * ${fy}, 860[MPa])`;
  return s.step('phi N_sa', 'kN', label.steel)`${s.factor(phi.steel)} * ${area} * ${futa}`;
}

/** These two cite the provision of their sheet, since the 2019 edition shares them. */
export function basicBreakout(s: Sheet, fc: Quantity, hef: Quantity): Quantity {
  return s.empirical('N_b', 'N', label.Nb, ['MPa', 'mm'])`10 * sqrt(${fc}) * ${hef}^1.5`;
}

export function basicShearBreakout(
  s: Sheet,
  { fc, d, hef, edge }: Record<'fc' | 'd' | 'hef' | 'edge', Quantity>,
): Quantity {
  return s.empirical('V_b', 'N', label.Vb, [
    'MPa',
    'mm',
  ])`min(3.7, 0.6 * min(8, ${hef} / ${d})^0.2 * sqrt(${d})) * sqrt(${fc}) * ${edge}^1.5`;
}

/** A group that spans `x` by `y`, with the concrete reaching `edge` beyond it on every side. */
export type Group = Readonly<Record<'x' | 'y' | 'edge' | 'count', Operand>>;

/** Without `group`, one anchor far from any edge. */
export function tensionBreakout(sheet: Sheet, fc: Quantity, hef: Quantity, group?: Group): Quantity {
  const s = sheet.under(provisions.breakout);
  const Nb = basicBreakout(s, fc, hef);
  const step = s.step('phi N_cb', 'kN', label.phiNcb);
  if (!group) return step`${s.factor(phi.breakout)} * ${Nb}`;
  const reach = f`min(${group.edge}, 1.5 * ${hef})`;
  const cones = f`min(${group.count}, (${group.x} + 2 * ${reach}) * (${group.y} + 2 * ${reach}) / (9 * ${hef}^2))`;
  return step`${s.factor(phi.breakout)} * ${cones} * (0.7 + 0.2 * ${reach} / ${hef}) * ${Nb}`;
}

/** Of one anchor, whose resistance at the depth `hef` is `phiN`. */
export function requiredEmbedment(s: Sheet, Nu: Quantity, phiN: Quantity, hef: Quantity): Quantity {
  return s.under(provisions.breakout).step('h_ef,req', 'mm', label.depth)`${hef} * (${Nu} / ${phiN})^(2 / 3)`;
}

/** The front row, `width` long, is `edge` from the face that it pushes out and from the sides. */
export function shearBreakout(
  sheet: Sheet,
  { fc, d, hef, edge }: Record<'fc' | 'd' | 'hef' | 'edge', Quantity>,
  width: Operand,
): Quantity {
  const s = sheet.under(provisions.shearBreakout);
  const Vb = basicShearBreakout(s, { fc, d, hef, edge });
  const cones = f`(${width} + 2 * ${edge}) / (3 * ${edge})`;
  return s.step('phi V_cb', 'kN', label.phiVcb)`${s.factor(phi.breakout)} * 0.9 * ${cones} * ${Vb}`;
}

/** Bars developed on both sides of the breakout surface may carry the force in place of the concrete. */
export function anchorReinforcement(s: Sheet, area: Quantity, fy: Quantity): Quantity {
  return s.under(provisions.breakout).step('phi N_s', 'kN', label.ties)`${s.factor(phi.steel)} * ${area} * ${fy}`;
}

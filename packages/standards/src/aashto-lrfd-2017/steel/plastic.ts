import { f, sum, text, type Comparison, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  Ps: text('Plastic force in the slab', 'Gaya plastis pelat'),
  Pt: text('Plastic force in the top flanges', 'Gaya plastis sayap atas'),
  Pw: text('Plastic force in the webs', 'Gaya plastis badan'),
  Pb: text('Plastic force in the bottom flange', 'Gaya plastis sayap bawah'),
  Pc: text('Plastic compression in the steel', 'Gaya tekan plastis pada baja'),
  Dp: text('Plastic neutral axis below the top of the slab', 'Garis netral plastis dari permukaan pelat'),
  Dt: text('Depth of the composite section', 'Tinggi penampang komposit'),
  Mp: text('Plastic moment', 'Momen plastis'),
  Mn: text('Nominal moment, allowing for ductility', 'Momen nominal, dengan memperhitungkan daktilitas'),
  limit: text('Deepest plastic neutral axis for ductility', 'Kedalaman garis netral plastis maksimum'),
};

/** Three layers of steel under a slab. Each area is that of all the plates in its layer. */
export type Layers = Readonly<Record<'be' | 'ts' | 'fc' | 'fy' | 'At' | 'tt' | 'Aw' | 'D' | 'Ab' | 'tb', Quantity>>;
export type PlasticAxis = Readonly<Record<'Ps' | 'Pt' | 'Pw' | 'Pb' | 'Dp' | 'Dt', Quantity>>;

/** In sagging, with the bars left out. */
export function plasticAxis(sheet: Sheet, { be, ts, fc, fy, At, tt, Aw, D, Ab, tb }: Layers): PlasticAxis {
  const s = sheet.under(provisions.plasticMoment);
  const Ps = s.step('P_s', 'kN', label.Ps)`0.85 * ${fc} * ${be} * ${ts}`;
  const Pt = s.step('P_t', 'kN', label.Pt)`${At} * ${fy}`;
  const Pw = s.step('P_w', 'kN', label.Pw)`${Aw} * ${fy}`;
  const Pb = s.step('P_b', 'kN', label.Pb)`${Ab} * ${fy}`;
  const Pc = s.step('P_c', 'kN', label.Pc)`max(0, ${Pt} + ${Pw} + ${Pb} - ${Ps}) / 2`;
  const Dp = s.piecewise('D_p', 'mm', label.Dp, [
    [f`${Pc} <= 0`, f`${ts} * (${Pt} + ${Pw} + ${Pb}) / ${Ps}`],
    [f`${Pc} <= ${Pt}`, f`${ts} + ${tt} * ${Pc} / ${Pt}`],
    [f`${Pc} <= ${Pt} + ${Pw}`, f`${ts} + ${tt} + ${D} * (${Pc} - ${Pt}) / ${Pw}`],
    f`${ts} + ${tt} + ${D} + ${tb} * (${Pc} - ${Pt} - ${Pw}) / ${Pb}`,
  ]);
  return { Ps, Pt, Pw, Pb, Dp, Dt: s.step('D_t', 'mm', label.Dt)`${ts} + ${tt} + ${D} + ${tb}` };
}

export function ductility(s: Sheet, { Dp, Dt }: PlasticAxis): Comparison {
  const provision = provisions.ductility;
  return { provision, demand: Dp, capacity: s.under(provision).step('D_p,max', 'mm', label.limit)`0.42 * ${Dt}` };
}

/** The nominal moment of a compact section, before any cap for continuity. */
export function compactMoment(sheet: Sheet, { ts, tt, D, tb }: Layers, axis: PlasticAxis): Quantity {
  const { Ps, Pt, Pw, Pb, Dp, Dt } = axis;
  // A layer's force times its mean distance from the axis, whichever side of the axis its faces lie on.
  const layer = (P: Quantity, top: Operand, t: Quantity): Operand => {
    const [above, below] = [f`${top} - ${Dp}`, f`${top} + ${t} - ${Dp}`];
    return f`${P} * (${below} * abs(${below}) - ${above} * abs(${above})) / (2 * ${t})`;
  };
  const block = f`min(${Dp}, ${ts})`;
  const Mp = sheet.under(provisions.plasticMoment).step('M_p', 'kNm', label.Mp)`${sum([
    f`${Ps} * ${block} / ${ts} * (${Dp} - ${block} / 2)`,
    layer(Pt, ts, tt),
    layer(Pw, f`${ts} + ${tt}`, D),
    layer(Pb, f`${ts} + ${tt} + ${D}`, tb),
  ])}`;
  return sheet
    .under(provisions.compact)
    .piecewise('M_n,p', 'kNm', label.Mn, [
      [f`${Dp} <= 0.1 * ${Dt}`, f`${Mp}`],
      f`${Mp} * (1.07 - 0.7 * ${Dp} / ${Dt})`,
    ]);
}

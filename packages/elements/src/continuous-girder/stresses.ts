import { f, sum, text, type Formula, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, aashtoSteel } from '@bentang/standards';
import { combined, factored, names, plain, staged, stepOf, times, totalOf, worst } from './effects';
import type { ByStage, LimitState, Loaded, Named, Sense } from './effects';
import { forcesAt, type Analysed, type Vertical } from './forces';
import { item, type Station } from './layout';
import type { Elastic, Section } from './section';

const label = {
  cracked: text('The loads after the pour put the slab in tension', 'Beban setelah pengecoran menarik pelat'),
  top: text('Stress at the top of the steel, tension positive', 'Tegangan serat atas baja, tarik positif'),
  bottom: text('Stress at the soffit, tension positive', 'Tegangan serat bawah, tarik positif'),
  primary: text('Primary stress from shrinkage and temperature', 'Tegangan primer akibat susut dan temperatur'),
  lateral: text('Stress from lateral bending and axial force', 'Tegangan akibat lentur lateral dan gaya aksial'),
  tension: text('Tension in the flange', 'Tegangan tarik sayap'),
  compression: text('Compression in the flange', 'Tegangan tekan sayap'),
  Dc: text('Depth of web in compression', 'Tinggi badan tertekan'),
  fv: text('Shear stress from torsion', 'Tegangan geser akibat puntir'),
  w: text('Wet slab and construction load', 'Beton basah dan beban pelaksanaan'),
  pour: text('during the pour', 'saat pengecoran'),
};

export type Flange = 'top' | 'bottom';

/** The moments of one combination, each on the section that exists when it arrives. */
export interface Bending extends Readonly<Record<Flange, Quantity>> {
  readonly loaded: Loaded;
  readonly section: Section;
  readonly M: ByStage<Quantity>;
  readonly isCracked: boolean;
}

export function stagedStress(s: Sheet, section: Section, M: ByStage<Quantity>): Pick<Bending, Flange | 'isCracked'> {
  const { steel, long, short, cracked, H } = section;
  const fact = s.condition('cracked', label.cracked, f`${M[1]} + ${M[2]} < 0`);
  const [second, third] = fact.base === 1 ? [cracked, cracked] : [long, short];
  const own = s.given(fact).under(aashtoSteel.provisions.stages);
  return {
    isCracked: fact.base === 1,
    bottom: own.step(
      'f_b',
      'MPa',
      label.bottom,
    )`${M[0]} * ${steel.y} / ${steel.I} + ${M[1]} * ${second.y} / ${second.I} + ${M[2]} * ${third.y} / ${third.I}`,
    top: own.step(
      'f_t',
      'MPa',
      label.top,
    )`${M[0]} * (${steel.y} - ${H}) / ${steel.I} + ${M[1]} * (${second.y} - ${H}) / ${second.I} + ${M[2]} * (${third.y} - ${H}) / ${third.I}`,
  };
}

export function bending(s: Sheet, girder: Analysed, station: Station, loaded: Loaded): Bending {
  const section = girder.section(s, station);
  const M = staged(s, names.M, forcesAt(girder, station).moment.effect, loaded);
  return { loaded, section, M, ...stagedStress(s, section, M) };
}

/** The combination that does most to a flange. It only selects: the stress is then worked out on the sheet. */
export function worstFor(girder: Analysed, station: Station, state: LimitState, sense: Sense, flange: Flange): Loaded {
  const { moment, lateral, axial } = forcesAt(girder, station);
  const { steel, long, short, cracked, H, box, bb, bt } = item(girder.sections, station.index);
  const per = ({ y, I }: Elastic): number => (flange === 'top' ? H.base - y.base : y.base) / I.base;
  const sideways = box ? (flange === 'top' ? box.a.base + bt.base : bb.base) / (2 * box.Iy.base) : 0;
  const combination = worst(girder.combinations[state], (each) => {
    const [first, second, third] = combined(moment.effect, each, sense);
    const later = second + third < 0 ? (second + third) * per(cracked) : second * per(long) + third * per(short);
    const share = second + third < 0 || !box ? 1 : box.Iy.base / (box.Iy.base + slabSideways(girder, station));
    return (
      sense * (first * per(steel) + later) +
      share * sideways * totalOf(lateral, each) +
      totalOf(axial, each) / (1000 * steel.A.base)
    );
  });
  return { combination, sense };
}

function slabSideways({ sections, materials }: Analysed, { index }: Station): number {
  const { be, ts } = item(sections, index);
  return (ts.base * be.base ** 3) / (12 * materials.n.base);
}

export interface FlangeStress extends Bending {
  /** As magnitudes, in the way that this sense of moment works the flange. `added` is the part that is not from the moment. */
  readonly stress: Quantity;
  readonly added: Formula;
}

/** A cracked slab restrains nothing, so it causes no primary stress. */
export function flangeStress(
  sheet: Sheet,
  girder: Analysed,
  station: Station,
  state: LimitState,
  sense: Sense,
  flange: Flange,
): FlangeStress {
  const loaded = worstFor(girder, station, state, sense, flange);
  const found = bending(sheet, girder, station, loaded);
  const { section, isCracked } = found;
  const s = sheet.under(aashtoSteel.provisions.stages);
  const isTension = (flange === 'bottom') === sense > 0;
  const adverse = (stress: Quantity): Formula => (isTension ? f`max(0, ${stress})` : f`max(0, -${stress})`);
  const parts: Operand[] = [];
  if (!isCracked) {
    const [SH, ET] = [loaded.combination.factor('SH', true), loaded.combination.factor('EUn', true)];
    const terms = [
      SH && times(SH, adverse(section.shrinkage[flange])),
      ET && times(ET, f`abs(${section.temperature[flange]})`),
    ];
    parts.push(s.step('f_p', 'MPa', label.primary)`${sum(terms.filter((each) => each !== undefined))}`);
  }
  const { box, be, ts, bt, bb, steel } = section;
  if (box) {
    const { lateral, axial } = forcesAt(girder, station);
    const magnitude = { ...loaded, sense: 1 as const };
    const [My, N] = [factored(s, names.My, lateral, magnitude), factored(s, names.N, axial, magnitude)];
    const Iy = isCracked ? box.Iy : f`${box.Iy} + ${ts} * ${be}^3 / (12 * ${girder.materials.n})`;
    parts.push(
      s.step(
        'f_l',
        'MPa',
        label.lateral,
      )`${My} * ${flange === 'top' ? f`${box.a} + ${bt}` : bb} / (2 * ${Iy}) + ${N} / ${steel.A}`,
    );
  }
  const stress = s.step(
    'f_bu',
    'MPa',
    isTension ? label.tension : label.compression,
  )`${sum([adverse(found[flange]), ...parts])}`;
  return { ...found, stress, added: sum(parts) };
}

/** Along the slope, from the stresses at the two faces of the steel. */
export function compressedWeb(s: Sheet, section: Section, stresses: Record<Flange, Operand>, flange: Flange): Quantity {
  const { H, D, Dw } = section;
  const [own, other, t] =
    flange === 'top' ? [stresses.top, stresses.bottom, section.tt] : [stresses.bottom, stresses.top, section.tb];
  const depth = f`${H} * max(0, -${own}) / max(0.001[MPa], ${other} - ${own})`;
  return s.step('D_c', 'mm', label.Dc)`min(${D}, max(0, ${depth} - ${t})) * ${Dw} / ${D}`;
}

/** The greatest of any ultimate combination, which need not be that of the moment or the shear. */
export function greatestFlow(s: Sheet, girder: Analysed, station: Station, A0: Quantity): Quantity {
  const { torque } = forcesAt(girder, station);
  const combination = worst(girder.combinations.ultimate, (each) => totalOf(torque, each));
  return aashtoSteel.shearFlow(s, factored(s, names.T, torque, { combination, sense: 1 }), A0);
}

/** In the bottom flange of a box. */
export function torsionStress(
  s: Sheet,
  girder: Analysed,
  station: Station,
  { A0, tb }: Record<'A0' | 'tb', Quantity>,
): Quantity {
  return s.step('f_v', 'MPa', label.fv)`${greatestFlow(s, girder, station, A0)} / ${tb}`;
}

/** The factor of Kuat I, or none in service. */
export function pourLoad(s: Sheet, { carried, spec: { slab }, combinations }: Analysed, state: LimitState): Quantity {
  const [wet, crew] = [carried.slab, f`${carried.construction} * ${slab.width}`];
  const factor = item(combinations[state], 0).factor(slab.construction.option, true);
  const step = s.under(aashto.provisions.construction).step(state === 'ultimate' ? 'w_u' : 'w_s', 'kN/m', label.w);
  return factor && state === 'ultimate'
    ? step`${times(factor, wet)} + ${s.factor(aashto.loadFactors.construction)} * ${crew}`
    : step`${wet} + ${crew}`;
}

/** Signed, on the bare steel, with the slab poured on the worst spans. */
export function duringPour(
  s: Sheet,
  { combinations }: Analysed,
  named: Named,
  of: Vertical,
  sense: Sense,
  [state, w]: readonly [LimitState, Quantity],
): Quantity {
  const factor = item(combinations[state], 0).factor('steel', sense * of.steel.value > 0) ?? { value: 1 };
  return stepOf(
    s,
    named,
    'pour',
    label.pour,
  )`${times(factor, plain(s, named, of.steel))} + ${w} / 1[kN/m] * ${plain(s, named, of.pour(sense))}`;
}

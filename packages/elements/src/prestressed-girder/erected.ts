import { f, fill, text, type Formula, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { aashto } from '@bentang/standards';
import { brakingCouple, distribute } from '../distribution';
import type { Position } from '../road-loads';
import { positionNames } from '../superstructure';
import { momentsAt, shearsAt, type LineLoads, type Moments, type Shears } from './actions';
import type { Precast } from './precast';
import { compositeSection, type CompositeSection } from './section';
import type { AlongSpan } from './stations';

const label = {
  clear: text('Clear length of a diaphragm', 'Panjang bersih diafragma'),
  diaphragm: text('Weight of one diaphragm', 'Berat satu diafragma'),
  panelSpan: text('Span of a panel', 'Bentang pelat dek'),
  panelWeight: text('Weight of one row of panels', 'Berat satu baris pelat dek'),
  contact: text('Width of the joint with the slab', 'Lebar bidang kontak dengan pelat'),
  J: text('Torsion constant of the girder, after Saint-Venant', 'Konstanta puntir gelagar, menurut Saint-Venant'),
  ratio: text('Modulus of the girder over that of the slab', 'Modulus gelagar dibagi modulus pelat'),
  Id: text('Second moment of a diaphragm', 'Momen inersia diafragma'),
  wDiaphragms: text('Diaphragms, spread along the girder', 'Diafragma, disebar sepanjang gelagar'),
  wPanels: text('Panels on the girder', 'Pelat dek pada gelagar'),
  lane: text('Uniform lane load on the girder', 'Beban terbagi rata pada gelagar'),
  knife: text('Knife-edge load on the girder', 'Beban garis pada gelagar'),
  ec: text('Eccentricity on the composite section', 'Eksentrisitas pada penampang komposit'),
  fpe: text('Stress in the tendons after all losses', 'Tegangan tendon setelah seluruh kehilangan'),
  Pe: text('Effective prestress', 'Gaya prategang efektif'),
  total: text('Total loss at midspan', 'Kehilangan total di tengah bentang'),
  percent: text('Total loss over the jacking stress', 'Kehilangan total dibagi tegangan dongkrak'),
};

const parts = {
  section: text('{position}: composite section', '{position}: penampang komposit'),
  share: text('{position}: share of the deck', '{position}: bagian beban lantai'),
  loads: text('{position}: loads', '{position}: beban'),
  losses: text('{position}: long-term losses', '{position}: kehilangan jangka panjang'),
  shrinkage: text('{position}: differential shrinkage', '{position}: susut diferensial'),
  gradient: text('{position}: temperature gradient', '{position}: gradien temperatur'),
};

/** A section of its own, so that a check's working opens on the check and not on all that leads to it. */
export function partOf(s: Sheet, position: Position, part: keyof typeof parts): Sheet {
  return s.section(`${position}.${part}`, fill(parts[part], { position: positionNames[position] }));
}

/** What lies between two girders. */
export interface Bay extends Readonly<Record<'clear' | 'diaphragm' | 'contact', Quantity>> {
  readonly panel?: Readonly<Record<'span' | 'thickness' | 'weight', Quantity>>;
}

export function bayOf(
  s: Sheet,
  {
    inputs: {
      loads: { deck, rules },
      diaphragms,
      panels,
    },
    section,
  }: Precast,
): Bay {
  const {
    girders: { spacing },
    slab: { unitWeight },
  } = deck;
  const own = s.under(rules.provisions.selfWeight);
  const clear = s.step('L_d', 'mm', label.clear)`(${spacing} - ${section.bw}) / cos(${deck.skew})`;
  const diaphragm = own.step(
    'W_d',
    'kN',
    label.diaphragm,
  )`${clear} * ${diaphragms.depth} * ${diaphragms.thickness} * ${unitWeight}`;
  const contact = s.given(panels.choice).step('b_vi', 'mm', label.contact);
  if (panels.forms === 'removed') return { clear, diaphragm, contact: contact`${section.bt}` };
  const { thickness, seat } = panels;
  const span = s.step('L_p', 'mm', label.panelSpan)`${spacing} - ${section.bt} + 2 * ${seat}`;
  const weight = own.step('w_p', 'kN/m', label.panelWeight)`${span} * ${thickness} * ${unitWeight}`;
  return { clear, diaphragm, contact: contact`${section.bt} - 2 * ${seat}`, panel: { span, thickness, weight } };
}

export type Effective = Readonly<Record<'fpe' | 'Pe', Quantity>>;

/** The girder in one position in the deck. */
export interface Erected {
  readonly precast: Precast;
  readonly position: Position;
  readonly title: Text;
  /** Its section of the calculation. */
  readonly sheet: Sheet;
  readonly composite: CompositeSection;
  readonly line: LineLoads;
  readonly moments: AlongSpan<Moments>;
  readonly shears: AlongSpan<Shears>;
  readonly effective: AlongSpan<Effective>;
  readonly loss: Quantity;
}

function erectedAt(
  sheet: Sheet,
  precast: Precast,
  bay: Bay,
  position: Position,
  composite: CompositeSection,
  share: LineLoads['share'],
): Erected {
  const { inputs, L, section, stations, tendons } = precast;
  const { loads, diaphragms } = inputs;
  const { rules } = loads;
  const s = partOf(sheet, position, 'loads');
  const ofBay = (whole: Quantity): Formula => (position === 'exterior' ? f`${whole} / 2` : f`${whole}`);
  const lane = s.under(rules.provisions.laneSpread);
  const knife = (symbol: string, width: Quantity): Quantity =>
    lane.step(symbol, 'kN', label.knife)`(1 + ${loads.laneAllowance}) * ${loads.p} * ${width}`;
  const wDiaphragms = s.step(
    'w_dia',
    'kN/m',
    label.wDiaphragms,
  )`${ofBay(bay.diaphragm)} * (${diaphragms.lines} - 1) / ${L}`;
  const wPanels = bay.panel && s.step('w_pan', 'kN/m', label.wPanels)`${ofBay(bay.panel.weight)}`;
  const P = knife('P_TD', share.laneWidth);
  const line: LineLoads = {
    inputs,
    loads,
    share,
    wDiaphragms,
    wPanels,
    P,
    wGirder: section.w,
    wTD: lane.step('w_TD', 'kN/m', label.lane)`${loads.q} * ${share.laneWidth}`,
    shearP: share.shear.laneWidth === share.laneWidth ? P : knife('P_TD,V', share.shear.laneWidth),
    couple: brakingCouple(s, loads, share, f`${section.hTotal} - ${composite.ybc}`),
    wEQ: rules.verticalEarthquake?.(
      s,
      [section.w, wPanels, wDiaphragms, share.wSlab, share.wBarrier, share.wMA].filter((w) => w !== undefined),
    ),
  };
  const moments = stations.along(
    [position, ''],
    (s, station) => momentsAt(s, line, stations.place(s, station).near, precast.selfWeight(s, station)),
    true,
  );
  const shears = stations.along(
    [position, ''],
    (s, station) => shearsAt(s, line, stations.place(s, station).near),
    true,
  );

  const late = partOf(sheet, position, 'losses');
  const { Mdeck, Msdl } = moments(late, stations.midspan);
  const ec = late.step('e_c', 'mm', label.ec)`${composite.ybc} - ${precast.profile(late, stations.midspan).zc}`;
  const { total } = aashto.longTermLosses(late, precast.atMidspan, precast.ages, precast.early, {
    ...composite,
    ec,
    Ec: section.Ec,
    Mdeck,
    Msdl,
  });
  const effective = stations.along([position, ''], (s, station) => {
    const fpe = s.step('f_pe', 'MPa', label.fpe)`${precast.transfer(s, station).fpt} - ${total}`;
    return { fpe, Pe: s.step('P_e', 'kN', label.Pe)`${fpe} * ${precast.acting(s, station).Aps}` };
  });
  const loss = late.step('Delta f_T', 'MPa', label.total)`${tendons.fpj} - ${effective(late, stations.midspan).fpe}`;
  void late.step('Delta f_T/f_pj', '%', label.percent)`${loss} / ${tendons.fpj}`;
  return {
    precast,
    position,
    title: positionNames[position],
    sheet,
    composite,
    line,
    moments,
    shears,
    effective,
    loss,
  };
}

/** The girder in each position that the element covers. */
export function erect(root: Sheet, s: Sheet, precast: Precast, bay: Bay): Erected[] {
  const {
    inputs: { loads, position: chosen, distribution, diaphragms },
    section,
  } = precast;
  const hasInterior = chosen.option !== 'exterior' && loads.deck.girders.count.base > 2;
  const positions = (['interior', 'exterior'] as const).filter((position) =>
    position === 'interior' ? hasInterior : chosen.option !== 'interior',
  );
  const placed = positions.map((position) => {
    const sheet = root.section(position, positionNames[position]);
    return {
      position,
      sheet,
      composite: compositeSection(partOf(sheet, position, 'section'), section, loads, position),
    };
  });
  const shareOf = distribute(s, loads, distribution, (s) => {
    const { A, I, Iy, h, yb, n } = section;
    return {
      A,
      I,
      Ic: placed[0]?.composite.Ic ?? I,
      J: s.step('J', 'm4', label.J)`${A}^4 / (40 * (${I} + ${Iy}))`,
      modularRatio: s.step('n_g', '-', label.ratio)`1 / ${n}`,
      toTop: f`${h} - ${yb}`,
      crossBeams: {
        lines: diaphragms.lines,
        I: s.step('I_d', 'm4', label.Id)`${diaphragms.thickness} * ${diaphragms.depth}^3 / 12`,
      },
    };
  });
  return placed.map(({ position, sheet, composite }) =>
    erectedAt(sheet, precast, bay, position, composite, shareOf(partOf(sheet, position, 'share'), position)),
  );
}

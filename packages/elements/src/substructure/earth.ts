import { f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { loads2016, seismic } from '@bentang/standards';
import type { DesignBasis } from '../design-basis';
import { choice, group, number, type InputsOf } from '../fields';
import { componentStep, type Action } from './actions';

export const backfill = group(text('Backfill', 'Timbunan'), {
  unitWeight: number('gamma', 'kN/m3', text('Unit weight of the fill', 'Berat isi timbunan'), {
    min: 5,
    max: 24,
    initial: 17.2,
  }),
  phi: number('phi', 'deg', text('Angle of friction of the fill', 'Sudut geser timbunan'), {
    min: 15,
    max: 50,
    initial: 35,
    help: text(
      'The fill is level, and its cohesion is not counted.',
      'Timbunan datar, dan kohesinya tidak diperhitungkan.',
    ),
  }),
  pressure: choice(
    text('Earth pressure', 'Tekanan tanah'),
    { active: text('Active', 'Aktif'), 'at-rest': text('At rest', 'Diam') },
    {
      initial: 'active',
      help: text('At rest behind a wall that cannot yield.', 'Diam pada dinding yang tidak dapat bergerak.'),
    },
  ),
  water: number('h_w', 'm', text('Water behind the wall', 'Air di belakang dinding'), {
    min: 0,
    max: 30,
    initial: 0,
    help: text(
      'Above the underside of the base; 0 if drained. It also lifts the base.',
      'Di atas sisi bawah dasar; 0 bila berdrainase. Juga mengangkat dasar.',
    ),
  }),
  movement: choice<seismic.WallMovement>(
    text('In an earthquake the wall', 'Saat gempa dinding'),
    { held: text('Is held', 'Tertahan'), free: text('May move 25 to 50 mm', 'Boleh bergerak 25–50 mm') },
    {
      initial: 'held',
      help: text(
        'A wall that may move takes half of the ground’s acceleration. One on piles is usually held.',
        'Dinding yang boleh bergerak memikul setengah percepatan tanah. Dinding di atas tiang umumnya tertahan.',
      ),
    },
  ),
});
export type Backfill = InputsOf<typeof backfill.fields>;

const label = {
  OCR: text('Overconsolidation ratio', 'Rasio konsolidasi berlebih'),
  wet: text('Depth of water above the section', 'Tinggi air di atas penampang'),
};

export const earthLoads = {
  soil: { id: 'TA', label: text('earth pressure (TA)', 'tekanan tanah (TA)'), load: 'TA' },
  surcharge: {
    id: 'TAq',
    label: text('pressure from traffic on the fill (TA)', 'tekanan akibat lalu lintas di atas timbunan (TA)'),
    load: 'TA',
    mayLack: true,
  },
  water: {
    id: 'EF',
    label: text('water behind the wall (EF)', 'air di belakang dinding (EF)'),
    load: 'EF',
    mayLack: true,
  },
  dynamic: {
    id: 'AE',
    label: text('earth pressure added by the earthquake', 'tambahan tekanan tanah akibat gempa'),
    load: 'EQX',
  },
} as const satisfies Record<string, Action>;

/** The fill behind a wall of height `H`. `hs` is the depth of soil that stands for its surcharge. */
export interface Fill extends Readonly<Record<'K' | 'unitWeight' | 'hs' | 'H' | 'water', Quantity>> {
  readonly earthquake?: Readonly<Record<'kh' | 'dK', Quantity>>;
}

export function fillOf(s: Sheet, given: Backfill, { H, hs }: Record<'H' | 'hs', Quantity>, As?: Quantity): Fill {
  const { phi, pressure } = given;
  const Ka = loads2016.activeCoefficient(s.given(pressure), phi);
  const K =
    pressure.option === 'active'
      ? Ka
      : loads2016.atRestCoefficient(s.given(pressure), { phi, OCR: s.constant('OCR', '-', label.OCR, 1) });
  const kh = As && seismic.wallCoefficient(s, As, given.movement);
  return { ...given, K, H, hs, earthquake: kh && { kh, dK: seismic.mononobeOkabe(s, { phi, kh, Ka }).dK } };
}

export function trafficDepth(s: Sheet, basis: DesignBasis): Quantity {
  return loads2016.surchargeDepth(s, basis.combinations.surcharge);
}

export type Thrust = Action & Readonly<Record<'Tx' | 'Mx', Quantity>>;

export interface Thrusts extends Readonly<Record<'soil' | 'surcharge', Thrust>> {
  /** What water adds to the pressure of the moist fill. */
  readonly water?: Thrust;
  readonly dynamic?: Thrust;
}

/** On the top `h` of the wall, over a breadth `B`, with moments about that depth. All push towards positive x. */
export function thrusts(
  sheet: Sheet,
  { K, unitWeight: gamma, hs, H, water, earthquake }: Fill,
  h: Quantity,
  B: Operand,
): Thrusts {
  const thrust = (s: Sheet, action: Action, force: Operand, moment: (T: Quantity) => Operand): Thrust => {
    const Tx = componentStep(s, action, 'Tx')`${force}`;
    return { ...action, Tx, Mx: componentStep(s, action, 'Mx')`${moment(Tx)}` };
  };
  const s = sheet.under(loads2016.provisions.earth);
  const wet = water.base > H.base - h.base ? s.step('h_w', 'm', label.wet)`${water} - (${H} - ${h})` : undefined;
  const dK = earthquake?.dK;
  return {
    soil: thrust(s, earthLoads.soil, f`${K} * ${gamma} * ${h}^2 * ${B} / 2`, (T) => f`${T} * ${h} / 3`),
    surcharge: thrust(s, earthLoads.surcharge, f`${K} * ${gamma} * ${hs} * ${h} * ${B}`, (T) => f`${T} * ${h} / 2`),
    water:
      wet && thrust(s, earthLoads.water, f`(1 - ${K}) * 9.8[kN/m3] * ${wet}^2 * ${B} / 2`, (T) => f`${T} * ${wet} / 3`),
    // An inverted triangle over the whole height.
    dynamic:
      dK &&
      thrust(
        sheet.under(seismic.provisions.earth),
        earthLoads.dynamic,
        f`${dK} * ${gamma} * ${B} * (${H} * ${h} - ${h}^2 / 2)`,
        () => f`${dK} * ${gamma} * ${B} * (${H} * ${h}^2 / 2 - ${h}^3 / 6)`,
      ),
  };
}

export function staticThrusts({ soil, surcharge, water }: Thrusts): Thrust[] {
  return water ? [soil, surcharge, water] : [soil, surcharge];
}

import { f, fill, sum, text, valueIn, type Formula, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { memberShear, steelBridge, type DeckEffects, type Permanent } from '@bentang/standards';
import { momentLabel } from '../../effect-labels';
import type { Analysis } from '../analyse';
import { SUBSCRIPTS } from '../deck-loads';
import { EITHER, extremeOf, forceNames } from '../design-forces';
import { rounded } from '../effects';
import type { Member } from '../members';
import { range } from '../planes';
import { LANE_WIDTH } from '../traffic';
import { alike, beamOf, floorFatigue, type MemberCheck } from './floor';
import type { Resistances } from './resistances';

const label = {
  carried: text('Length of deck that the beam carries', 'Panjang lantai yang dipikul gelagar'),
  stringers: text('Area of all stringers beside the beam', 'Luas seluruh gelagar memanjang di sisi gelagar'),
  heavier: text('Of the heavier of the two panels.', 'Dari panel yang lebih berat.'),
  full: text('Width under the full lane load, at midspan', 'Lebar di bawah beban lajur penuh, di tengah bentang'),
  lane: text('Lane load on each metre of the beam', 'Beban lajur pada tiap meter gelagar'),
  axles: text(
    'Load of one truck on the beam, with its dynamic allowance',
    'Beban satu truk pada gelagar, dengan faktor beban dinamis',
  ),
  area: text('Loaded area of one footway', 'Luas satu trotoar yang dibebani'),
  crowd: text('Pedestrians on each side', 'Pejalan kaki pada tiap sisi'),
  arm: text('Moment for each unit of a truck’s load', 'Momen per satuan beban truk'),
  single: text('Moment for each unit of one truck’s load', 'Momen per satuan beban satu truk'),
  bend: text('Deflection times EI for each unit of a truck’s load', 'Lendutan kali EI per satuan beban truk'),
  placed: text(
    'The worst number of trucks, side by side in their lanes, at their worst place across the carriageway.',
    'Jumlah truk terburuk, berdampingan pada lajurnya, pada posisi melintang terburuk.',
  ),
  alone: text('One truck at its worst place across the carriageway.', 'Satu truk pada posisi melintang terburuk.'),
  of: text('Moment, {load}', 'Momen, {load}'),
  steel: text('steel', 'baja'),
  precast: text('precast concrete', 'beton pracetak'),
  'cast-in-place': text('cast-in-place concrete', 'beton cor di tempat'),
  MA: text('superimposed dead load', 'beban mati tambahan'),
  trucks: text('Moment, trucks T', 'Momen, truk T'),
  Mu: text('Design moment at midspan, as a simple span', 'Momen rencana di tengah bentang, sebagai bentang sederhana'),
  deflection: text('Deflection under traffic', 'Lendutan akibat lalu lintas'),
};

const HALF_TRACK = 0.875;

/** For a unit load from each of `count` trucks: the greatest moment, and the greatest deflection at midspan times EI. */
function acrossBeam(
  span: number,
  carriageway: number,
  laneWidth: number,
  count: number,
): Record<'moment' | 'deflection', number> {
  const play = (carriageway - count * laneWidth) / 2;
  const worst = { moment: 0, deflection: 0 };
  for (const step of range(0, 50)) {
    const wheels = range(1, count).flatMap((lane) => {
      const centre = span / 2 + (play * step) / 50 + (lane - (count + 1) / 2) * laneWidth;
      return [centre - HALF_TRACK, centre + HALF_TRACK];
    });
    const total = (of: (wheel: number) => number): number => wheels.reduce((all, wheel) => all + of(wheel) / 2, 0);
    for (const at of wheels)
      worst.moment = Math.max(
        worst.moment,
        total((wheel) => (Math.min(at, wheel) * (span - Math.max(at, wheel))) / span),
      );
    const deflection = total((wheel) => {
      const near = Math.min(wheel, span - wheel);
      return (near * (3 * span ** 2 - 4 * near ** 2)) / 48;
    });
    worst.deflection = Math.max(worst.deflection, deflection);
  }
  return worst;
}

type Checks = Record<'flexure' | 'shear' | 'deflection' | 'fatigue', MemberCheck>;

/** In sagging it is a simple span, with no help from its ends or from the slab. Its shear is the frame's. */
export function crossBeamChecks(
  sheet: Sheet,
  analysis: Analysis,
  resistances: Resistances,
  frameRange: (s: Sheet, member: Member) => Formula,
): Checks {
  const { inputs, layout, panel: a, weights, traffic, combinations, writer } = analysis;
  const { loads, structure } = inputs;
  const { rules, deck, basis } = loads;
  const { spacing: b } = structure;
  const { carriageway: c } = deck;
  const code = basis.steel;
  const shared = sheet.section('cross-beam-loads', text('Loads on the cross beams', 'Beban pada gelagar melintang'));

  const laneWidth = Math.min(LANE_WIDTH, valueIn(c, 'm') / loads.lanes.base);
  const convoys = traffic.convoys.map(({ count, trucks }) => ({
    presence: trucks / count,
    ...acrossBeam(layout.spacing, valueIn(c, 'm'), laneWidth, count),
  }));
  const placed = (symbol: string, unit: string, title: Text, description: Text, values: readonly number[]): Quantity =>
    shared.under(rules.provisions.truck).solved(symbol, unit, title, {
      method: 'truss-wheels',
      description,
      inputs: [b, c, loads.lanes],
      value: rounded(Math.max(...values)),
    });
  const arm = placed(
    'm_TT',
    'm',
    label.arm,
    label.placed,
    convoys.map(({ presence, moment }) => presence * moment),
  );
  const singleArm = placed(
    'm_TT,1',
    'm',
    label.single,
    label.alone,
    convoys.slice(0, 1).map(({ moment }) => moment),
  );
  const bend = placed(
    'd_TT',
    'm3',
    label.bend,
    label.placed,
    convoys.map(({ presence, deflection }) => presence * deflection),
  );
  const full = shared
    .under(rules.provisions.laneSpread)
    .step('b_full', 'm', label.full)`2 * ${loads.loadedWidth} - ${c}`;
  const [q, allowance] = [rules.laneIntensity(shared, f`2 * ${a}`), rules.laneAllowance(shared, b)];

  const isEnd = ({ station }: Member): boolean => station === 0 || station === layout.plane.deck.length - 1;
  const stringerAreas = layout.plane.deck.map(() => 0);
  for (const { role, station = 0, section } of analysis.members)
    if (role === 'stringer') stringerAreas[station] = (stringerAreas[station] ?? 0) + section.shape.A.base;
  const stringerArea = ({ station = 0 }: Member): number =>
    Math.max(stringerAreas[station] ?? 0, stringerAreas[station - 1] ?? 0);

  const carriedBy = (s: Sheet, member: Member): Quantity =>
    s.step('a_c', 'm', label.carried)`${isEnd(member) ? f`${a} / 2` : a}`;
  /** A heavy axle stands on the beam. At the end of the bridge the light one is off the deck, or 9 m away. */
  const truckOn = (s: Sheet, member: Member): Quantity => {
    const light = isEnd(member) ? f`9[m]` : f`5[m]`;
    return s
      .under(rules.provisions.truck)
      .step(
        'P_TT',
        'kN',
        label.axles,
      )`(1 + ${loads.truckAllowance}) * (225[kN] * (1 + max(0, 1 - 4[m] / ${a})) + 50[kN] * max(0, 1 - ${light} / ${a}))`;
  };
  const movingOn = (s: Sheet, member: Member, carried: Quantity): Record<'lane' | 'truck' | 'crowd', Quantity> => {
    const area = s.step('A_TP', 'm2', label.area)`${deck.walkway} * ${carried}`;
    return {
      lane: s.step('w_TD', 'kN/m', label.lane)`${q} * ${carried} + (1 + ${allowance}) * ${loads.p}`,
      truck: truckOn(s, member),
      crowd: s.step('P_TP', 'kN', label.crowd)`${rules.pedestrianPressure(s, { area, width: deck.walkway })} * ${area}`,
    };
  };
  /** Half of the lane load lies on the whole carriageway, and half on the width under the full load. */
  const overLanes = (of: (width: Quantity) => Formula): Formula => f`(${of(c)} + ${of(full)}) / 2`;
  const toFootway = f`(${b} - ${c}) / 2 - ${deck.footwayWidth} + ${deck.walkway} / 2`;

  const moments = (s: Sheet, member: Member): DeckEffects => {
    const carried = carriedBy(s, member);
    const stringers = s.solved('A_STR', 'mm2', label.stringers, {
      method: 'truss-stringers',
      description: label.heavier,
      inputs: [],
      value: rounded(stringerArea(member)),
    });
    const permanent: Permanent = weights.totals.map(([load]) => {
      const step = s.step(`M_${SUBSCRIPTS[load]}`, 'kNm', fill(label.of, { load: label[load] }));
      if (load === 'steel')
        return [
          load,
          step`${weights.unitWeight} * (${beamOf(member).A} * ${b}^2 / 8 + ${stringers} * ${carried} * (2 * ${b} - (${deck.girders.count} - 1) * ${deck.girders.spacing}) / 8)`,
        ];
      const parts = weights.strips
        .filter((strip) => strip.load === load && strip.w.base > 0)
        .map(({ w, y }) => f`${w} * (${b} / 2 - ${y})`);
      return [load, parts.length > 0 ? step`${sum(parts)} * ${carried} / 2` : step`0`];
    });
    const { lane, truck, crowd } = movingOn(s, member, carried);
    return {
      permanent,
      TD: s.step(
        'M_TD',
        'kNm',
        momentLabel.TD,
      )`${lane} * ${overLanes((width) => f`${width} * (2 * ${b} - ${width}) / 8`)}`,
      TT: s.step('M_TT', 'kNm', label.trucks)`${truck} * ${arm}`,
      TP: s.step('M_TP', 'kNm', momentLabel.TP)`${crowd} * ${toFootway}`,
    };
  };

  const each = (check: MemberCheck): MemberCheck =>
    alike((member) => [isEnd(member), stringerArea(member), member.Ky.base, member.section.name].join(), check);
  return {
    flexure: each((s, member) => ({
      provision: code.provisions.beam,
      demand: rules.ultimate(s, 'M', label.Mu, moments(s, member)).value,
      capacity: resistances.strongAxis(s, member, resistances.lengths(s, member)),
    })),
    shear: (s, member) => ({
      provision: code.provisions.shear,
      demand: writer.design(
        s,
        forceNames.V,
        extremeOf(analysis.forces.get(member)?.V ?? [], EITHER, combinations.ultimate),
      ),
      capacity: memberShear(s.scope('web'), code, beamOf(member)),
    }),
    deflection: each((s, member) => {
      const { E, Ix } = beamOf(member);
      const { lane, truck, crowd } = movingOn(s, member, carriedBy(s, member));
      const spread = overLanes((width) => f`${width} * (8 * ${b}^3 - 4 * ${b} * ${width}^2 + ${width}^3) / 384`);
      const walkers = f`${crowd} * ${toFootway} * (3 * ${b}^2 - 4 * ${toFootway}^2) / 24`;
      return {
        provision: steelBridge.provisions.deflection,
        demand: s.step(
          'delta',
          'mm',
          label.deflection,
        )`(max(${lane} * ${spread}, ${truck} * ${bend}) + ${walkers}) / (${E} * ${Ix})`,
        capacity: steelBridge.deflectionLimit(s, b, inputs.limits.deflection),
      };
    }),
    fatigue: (s, member) =>
      floorFatigue(
        s,
        analysis,
        f`max(${truckOn(s, member)} * ${singleArm} / ${beamOf(member).Sx}, ${frameRange(s, member)})`,
      ),
  };
}

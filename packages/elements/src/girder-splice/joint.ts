import { f, fill, text, type Case, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { boltOf, boltSlip, calculatedPretension, slipCoefficient, type Bolt } from '@bentang/standards';
import { SENSES, worst, type Sense } from '../continuous-girder/effects';
import type { Analysed } from '../continuous-girder/forces';
import { writingOn } from '../continuous-girder/girder';
import { item, metres, stationsAt, type Station } from '../continuous-girder/layout';
import type { Flange } from '../continuous-girder/stresses';
import type { SpliceInputs } from './inputs';

const label = {
  planes: text('Shear planes', 'Bidang geser'),
  sagging: text('{place}, sagging', '{place}, momen positif'),
  hogging: text('{place}, hogging', '{place}, momen negatif'),
  poured: text('{place}, during the pour', '{place}, saat pengecoran'),
};

/** Of the plates that meet, the smaller one sets the force, and a filler makes it up to the other. */
export interface JoinedPlate extends Readonly<Record<'b' | 't' | 'other', Quantity>> {
  readonly station: Station;
}

export interface Demand extends Case {
  readonly station: Station;
  readonly sense: Sense;
  readonly isPour: boolean;
}

export interface Joint
  extends Readonly<Record<Flange | 'web', JoinedPlate>>, Readonly<Record<'planes' | 'slip', Quantity>> {
  readonly inputs: SpliceInputs;
  readonly girder: Analysed;
  readonly bolt: Bolt;
  /** Both sides of the joint and of its twin, in each sense; and the same during the pour. */
  readonly demands: readonly Demand[];
  readonly poured: readonly Demand[];
}

export function jointOf(sheet: Sheet, inputs: SpliceInputs): Joint {
  const {
    girder: { girder: linked },
    bolts,
  } = inputs;
  const girder = { ...linked, ...writingOn(sheet, linked) };
  const { layout, spec, code } = girder;
  const x = metres(inputs.x);
  const sides = stationsAt(layout, x);
  const twins = spec.arrangement.mirrored.option === 'half' ? stationsAt(layout, layout.length - x) : [];
  const demands = [...new Set([...sides, ...twins])].flatMap((station) =>
    SENSES.map((sense) => ({
      station,
      sense,
      isPour: false,
      label: fill(sense > 0 ? label.sagging : label.hogging, { place: station.label }),
    })),
  );
  const joined = (width: 'topWidth' | 'bottomWidth' | 'depth', thickness: Flange | 'web'): JoinedPlate => {
    const area = ({ segment: { near } }: Station): number =>
      near[thickness].base * (width === 'depth' ? 1 : near[width].base);
    const station = worst(sides, (each) => -area(each));
    const other = sides.find((each) => each !== station) ?? item(sides, 0);
    return {
      station,
      b: station.segment.near[width],
      t: station.segment.near[thickness],
      other: other.segment.near[thickness],
    };
  };

  const s = sheet.section('bolt', text('One bolt', 'Satu baut'));
  const bolt = boltOf(s, code, { ...bolts, d: bolts.diameter });
  const planes = s.constant('m', '-', label.planes, 2);
  const own = s.given(bolts.pretension);
  const Tb =
    bolts.pretension.option === 'table' ? code.bolts.pretension(own, bolt) : calculatedPretension(own, code, bolt);
  return {
    ...{ inputs, girder, bolt, planes, demands },
    poured: demands.map((each) => ({ ...each, isPour: true, label: fill(label.poured, { place: each.label }) })),
    slip: boltSlip(s, code, { mu: slipCoefficient(s, code, bolts.surface), planes, Tb, hole: 'standard' }),
    top: joined('topWidth', 'top'),
    bottom: joined('bottomWidth', 'bottom'),
    web: joined('depth', 'web'),
  };
}

/** Of every plate in one layer of the section. */
export const allOf = ({ girder }: Joint, part: Flange | 'web', each: Operand): Operand =>
  girder.spec.box && part !== 'bottom' ? f`2 * ${each}` : each;

import { f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { aashtoSteel, blockOf, blockShear, boltsRequired, plateForce, plateTension } from '@bentang/standards';
import { names } from '../continuous-girder/effects';
import { forcesAt } from '../continuous-girder/forces';
import { duringPour, flangeStress, greatestFlow, type Flange } from '../continuous-girder/stresses';
import { titled } from '../reinforced/checks';
import type { Spliced } from './inputs';
import type { Demand, JoinedPlate, Joint } from './joint';

export const partNames = {
  top: text('Top flange', 'Sayap atas'),
  bottom: text('Bottom flange', 'Sayap bawah'),
  web: text('Web', 'Badan'),
};

export const title = {
  slip: text('slip', 'slip'),
  bolts: text('strength of the bolts', 'kekuatan baut'),
  covers: text('cover plates', 'pelat penyambung'),
  block: text('block shear', 'geser blok'),
  net: text('net section', 'penampang neto'),
  least: text('least spacing across', 'jarak melintang minimum'),
  greatest: text('greatest spacing across', 'jarak melintang maksimum'),
};

const label = {
  rows: text('Rows of bolts along the girder', 'Baris baut searah gelagar'),
  length: text('Length of the joint', 'Panjang sambungan'),
  filler: text('Filler over the plate', 'Tebal pengisi dibagi tebal pelat'),
  t: text('Thickness that the bolts bear on', 'Tebal yang ditumpu baut'),
  gauge: text('Spacing of the bolts across', 'Jarak melintang baut'),
  stress: text('Stress in the flange', 'Tegangan sayap'),
  all: text('Design resistance of the bolts on one side', 'Kuat rencana baut pada satu sisi'),
  force: text('Design force, with that from torsion', 'Gaya rencana, termasuk akibat puntir'),
  half: text('Force on one cover plate', 'Gaya pada satu pelat penyambung'),
  width: text('Width of the inner cover, clear of the web', 'Lebar pelat penyambung dalam, bebas dari badan'),
};

export const together = (s: Sheet, { bolts }: Spliced, each: Quantity): Quantity =>
  s.step('phi R_g', 'kN', label.all)`${bolts} * ${each}`;

/** A filler of 6 mm or more weakens the bolts. */
export function boltResistance(
  s: Sheet,
  joint: Joint,
  { t, other }: JoinedPlate,
  { cover }: Spliced,
  { pitch, rows, length }: Record<'pitch' | 'rows', Quantity> & { length?: Quantity },
): Quantity {
  const {
    bolt,
    planes,
    inputs: { bolts },
    girder: { materials },
  } = joint;
  const filler =
    Math.abs(other.base - t.base) >= 6
      ? s.step('gamma', '-', label.filler)`abs(${other} - ${t}) / min(${t}, ${other}, 2 * ${cover})`
      : undefined;
  const ply = {
    t: s.step('t_b', 'mm', label.t)`min(${t}, ${other}, 2 * ${cover})`,
    fu: materials.fu,
    end: bolts.edge,
    pitch,
    rows,
  };
  return aashtoSteel.spliceBolt(s, bolt, { planes, length, filler, ply });
}

export function checkSpacing(
  s: Sheet,
  { girder: { code }, bolt }: Joint,
  part: keyof typeof partNames,
  { cover }: Spliced,
  spacing: Quantity,
): void {
  const provision = code.provisions.boltLayout;
  const { minSpacing, maxSpacing } = code.bolts.limits(s, bolt, cover, 'machine');
  s.check('least-spacing', titled(partNames[part], title.least), () => ({
    provision,
    demand: minSpacing,
    capacity: spacing,
  }));
  s.check('greatest-spacing', titled(partNames[part], title.greatest), () => ({
    provision,
    demand: spacing,
    capacity: maxSpacing,
  }));
}

function serviceStress(
  s: Sheet,
  { girder }: Joint,
  { station, sense, isPour }: Demand,
  flange: Flange,
  w: Quantity,
): Operand {
  if (!isPour) return flangeStress(s, girder, station, 'service', sense, flange).stress;
  const {
    steel: { y, I },
    H,
  } = girder.section(s, station);
  const M = duringPour(s, girder, names.M, forcesAt(girder, station).moment, sense, ['service', w]);
  return s.step('f', 'MPa', label.stress)`abs(${M}) * ${flange === 'top' ? f`${H} - ${y}` : y} / ${I}`;
}

/** Returns the design yield force of one flange. `w` is the load of the pour. */
export function checkFlange(sheet: Sheet, joint: Joint, flange: Flange, w: Quantity): Quantity {
  const s = sheet.section(flange, partNames[flange]);
  const { girder, inputs, bolt, demands, poured, slip } = joint;
  const {
    code,
    materials: { fy, fu },
    spec,
  } = girder;
  const [plate, own] = [joint[flange], inputs[flange]];
  const { pitch, edge } = inputs.bolts;
  const named = (what: keyof typeof title): ReturnType<typeof titled> => titled(partNames[flange], title[what]);
  const holed = { ...plate, holes: own.lines, dh: bolt.dh, fy, fu };
  const sizesAt = ({
    station: {
      segment: { near },
    },
  }: Demand): Record<'b' | 't', Quantity> => ({
    b: near[flange === 'top' ? 'topWidth' : 'bottomWidth'],
    t: near[flange],
  });

  const resistance = together(s.scope('slip'), own, slip);
  s.governing('slip', named('slip'), [...demands, ...poured], (s, demand) => {
    const { b, t } = sizesAt(demand);
    const force = plateForce(s, { stress: serviceStress(s, joint, demand, flange, w), t, width: b });
    return {
      provision: code.provisions.slip,
      demand: force,
      capacity: resistance,
      advice: [boltsRequired(s, force, slip)],
    };
  });

  const Pfy = aashtoSteel.flangeDesignForce(s, holed);
  const rows = s.step('n_r', '-', label.rows)`ceil(${own.bolts} / ${own.lines})`;
  const length = s.step('L_j', 'mm', label.length)`(${rows} - 1) * ${pitch}`;
  const each = boltResistance(s, joint, plate, own, { pitch, rows, length });
  s.check('bolts', named('bolts'), (s) => {
    const box = flange === 'bottom' ? girder.section(s, plate.station).box : undefined;
    const demand = box
      ? s.step(
          'P_u',
          'kN',
          label.force,
        )`sqrt(${Pfy}^2 + (${greatestFlow(s, girder, plate.station, box.A0)} * ${plate.b})^2)`
      : Pfy;
    return {
      provision: aashtoSteel.provisions.splice,
      demand,
      capacity: together(s, own, each),
      advice: [boltsRequired(s, demand, each)],
    };
  });

  const hole = code.bolts.holeWidth(s, bolt.dh);
  s.check('covers', named('covers'), (s) => {
    const b = s.step(
      'b_c',
      'mm',
      label.width,
    )`max(0, ${plate.b} - ${plate.station.segment.near.web} - 2 * ${spec.weld.leg})`;
    const { phiTn } = plateTension(s, code, { fy, fu, b, t: own.cover, holes: own.lines, w: hole });
    return { provision: code.provisions.tension, demand: s.step('P_c', 'kN', label.half)`${Pfy} / 2`, capacity: phiTn };
  });
  const gauge = s.step('g', 'mm', label.gauge)`(${plate.b} - 2 * ${edge}) / (${own.lines} - 1)`;
  s.check('block-shear', named('block'), (s) => {
    const t = s.step('t', 'mm', label.t)`min(${plate.t}, 2 * ${own.cover})`;
    // The last row may not be full, so only whole ones are counted.
    const whole = f`max(1, floor(${own.bolts} / ${own.lines}))`;
    const path = { planes: f`2`, shearLength: f`${edge} + (${whole} - 1) * ${pitch}`, rows: whole, t, w: hole };
    const block = blockOf(s, {
      ...path,
      tensionLength: f`${plate.b} - 2 * ${edge}`,
      tensionHoles: f`${own.lines} - 1`,
    });
    return { provision: code.provisions.blockShear, demand: Pfy, capacity: blockShear(s, code, block, { fy, fu }) };
  });
  s.governing(
    'net-section',
    named('net'),
    demands.filter(({ sense }) => sense > 0 === (flange === 'bottom')),
    (s, demand) => ({
      provision: aashtoSteel.provisions.netSection,
      demand: flangeStress(s, girder, demand.station, 'ultimate', demand.sense, flange).stress,
      capacity: aashtoSteel.holedFlangeStress(s, { ...holed, ...sizesAt(demand) }),
    }),
  );
  checkSpacing(s, joint, flange, own, gauge);
  return Pfy;
}

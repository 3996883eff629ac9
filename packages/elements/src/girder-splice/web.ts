import { f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { aashtoSteel, boltsRequired, plateShear } from '@bentang/standards';
import { shearResistance, webDemand } from '../continuous-girder/checks/shear';
import { factored, names, totalOf, worst, type LimitState } from '../continuous-girder/effects';
import { forcesAt } from '../continuous-girder/forces';
import { duringPour, type Flange } from '../continuous-girder/stresses';
import { titled } from '../reinforced/checks';
import { boltResistance, checkSpacing, partNames, title, together } from './flanges';
import { allOf, type Demand, type Joint } from './joint';

const label = {
  rows: text('Bolts in one column', 'Baut pada satu kolom'),
  gauge: text('Spacing of the bolts up the web', 'Jarak baut pada arah tinggi badan'),
  closer: text('Closer of the two spacings', 'Jarak terdekat dari kedua arah'),
  height: text(
    'Height of the cover plates, 50 mm clear of each flange',
    'Tinggi pelat penyambung, bebas 50 mm dari tiap sayap',
  ),
  force: text('Resultant force on the bolts of one web', 'Resultan gaya pada baut satu badan'),
  half: text('Force on one cover plate', 'Gaya pada satu pelat penyambung'),
  crowded: text(
    'So many holes in a column would run into each other. Add a column.',
    'Lubang sebanyak ini pada satu kolom akan saling bertemu. Tambah kolom.',
  ),
  shallow: text(
    'The web is too shallow for bolts at this edge distance.',
    'Badan terlalu rendah untuk baut dengan jarak tepi ini.',
  ),
};

/** What the flanges cannot pass on of the moment goes through the webs, with the shear `V`. */
function resultant(
  s: Sheet,
  joint: Joint,
  { station, sense, isPour }: Demand,
  M: Quantity,
  V: Quantity,
  flanges: Record<Flange, Operand>,
): Quantity {
  const { D, tt, tb, ts } = joint.girder.section(s, station);
  const moment = f`max(0, ${sense > 0 ? M : f`-${M}`})`;
  const Hw =
    sense > 0 && !isPour
      ? aashtoSteel.webRemainder(s, {
          M: moment,
          flanges: f`${flanges.bottom} * (${tb} / 2 + ${D} + ${tt} + ${ts} / 2)`,
          arm: f`${D} / 2 + ${tt} + ${ts} / 2`,
        })
      : aashtoSteel.webRemainder(s, {
          M: moment,
          flanges: f`min(${allOf(joint, 'top', flanges.top)}, ${flanges.bottom}) * (${D} + (${tt} + ${tb}) / 2)`,
          arm: f`${D} / 4`,
        });
  return s.step('R', 'kN', label.force)`sqrt(${V}^2 + (${joint.girder.spec.box ? f`${Hw} / 2` : Hw})^2)`;
}

function greatestMoment(s: Sheet, { girder }: Joint, { station, sense }: Demand, state: LimitState): Quantity {
  const { effect } = forcesAt(girder, station).moment;
  const combination = worst(girder.combinations[state], (each) => sense * totalOf(effect, each, sense));
  return factored(s, names.M, effect, { combination, sense });
}

/** `yielding` is the design force of one flange, and `w` the load of the pour. */
export function checkWeb(sheet: Sheet, joint: Joint, yielding: Record<Flange, Quantity>, w: Quantity): void {
  const s = sheet.section('web', partNames.web);
  const { girder, inputs, bolt, demands, poured, slip, web: plate } = joint;
  const {
    code,
    materials: { fy, fu },
  } = girder;
  const own = inputs.web;
  const named = (what: keyof typeof title): ReturnType<typeof titled> => titled(partNames.web, title[what]);

  const resistance = together(s.scope('slip'), own, slip);
  const gripped = { top: f`${inputs.top.bolts} * ${slip}`, bottom: f`${inputs.bottom.bolts} * ${slip}` };
  s.governing('slip', named('slip'), [...demands, ...poured], (s, demand) => {
    const { station, sense, isPour } = demand;
    const M = isPour
      ? duringPour(s, girder, names.M, forcesAt(girder, station).moment, sense, ['service', w])
      : greatestMoment(s, joint, demand, 'service');
    const force = resultant(s, joint, demand, M, webDemand(s.scope('shear'), girder, station, 'service'), gripped);
    return {
      provision: code.provisions.slip,
      demand: force,
      capacity: resistance,
      advice: [boltsRequired(s, force, slip)],
    };
  });

  const { Dw } = girder.section(s, plate.station);
  const height = s.step('h_c', 'mm', label.height)`${Dw} - 100[mm]`;
  s.require(f`${height} > 2 * ${inputs.bolts.edge}`, inputs.bolts.edge, label.shallow);
  const rows = s.step('n_r', '-', label.rows)`max(2, ceil(${own.bolts} / ${own.lines}))`;
  const gauge = s.step('g', 'mm', label.gauge)`(${height} - 2 * ${inputs.bolts.edge}) / (${rows} - 1)`;
  s.require(f`${gauge} > ${bolt.dh}`, own.bolts, label.crowded);
  const each = boltResistance(s, joint, plate, own, {
    pitch: s.step('s_b', 'mm', label.closer)`min(${gauge}, ${inputs.bolts.pitch})`,
    rows,
  });
  const phiVn = shearResistance(s.scope('girder'), girder, plate.station);
  const designForce = (s: Sheet, demand: Demand): Quantity =>
    resultant(s, joint, demand, greatestMoment(s, joint, demand, 'ultimate'), phiVn, yielding);
  const strength = together(s, own, each);
  s.governing('bolts', named('bolts'), demands, (s, demand) => {
    const force = designForce(s, demand);
    return {
      provision: aashtoSteel.provisions.splice,
      demand: force,
      capacity: strength,
      advice: [boltsRequired(s, force, each)],
    };
  });
  const covers = plateShear(s, code, {
    fy,
    fu,
    length: height,
    t: own.cover,
    holes: rows,
    w: code.bolts.holeWidth(s, bolt.dh),
  });
  s.governing('covers', named('covers'), demands, (s, demand) => ({
    provision: code.provisions.plate,
    demand: s.step('V_c', 'kN', label.half)`${designForce(s, demand)} / 2`,
    capacity: covers,
  }));
  checkSpacing(s, joint, 'web', own, gauge);
}

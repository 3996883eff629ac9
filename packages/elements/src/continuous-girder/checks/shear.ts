import { f, literal, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { aashtoSteel } from '@bentang/standards';
import { factored, names, plain, SENSES, totalOf, worst, type LimitState, type Loaded, type Sense } from '../effects';
import { forcesAt, type Analysed } from '../forces';
import { item, metres, taperOf, type Station } from '../layout';
import { duringPour, pourLoad, torsionStress } from '../stresses';
import { checkAlong, type Reading } from './along';

const title = {
  web: text('Shear in the web', 'Geser pada badan'),
  buckling: text(
    'The web does not buckle in the pour or under daily traffic',
    'Badan tidak menekuk saat pengecoran atau lalu lintas harian',
  ),
  torsion: text('Torsion in the bottom flange', 'Puntir pada sayap bawah'),
};

const label = {
  r: text('Stiffener spacing over web depth', 'Jarak pengaku dibagi tinggi badan'),
  counts: text(
    'The stiffeners are close and stiff enough to count',
    'Pengaku cukup rapat dan kaku untuk diperhitungkan',
  ),
  anchors: text('The stiffeners can anchor a tension field', 'Pengaku mampu menahan medan tarik'),
  phiVn: text('Design shear resistance of one web', 'Kuat geser rencana satu badan'),
  haunch: text('Shear added by the slope of the bottom flange', 'Tambahan geser akibat kemiringan sayap bawah'),
  Vu: text('Design shear in the web', 'Geser terfaktor pada badan'),
  daily: text('Shear in one web', 'Geser pada satu badan'),
};

const provision = aashtoSteel.provisions.shear;

/** The longest panel that counts as stiffened, in web depths. */
export function panelLimit(
  { spec: { stiffeners, longitudinal }, layout }: Analysed,
  { x }: Station,
): { limit: number; isEnd: boolean } {
  const isEnd = stiffeners.layout === 'regular' && Math.min(x, layout.length - x) <= metres(stiffeners.spacing);
  return { isEnd, limit: isEnd || longitudinal.layout === 'one' ? 1.5 : 3 };
}

/** Nominal, of one web. Stiffeners that fail their own rules are not counted. */
function webStrength(sheet: Sheet, girder: Analysed, station: Station, withTensionField: boolean): Quantity {
  const { stiffeners, longitudinal } = girder.spec;
  const section = girder.section(sheet, station);
  const s = sheet.given(stiffeners.choice, longitudinal.choice);
  if (stiffeners.layout === 'none') return aashtoSteel.webShear(s, section);
  const { limit, isEnd } = panelLimit(girder, station);
  const r = s.step('r', '-', label.r)`${stiffeners.spacing} / ${section.Dw}`;
  const It = aashtoSteel.flatInertia(s, stiffeners);
  const { least, forTensionField } = aashtoSteel.stiffenerRigidity(s, section, stiffeners, stiffeners.spacing);
  const [narrowest, widest] = [
    aashtoSteel.leastStiffenerWidth(s, section.Dw, section.bt),
    aashtoSteel.greatestStiffenerWidth(s, stiffeners),
  ];
  const sized = f`${stiffeners.width} >= ${narrowest} and ${stiffeners.width} <= ${widest}`;
  return s.branch('stiffened', label.counts, f`${r} <= ${literal(limit)} and ${It} >= ${least} and ${sized}`, {
    no: (s) => aashtoSteel.webShear(s, section),
    yes(s) {
      if (isEnd || !withTensionField) return aashtoSteel.webShear(s, section, { r });
      const flanges = section.box ? f`(${section.At} + ${section.Ab}) / 2` : f`${section.At} + ${section.Ab}`;
      return s.branch('tension-field', label.anchors, f`${It} >= ${forTensionField}`, {
        yes: (s) => aashtoSteel.webShear(s, section, { r, flanges }),
        no: (s) => aashtoSteel.webShear(s, section, { r }),
      });
    },
  });
}

export function shearResistance(s: Sheet, girder: Analysed, station: Station): Quantity {
  return s
    .under(provision)
    .step('phi V_n', 'kN', label.phiVn)`${s.factor(girder.code.phi.shear)} * ${webStrength(s, girder, station, true)}`;
}

/** The combination and sense that do most to one web. */
export function worstShear(girder: Analysed, station: Station, state: LimitState): Loaded {
  const { shear, torque, moment } = forcesAt(girder, station);
  const { box, D } = item(girder.sections, station.index);
  const arm = box ? (1000 * D.base) / box.A0.base : 0;
  const taper = taperOf(station.segment);
  const all = girder.combinations[state].flatMap((combination) => SENSES.map((sense) => ({ combination, sense })));
  return worst(all, ({ combination, sense }) => {
    const against = adverseMoment(sense, taper);
    const haunch =
      taper === 0
        ? 0
        : (1000 * Math.abs(taper) * Math.max(0, against * totalOf(moment.effect, combination, against))) / D.base;
    return sense * totalOf(shear.effect, combination, sense) + haunch + arm * totalOf(torque, combination);
  });
}

/** A sloping flange adds to the web's shear where the moment grows as the girder gets shallower. */
const adverseMoment = (sense: Sense, taper: number): Sense => (sense * taper > 0 ? -1 : 1);

/** In the plane of one web. Relief from a haunch is not counted. */
export function webDemand(s: Sheet, girder: Analysed, station: Station, state: LimitState): Quantity {
  const { shear, torque, moment } = forcesAt(girder, station);
  const { box, D } = girder.section(s, station);
  const loaded = worstShear(girder, station, state);
  let V: Operand = f`abs(${factored(s, names.V, shear.effect, loaded)})`;
  const taper = taperOf(station.segment);
  if (taper !== 0) {
    const sense = adverseMoment(loaded.sense, taper);
    const { near, far } = station.segment;
    const M = factored(s, names.M, moment.effect, { ...loaded, sense });
    V = f`${V} + ${s.step('V_h', 'kN', label.haunch)`max(0, ${sense > 0 ? M : f`-${M}`}) / ${D} * abs(${far.depth} - ${near.depth}) / (${far.x} - ${near.x})`}`;
  }
  if (!box) return s.step('V_ui', 'kN', label.Vu)`${V}`;
  const q = aashtoSteel.shearFlow(s, factored(s, names.T, torque, { ...loaded, sense: 1 }), box.A0);
  return aashtoSteel.inclinedShear(s, V, box.theta, f`${q} * ${box.Dw}`);
}

export function checkShear(sheet: Sheet, girder: Analysed): Reading[] {
  const s = sheet.section('shear', text('Shear and torsion', 'Geser dan puntir'));
  const {
    layout: { stations },
    code,
    carried,
    spec,
  } = girder;
  const readings = checkAlong(s, 'web', title.web, stations, (s, station) => ({
    provision,
    demand: webDemand(s, girder, station, 'ultimate'),
    capacity: shearResistance(s, girder, station),
  }));

  const w = pourLoad(s, girder, 'ultimate');
  checkAlong(s, 'buckling', title.buckling, stations, (s, station) => {
    const { shear } = forcesAt(girder, station);
    const weights = shear.effect.slice(0, 3).map(({ max }) => max);
    const total = weights.reduce((all, { value }) => all + value, 0);
    const sense = worst(SENSES, (each) => each * (total + shear.crossing.fatigue(each).value));
    const [steel, slab, MA] = weights.map((part) => plain(s.scope('G'), names.V, part)) as [
      Quantity,
      Quantity,
      Quantity,
    ];
    const heaviest = f`${carried.rail ? f`1` : f`1.75`} * ${plain(s, names.V, shear.crossing.fatigue(sense))}`;
    const poured = f`abs(${duringPour(s, girder, names.V, shear, sense, ['ultimate', w])}) / ${s.factor(code.phi.shear)}`;
    const whole = f`max(abs(${steel} + ${slab} + ${MA} + ${heaviest}), ${poured})`;
    const { box } = girder.section(s, station);
    return {
      provision: aashtoSteel.provisions.webBuckling,
      demand: s.step('V', 'kN', label.daily)`${box ? f`${whole} / (2 * cos(${box.theta}))` : whole}`,
      capacity: webStrength(s, girder, station, false),
    };
  });

  if (spec.box)
    checkAlong(s, 'torsion', title.torsion, stations, (s, station) => {
      const { box, fy } = girder.section(s, station);
      if (!box) throw new RangeError('A box has a cell at every station');
      return {
        provision: aashtoSteel.provisions.torsion,
        demand: torsionStress(s, girder, station, box),
        capacity: aashtoSteel.torsionStressLimit(s, fy, s.factor(code.phi.shear)),
      };
    });
  return readings;
}

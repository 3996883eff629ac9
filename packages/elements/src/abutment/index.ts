import { sum, text } from '@bentang/sheet';
import { defineKind } from '../kind';
import { checkCover } from '../reinforced/checks';
import { slabWeight, type Base } from '../substructure/base';
import { seatedLine } from '../substructure/deck';
import { fillOf, trafficDepth } from '../substructure/earth';
import { permanentLoad } from '../substructure/loading';
import { onHeel, surchargeDepth } from '../substructure/retained';
import { checkStability } from '../substructure/stability';
import { actionsAbove } from './actions';
import { checkBreastWall } from './breast-wall';
import { checkSeatCorbel } from './corbel';
import { abutmentDrawing } from './drawing';
import { inputs } from './inputs';
import { checkBackWall, checkWings } from './minor-walls';
import { physicalOf } from './physical';
import { shapeOf, validate, weighParts } from './shape';
import { sizing } from './sizing';

const label = {
  deck: text('From the deck', 'Dari bangunan atas'),
  weights: text('Shape and weights', 'Bentuk dan berat'),
  earth: text('Earth pressure', 'Tekanan tanah'),
  thrust: text('Static earth pressure, with the surcharge', 'Tekanan tanah statik, termasuk beban tambahan'),
  loads: text('Loads on the base', 'Beban pada dasar'),
};

export const abutment = defineKind<typeof inputs, Base>({
  id: 'abutment',
  title: text('Abutment', 'Kepala jembatan'),
  description: text(
    'A wall abutment: its loads and stability, with its breast wall, back wall, corbel and wing walls.',
    'Kepala jembatan tipe dinding: beban dan stabilitasnya, beserta dinding abutment, dinding belakang, korbel, dan dinding sayap.',
  ),
  inputs,
  notCovered: [
    text(
      'The base slab and what it stands on. Link a pile group and a pile cap here, or a spread footing.',
      'Pelat dasar dan tumpuannya. Tautkan kelompok tiang dan pile cap ke sini, atau fondasi telapak.',
    ),
    text(
      'Slip of the ground under the whole abutment, which an embankment checks for the fill; skew; the weight of an approach slab.',
      'Longsor di bawah seluruh kepala jembatan, yang untuk timbunannya diperiksa elemen timbunan; kemiringan (skew); berat pelat injak.',
    ),
    text(
      'The ledge under the back wall, crack control, and anchorage.',
      'Penumpu dinding belakang, kendali retak, dan penyaluran tulangan.',
    ),
  ],
  validate,
  sizing,
  calculate(sheet, given) {
    const { earthquake, levels, backfill, foundation } = given;
    const { basis } = earthquake;
    const line = seatedLine(sheet.section('deck', label.deck), given.deck);
    const weights = sheet.section('weights', label.weights);
    const shape = shapeOf(weights, given);
    const [slab, masses] = [slabWeight(weights, shape.slab), weighParts(weights, given, shape)];
    const earth = sheet.section('earth', label.earth);
    const hs = surchargeDepth(earth, trafficDepth(earth, basis), backfill.surcharge, backfill.unitWeight);
    const fill = fillOf(earth, backfill, { H: levels.road, hs }, earthquake.As);
    const whole = { ...shape, given, line, fill, masses };

    const s = sheet.section('loads', label.loads);
    const moving = [slab, masses.body, masses.fill, ...(masses.wings ? [masses.wings] : [])];
    const actions = [slab.action, ...onHeel(s, shape.slab, fill, masses.fill, actionsAbove(s, whole, { moving }))];
    const combining = { basis, steelBox: line.steelBox, rail: line.rail };
    const isFilledFirst = levels.sequence.option === 'fill-first';
    const base = { ...shape.slab, ...combining, isFilledFirst, founded: foundation.founded, actions };
    checkStability(sheet, base, foundation);

    const plot = checkBreastWall(sheet, whole, combining);
    checkBackWall(sheet, whole, combining);
    checkSeatCorbel(sheet, whole, combining);
    checkWings(sheet, whole, combining);
    checkCover(sheet, given.materials);
    const quake = actions.flatMap(({ id, Tx }) => (id === 'EQX' && Tx ? Tx : []));
    const thrust = s.step(
      'T_TA,all',
      'kN',
      label.thrust,
    )`${sum(actions.flatMap(({ load, Tx }) => (load === 'TA' && Tx ? Tx : [])))}`;
    return {
      outputs: base,
      physical: physicalOf(given, shape),
      highlights: [permanentLoad(s, actions), fill.K, thrust, ...quake],
      drawings: [abutmentDrawing(whole, actions)],
      plots: [plot],
    };
  },
});

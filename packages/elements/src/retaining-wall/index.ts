import { f, notChecked, sum, text, type Quantity, type Sheet } from '@bentang/sheet';
import { ground as rules, seismic } from '@bentang/standards';
import { defineKind } from '../kind';
import { checkCover } from '../reinforced/checks';
import { stripWidth } from '../reinforced/section';
import type { Action } from '../substructure/actions';
import { slabWeight, type Slab } from '../substructure/base';
import { weigh } from '../substructure/blocks';
import { fillOf, thrusts, trafficDepth, type Fill } from '../substructure/earth';
import { permanentLoad } from '../substructure/loading';
import { fillName, onHeel, surchargeDepth } from '../substructure/retained';
import { checkSlab } from '../substructure/slab';
import { compareSlip, slipTitles } from '../substructure/slip';
import { soilBed } from '../substructure/soil-bed';
import { checkStability } from '../substructure/stability';
import { cantileverForces, checkStrip, checkWallShrinkage, earthActions } from '../substructure/wall';
import { wallDrawings } from './drawing';
import { inputs, validate, type Inputs } from './inputs';
import { physicalOf } from './physical';
import { sizing } from './sizing';
import { slopeOf } from './slope';

const label = {
  loads: text('Loads on 1 m of wall', 'Beban pada 1 m dinding'),
  stem: text('Stem', 'Dinding'),
  stemWeight: text('stem (MS)', 'dinding (MS)'),
  slope: text('The ground as a whole', 'Stabilitas menyeluruh'),
  length: text('Width of the base', 'Lebar dasar'),
  front: text('Front face of the stem', 'Muka depan dinding'),
  back: text('Back face of the stem', 'Muka belakang dinding'),
  h: text('Height of the stem', 'Tinggi dinding'),
  earthquake: text('Earthquake', 'Gempa'),
  unlinked: text('No earthquake is linked.', 'Tidak ada gempa yang ditautkan.'),
};

function slabOf(s: Sheet, { toe, stem, heel, base, unitWeight }: Inputs['shape']): Slab {
  const length = s.step('B', 'm', label.length)`${toe} + ${stem} + ${heel}`;
  const front = s.step('x_f', 'm', label.front)`${length} / 2 - ${toe}`;
  const faces = { front, back: s.step('x_r', 'm', label.back)`${front} - ${stem}` };
  return { length, width: stripWidth(s), edge: base, root: base, unitWeight, faces, stems: [] };
}

/** The soil on the toe is not counted: it can be dug away. */
function actionsOf(s: Sheet, { shape, backfill }: Inputs, slab: Slab, fill: Fill, h: Quantity): Action[] {
  const { back } = slab.faces;
  const z = f`${shape.base} + ${h} / 2`;
  const base = slabWeight(s, slab);
  const stem = weigh(s, 'w', label.stemWeight, f`${shape.unitWeight} * ${slab.width}`, [
    { name: label.stem, area: f`${shape.stem} * ${h}`, x: f`${back} + ${shape.stem} / 2`, z },
  ]);
  const soil = weigh(s, 'f', fillName, f`${backfill.unitWeight} * ${slab.width}`, [
    { name: fillName, area: f`${shape.heel} * ${h}`, x: f`${back} - ${shape.heel} / 2`, z },
  ]);
  const [kh, masses] = [fill.earthquake?.kh, [base, stem, soil]];
  const inertia = kh && {
    T: f`${kh} * ${sum(masses.map(({ W }) => W))}`,
    M: f`${kh} * ${sum(masses.map(({ Wz }) => Wz))}`,
  };
  return [
    base.action,
    { id: 'MSw', label: label.stemWeight, load: 'cast-in-place', P: stem.W, Mx: stem.Wx },
    ...onHeel(s, slab, fill, soil, earthActions(s, thrusts(s, fill, shape.height, slab.width), inertia)),
  ];
}

export const retainingWall = defineKind<typeof inputs, undefined>({
  id: 'retaining-wall',
  title: text('Retaining wall', 'Dinding penahan tanah'),
  description: text(
    'One metre of a cantilever wall on the soil: stability, slip, and the concrete of its stem, toe and heel.',
    'Satu meter dinding kantilever di atas tanah: stabilitas, longsor, serta beton dinding, kaki depan, dan tumit.',
  ),
  inputs,
  notCovered: [
    text(
      'Sloping fill, counterforts, a shear key, and layered ground: the ground under the base is taken to go on downward.',
      'Timbunan miring, counterfort, kunci geser, dan tanah berlapis: tanah di bawah dasar dianggap menerus ke bawah.',
    ),
    text('Settlement, crack control, and anchorage.', 'Penurunan, kendali retak, dan penyaluran tulangan.'),
  ],
  validate,
  sizing,
  calculate(sheet, given) {
    const { basis, earthquake, shape, backfill, materials } = given;
    const s = sheet.section('loads', label.loads);
    const slab = slabOf(s, shape);
    const h = s.step('h', 'm', label.h)`${shape.height} - ${shape.base}`;
    const traffic = backfill.traffic.option === 'road' ? trafficDepth(s, basis) : undefined;
    const hs = surchargeDepth(s.given(backfill.traffic), traffic, backfill.surcharge, backfill.unitWeight);
    const fill = fillOf(s, backfill, { H: shape.height, hs }, earthquake?.As);
    const base = { ...slab, basis, actions: actionsOf(s, given, slab, fill, h) };
    const loading = checkStability(sheet, base, given.ground, { isStrip: true });

    const whole = sheet.section('slip', label.slope);
    const standing = compareSlip(whole, slopeOf(given, slab, fill), rules.safetyFactors.slope);
    whole.check('service', slipTitles.service, () => standing);
    whole.check('earthquake', fill.earthquake ? slipTitles.earthquake : label.earthquake, (s) =>
      fill.earthquake
        ? compareSlip(s, slopeOf(given, slab, fill, fill.earthquake.kh), rules.safetyFactors.earthquake)
        : notChecked(seismic.provisions.earth, label.unlinked),
    );

    const stem = sheet.section('stem', label.stem);
    const weight = f`${shape.unitWeight} * ${shape.stem} * ${h} * ${slab.width}`;
    const forces = cantileverForces(stem, base, {
      fill,
      h,
      b: slab.width,
      mass: { T: weight, M: f`${weight} * ${h} / 2` },
    });
    checkStrip(
      stem,
      label.stem,
      { b: slab.width, thickness: shape.stem, bars: given.stem, materials },
      'upright',
      forces,
    );
    checkWallShrinkage(stem, label.stem, slab.width, shape.stem, given.stem);
    checkSlab(sheet, base, soilBed(base), loading, { ...given.base, materials });
    checkCover(sheet, materials);
    return {
      outputs: undefined,
      physical: physicalOf(given, slab),
      highlights: [permanentLoad(s, base.actions), fill.K, forces.Mu.value, standing.capacity],
      drawings: wallDrawings(given, slab, base.actions, standing.slip),
    };
  },
});

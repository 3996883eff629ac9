import { f, text, type Choice, type Formula, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, loads2005 } from '@bentang/standards';
import { setting } from '../fields';
import {
  carriedLoads,
  pedestrianLoad,
  slabWeight,
  type GirderShare,
  type Position,
  type RoadLoads,
  type TrafficShare,
} from '../road-loads';
import { grillageShares, type GirderStiffness } from './grillage-shares';

export type { GirderStiffness };

const label = {
  strip: text('Width of slab that the girder carries', 'Lebar pelat yang dipikul gelagar'),
  road: text('Width of carriageway that the girder carries', 'Lebar jalur yang dipikul gelagar'),
  footway: text('Width of footway that the girder carries', 'Lebar trotoar yang dipikul gelagar'),
  barrier: text('Share of one barrier', 'Bagian satu penghalang yang dipikul'),
  laneWidth: text(
    'Width of lane load, never less than for an interior girder',
    'Lebar beban lajur, tidak kurang dari gelagar dalam',
  ),
  Kg: text('Stiffness of the girder about the middle of the slab', 'Kekakuan gelagar terhadap tengah pelat'),
  shearWidth: text('Width of lane load, for shear', 'Lebar beban lajur, untuk geser'),
  shearTruck: text('Share of a truck, for shear', 'Bagian truk, untuk geser'),
  shearSingle: text('Share of a lone truck, for shear', 'Bagian truk tunggal, untuk geser'),
  centroid: text('Top of the slab above the composite centroid', 'Permukaan pelat dari titik berat komposit'),
  couple: text('Braking couple', 'Kopel gaya rem'),
};

export const distribution = setting(
  text('Distribution', 'Distribusi beban'),
  {
    lever: text('Lever rule', 'Aturan tuas'),
    tributary: text('Tributary width', 'Lebar tributari'),
    grillage: text('Grillage', 'Model grid'),
  },
  text(
    'The lever rule puts the edge loads on the exterior girder. Tributary width also gives each interior girder an equal share of them. A grillage follows the stiffnesses and the skew.',
    'Aturan tuas membebankan beban tepi pada gelagar tepi. Lebar tributari juga membagi rata beban itu ke tiap gelagar dalam. Model grid mengikuti kekakuan dan sudut miring.',
  ),
);

function tributaryShare(s: Sheet, { deck, rules, interior, exterior }: RoadLoads, position: Position): GirderShare {
  const { count, spacing, overhang } = deck.girders;
  const footway = s.step('b_p', 'm', label.footway);
  const barrier = s.step('eta_b', '-', label.barrier);
  if (position === 'interior') {
    const carried = {
      road: spacing,
      footway: footway`2 * ${deck.footwayWidth} / ${count}`,
      barrier: barrier`2 / ${count}`,
    };
    return { ...interior, ...carriedLoads(s, rules, deck, carried) };
  }
  const slabWidth = s.step('b_s', 'm', label.strip)`${overhang} + ${spacing} / 2`;
  const carried = {
    road: s.step('b_r', 'm', label.road)`max(0, ${slabWidth} - ${deck.kerb})`,
    footway: footway`max(2 * ${deck.footwayWidth} / ${count}, min(${deck.footwayWidth}, ${slabWidth} - ${deck.barrier.width}))`,
    barrier: barrier`1`,
  };
  const traffic = {
    laneWidth: s.under(rules.provisions.laneSpread).step('b_D', 'm', label.laneWidth)`max(${spacing}, ${carried.road})`,
    truck: exterior.truck,
    singleTruck: exterior.singleTruck,
    wTP: pedestrianLoad(s, rules, deck, carried.footway),
  };
  return {
    slabWidth,
    wSlab: slabWeight(s, rules, deck, slabWidth),
    ...carriedLoads(s, rules, deck, carried),
    ...traffic,
    shear: traffic,
  };
}

function scaledShear(
  s: Sheet,
  share: TrafficShare,
  scale: (part: 'laneWidth' | 'truck' | 'singleTruck') => Formula,
): TrafficShare {
  return {
    laneWidth: s.step('b_D,V', 'm', label.shearWidth)`${scale('laneWidth')}`,
    truck: s.step('g_V', '-', label.shearTruck)`${scale('truck')}`,
    singleTruck: s.step('g_V,1', '-', label.shearSingle)`${scale('singleTruck')}`,
    wTP: share.wTP,
  };
}

/**
 * Gives the share of the girder in either position. The stiffnesses are worked out only where they play a part.
 * A slab cannot spread a load that stands near a support, so a grillage never lowers the shares for shear.
 */
export function distribute(
  sheet: Sheet,
  loads: RoadLoads,
  method: Choice<'lever' | 'tributary' | 'grillage'>,
  stiffnessOf: (s: Sheet) => GirderStiffness,
): (s: Sheet, position: Position) => GirderShare {
  const { span: L, skew, slab } = loads.deck;
  const stiffness = skew.base > 0 || method.option === 'grillage' ? stiffnessOf(sheet) : undefined;
  let corner: Quantity | undefined;
  if (stiffness && skew.base > 0) {
    const { A, I, toTop, modularRatio } = stiffness;
    const Kg = sheet.step(
      'K_g',
      'mm4',
      label.Kg,
    )`${modularRatio} * (${I} + ${A} * (${toTop} + ${slab.thickness} / 2)^2)`;
    corner = aashto.obtuseCornerFactor(sheet, { L, ts: slab.thickness, Kg, skew });
  }
  const grillage = stiffness && method.option === 'grillage' ? grillageShares(loads, stiffness) : undefined;

  return (scoped, position) => {
    const s = scoped.given(method);
    const byStatics = method.option === 'tributary' ? tributaryShare(s, loads, position) : loads[position];
    const atCorner = (part: 'laneWidth' | 'truck' | 'singleTruck'): Formula =>
      corner ? f`${corner} * ${byStatics[part]}` : f`${byStatics[part]}`;
    if (!grillage) return corner ? { ...byStatics, shear: scaledShear(s, byStatics, atCorner) } : byStatics;
    const found = grillage(s, position);
    return {
      slabWidth: byStatics.slabWidth,
      wSlab: byStatics.wSlab,
      ...found,
      shear: scaledShear(s, found, (part) => f`max(${atCorner(part)}, ${found.shear[part]})`),
    };
  };
}

/** Braking acts 1.8 m above the road. `toCentroid` runs down from the top of the slab. */
export function brakingCouple(
  s: Sheet,
  loads: RoadLoads,
  { laneWidth }: TrafficShare,
  toCentroid: Operand,
): Quantity | undefined {
  if (loads.couples.option === 'omitted') return undefined;
  const { deck, rules, p } = loads;
  const force = rules.brakingOnGirder(s, {
    total: loads.braking,
    girders: deck.girders.count,
    width: laneWidth,
    L: deck.span,
    p,
  });
  const centroid = s.step('z_c', 'm', label.centroid)`${toCentroid}`;
  return s.step(
    'C_TB',
    'kNm',
    label.couple,
  )`${force} * ${loads2005.brakingArm(s, deck.surfacing.asphalt, centroid, rules.provisions.braking)}`;
}

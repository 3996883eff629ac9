import { f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { loads2005, loads2016, scour } from '@bentang/standards';
import { componentStep, type Action } from '../substructure/actions';
import { meanThickness } from '../substructure/cuts';
import type { Inputs } from './inputs';
import type { Pier } from './shape';

export type River = Extract<Inputs['river'], { stands: 'wet' }>;

const label = {
  stream: text('stream, with debris or a log (EU)', 'arus, dengan benda hanyutan atau kayu (EU)'),
  stem: text('buoyancy of the stem (EF)', 'daya apung dinding atau kolom (EF)'),
  slab: text('buoyancy of the base slab (EF)', 'daya apung pelat dasar (EF)'),
  area: text('Area that meets the flow', 'Luas bidang yang terkena aliran'),
  floating: text('The greater of debris and a log', 'Yang terbesar antara benda hanyutan dan kayu'),
  along: text('Force along the flow', 'Gaya searah aliran'),
  bed: text('Height of the bed above the base slab', 'Tinggi dasar sungai di atas pelat dasar'),
  pressure: text('Lift on the base slab', 'Gaya angkat pada pelat dasar'),
  below: text('Scour below the underside of the base', 'Gerusan di bawah sisi bawah dasar'),
};

/** About the foot of the stem. Every column of a bent meets the flow in full. */
export function streamAction(s: Sheet, { given, column, lines }: Pier, river: River): Action {
  const { flood: h, velocity: Vs, angle } = river;
  const { x: t, y: l } = column.size;
  const nose = column.inputs.shape === 'rectangular' ? 'square' : 'round';
  const facing = column.inputs.shape === 'circular' ? t : f`${t} * cos(${angle}) + ${l} * sin(${angle})`;
  const area = (symbol: string, width: Operand): Quantity =>
    s.step(symbol, 'm2', label.area)`${given.stem.count} * ${h} * ${width}`;
  const drag = loads2016.streamDrag(s.scope('pier'), nose, Vs, area('A_D', facing));
  const lift = l.base > t.base ? loads2016.streamLift(s, angle, Vs, area('A_L', f`${l} * cos(${angle})`)) : f`0[kN]`;
  const [first, second = first] = lines;
  const debris = loads2016.streamDrag(
    s.scope('debris'),
    'debris',
    Vs,
    loads2016.debrisArea(s, first.span, second.span),
  );
  const floating = s.step('T_F', 'kN', label.floating)`max(${debris}, ${loads2016.logImpact(s, 'solid', Vs)})`;
  const along = s.step('T', 'kN', label.along)`${drag} + ${floating}`;
  const bed = s.step('z_b', 'm', label.bed)`${river.bed} - ${given.base.root}`;
  const [low, high] = [f`max(0, ${bed} + 0.6 * ${h})`, f`max(0, ${bed} + ${h})`];
  const action = { id: 'EU', label: label.stream, load: 'EU', reverses: 'xy' } as const;
  const resolved = (T: 'Tx' | 'Ty', M: 'Mx' | 'My', flow: Operand, across: Operand): Partial<Action> => ({
    [T]: componentStep(s, action, T)`${along} * ${flow} + ${lift} * ${across}`,
    [M]: componentStep(
      s,
      action,
      M,
    )`(${drag} * ${low} + ${floating} * ${high}) * ${flow} + ${lift} * ${low} * ${across}`,
  });
  const [sin, cos] = [f`sin(${angle})`, f`cos(${angle})`];
  return { ...action, ...resolved('Tx', 'Mx', sin, cos), ...resolved('Ty', 'My', cos, sin) };
}

export function buoyancy(sheet: Sheet, { given, column, slab }: Pier, river: River): Record<'stem' | 'slab', Action> {
  const s = sheet.under(loads2016.provisions.buoyancy);
  const named = (id: string, name: Action['label']): Action => ({ id, label: name, load: 'EF', mayLack: true });
  const [stem, base] = [named('EFc', label.stem), named('EFb', label.slab)];
  const wetted = f`max(0, ${river.bed} + ${river.flood} - ${slab.root})`;
  const u = s.step('u', 'kPa', label.pressure)`-9.8[kN/m3] * ${meanThickness(slab)}`;
  return {
    stem: { ...stem, P: componentStep(s, stem, 'P')`-9.8[kN/m3] * ${given.stem.count} * ${column.Ag} * ${wetted}` },
    slab: {
      ...base,
      rests: { front: u, back: u },
      P: componentStep(s, base, 'P')`${u} * ${slab.length} * ${slab.width}`,
    },
  };
}

/** The weight of water that moves with the stem along an axis, and its height above the foot. */
export function movingWater(
  s: Sheet,
  { given, column }: Pier,
  river: River,
  axis: 'x' | 'y',
): Record<'W' | 'z', Operand> {
  const b = column.size[axis === 'x' ? 'y' : 'x'];
  const W = loads2005.movingWater(s.given(river.moving), river.moving.option, { b, h: river.normal });
  return { W: f`${given.stem.count} * ${W}`, z: f`max(0, ${river.bed} - ${given.base.root} + ${river.normal} / 2)` };
}

/** The depth of the scour hole, and how far it goes below the underside of the base. */
export function scourBelow(s: Sheet, { column }: Pier, river: River): Record<'ys' | 'below', Quantity> {
  const nose = column.inputs.shape === 'rectangular' ? 'square' : 'round';
  const ys = scour.pierScour(s, nose, {
    a: column.size.x,
    l: column.size.y,
    y: river.flood,
    V: river.velocity,
    angle: river.angle,
  });
  return { ys, below: s.step('y_b', 'm', label.below)`max(0, ${ys} - ${river.bed})` };
}

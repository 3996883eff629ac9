import { f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { loads2016 } from '@bentang/standards';
import { componentStep, type Action } from './actions';
import { overhang, type Slab } from './base';
import type { Mass } from './blocks';
import { earthLoads, type Fill } from './earth';

export const fillName = text('fill on the heel (TA)', 'timbunan di atas tumit (TA)');

const label = {
  surcharge: text('traffic on the heel (TA)', 'lalu lintas di atas tumit (TA)'),
  fill: text('Pressure of the fill on the heel', 'Tekanan timbunan pada tumit'),
  traffic: text('Pressure of the traffic on the heel', 'Tekanan lalu lintas pada tumit'),
  uplift: text('Pressure of the water under the base', 'Tekanan air di bawah dasar'),
};

/** The vertical loads of the ground behind a wall. The water pushes and lifts together, so `actions` are given back with it. */
export function onHeel(
  s: Sheet,
  slab: Slab,
  { unitWeight, hs, water }: Fill,
  mass: Mass,
  actions: readonly Action[],
): Action[] {
  const { length, width, faces } = slab;
  const heel: Operand = overhang(slab, 'back');
  const laid = { id: 'TAv', label: fillName, load: 'TA' } as const;
  const traffic = { id: 'TAs', label: label.surcharge, load: 'TA', mayLack: true } as const;
  const q = s.step('q_s', 'kPa', label.traffic)`${unitWeight} * ${hs}`;
  const P = componentStep(s, traffic, 'P')`${q} * ${heel} * ${width}`;
  const lifted = (action: Action): Action => {
    const u: Quantity = s.under(loads2016.provisions.buoyancy).step('u', 'kPa', label.uplift)`-9.8[kN/m3] * ${water}`;
    return { ...action, rests: { front: u, back: u }, P: componentStep(s, action, 'P')`${u} * ${length} * ${width}` };
  };
  return [
    {
      ...laid,
      P: mass.W,
      Mx: mass.Wx,
      rests: { back: s.step('q_f', 'kPa', label.fill)`${mass.W} / max(1[mm] * ${width}, ${heel} * ${width})` },
    },
    { ...traffic, P, Mx: componentStep(s, traffic, 'Mx')`${P} * (${faces.back} - ${heel} / 2)`, rests: { back: q } },
    ...actions.map((action) => (action.id === earthLoads.water.id ? lifted(action) : action)),
  ];
}

export const surchargeDepth = (
  s: Sheet,
  traffic: Quantity | undefined,
  pressure: Quantity,
  unitWeight: Quantity,
): Quantity =>
  s.step(
    'h_s',
    'm',
    text('Depth of fill that stands for the surcharge', 'Tebal timbunan pengganti beban tambahan'),
  )`${traffic ? f`${traffic} + ${pressure} / ${unitWeight}` : f`${pressure} / ${unitWeight}`}`;

import type { Point } from '@bentang/analysis';
import { text, valueIn, type Quantity, type Sheet } from '@bentang/sheet';
import type { Plot } from '../figures';
import { designMoment, designShear, type DesignEffect } from './actions';
import type { Girder } from './girder';
import { panelOf } from './layout';

const label = {
  x: text('Station', 'Posisi'),
  demand: text('Factored', 'Terfaktor'),
  capacity: text('Resistance', 'Tahanan'),
  lane: text('D, unfactored', 'D, nominal'),
  truck: text('T, unfactored', 'T, nominal'),
};

const HALF_SPAN_DIVISIONS = 20;

/** Moment and shear envelopes against their resistances, from the same expressions as the checks. */
export function envelopes(sheet: Sheet, { code, section, layout, actions }: Girder, phiMn: Quantity): Plot[] {
  const s = sheet.untraced();
  const L = valueIn(actions.L, 'm');
  const stations = Array.from({ length: HALF_SPAN_DIVISIONS + 1 }, (_, i) =>
    s.constant('x', 'm', label.x, (L * i) / (2 * HALF_SPAN_DIVISIONS)),
  );

  const plot = (
    id: string,
    title: Plot['title'],
    yUnit: string,
    effectAt: (x: Quantity) => DesignEffect,
    capacity: Point[],
  ): Plot => {
    const half = stations.map((x) => ({ x: valueIn(x), ...effectAt(x) }));
    const curve = (pick: (effect: DesignEffect) => Quantity): Point[] => {
      const left = half.map((effect): Point => [effect.x, valueIn(pick(effect), yUnit)]);
      return [
        ...left,
        ...left
          .slice(0, -1)
          .reverse()
          .map(([x, y]): Point => [L - x, y]),
      ];
    };
    return {
      id,
      title,
      xUnit: 'm',
      yUnit,
      series: [
        { label: label.demand, role: 'demand', points: curve(({ ultimate }) => ultimate) },
        { label: label.capacity, role: 'capacity', points: capacity },
        { label: label.lane, role: 'part', points: curve(({ effects }) => effects.TD) },
        { label: label.truck, role: 'part', points: curve(({ effects }) => effects.TT) },
      ],
    };
  };

  const shearCapacity = layout.panels.flatMap((stretch) => {
    const { phiVn } = code.shear(s, section, panelOf(s, stretch, section.h));
    return [stretch.from, stretch.to].map((x): Point => [valueIn(x, 'm'), valueIn(phiVn, 'kN')]);
  });
  const momentCapacity = [0, L].map((x): Point => [x, valueIn(phiMn, 'kNm')]);
  return [
    plot(
      'moment',
      text('Moment envelope', 'Selubung momen'),
      'kNm',
      (x) => designMoment(s, actions, x),
      momentCapacity,
    ),
    plot(
      'shear',
      text('Shear envelope, magnitude', 'Selubung geser, nilai mutlak'),
      'kN',
      (x) => designShear(s, actions, x),
      shearCapacity,
    ),
  ];
}

import { f, notApplicable, text, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import { titled } from '../checks';
import { bindersOf, outerBarOf } from './inputs';
import type { Column } from './section';

const title = {
  least: text('least main bars', 'tulangan utama minimum'),
  greatest: text('greatest main bars', 'tulangan utama maksimum'),
  ties: text('spacing of ties against buckling of bars', 'jarak sengkang terhadap tekuk tulangan'),
  hingeSteel: text('greatest main bars in the hinge', 'tulangan utama maksimum pada sendi plastis'),
  hingeSpacing: text('spacing of ties in the hinge', 'jarak sengkang pada sendi plastis'),
  spiral: text('confinement', 'pengekangan'),
  x: text('confinement by legs along x', 'pengekangan oleh kaki searah x'),
  y: text('confinement by legs along y', 'pengekangan oleh kaki searah y'),
};

const label = {
  heavy: text('The bars are heavy enough to need ties', 'Tulangan cukup banyak sehingga perlu sengkang'),
  light: text(
    'A wall with at most 1% of main bars needs no ties for them.',
    'Dinding dengan tulangan utama paling banyak 1% tidak memerlukan sengkang pengikat.',
  ),
  none: text('Area of the ties: there are none', 'Luas sengkang: tidak ada'),
  untied: text('Greatest ratio of main bars without ties', 'Rasio tulangan utama maksimum tanpa sengkang'),
};

const leastSide = ({ size }: Column): Operand => (size.x === size.y ? size.x : f`min(${size.x}, ${size.y})`);

/** The limits on the main bars, and the ties that hold them. A wall needs in each face what a slab would. */
export function checkColumnBars(s: Sheet, part: Text, column: Column, member: 'column' | 'pile' | 'wall'): void {
  const provision = concrete.provisions.columnBars;
  const { inputs, rho, size, Be, Ast, fc, fy } = column;
  const { diameter: bar } = inputs.bars;
  s.check('least-steel', titled(part, title.least), (s) => {
    if (member !== 'wall') return concrete.leastColumnSteel(s, rho, member);
    const d = concrete.effectiveDepth(s, { h: size.x, cover: inputs.materials.cover, bar }, outerBarOf(inputs));
    const As = s.step('A_s', 'mm2', Ast.label)`${Ast} / 2`;
    return concrete.leastSteel(s, { b: Be, d, As, fc, fy }, 'slab');
  });
  s.check('greatest-steel', titled(part, title.greatest), (s) => concrete.greatestColumnSteel(s, rho));
  s.under(provision).check('ties', titled(part, title.ties), (s) => {
    const binders = bindersOf(inputs);
    const untied = s.constant('rho_max', '%', label.untied, 1);
    if (!binders) return { provision, demand: rho, capacity: untied };
    const heavy = member === 'wall' ? s.condition('heavy', label.heavy, f`${rho} > ${untied}`) : undefined;
    if (heavy?.base === 0) return notApplicable(provision, label.light, heavy);
    return concrete.tieSpacing(s, { spacing: binders.spacing, bar }, leastSide(column));
  });
}

/** The ties of a plastic hinge, in seismic zones 3 and 4. Returns the length over which they are needed. */
export function checkConfinement(sheet: Sheet, part: Text, column: Column, clearHeight: Quantity): Quantity {
  const s = sheet.scope('hinge').under(concrete.provisions.confinement);
  const { inputs, size, rho, rhoS } = column;
  const binders = bindersOf(inputs);
  s.check('greatest-steel', titled(part, title.hingeSteel), (s) => concrete.greatestHingeSteel(s, rho));
  if (binders)
    s.check('spacing', titled(part, title.hingeSpacing), (s) =>
      concrete.hingeTieSpacing(s, binders.spacing, leastSide(column)),
    );
  if (inputs.shape !== 'circular') {
    const { ties, materials } = inputs;
    for (const [axis, legs, side] of [['x', ties?.legsX, size.y] as const, ['y', ties?.legsY, size.x] as const])
      s.check(axis, titled(part, title[axis]), (s) =>
        concrete.hingeTies(s, column, {
          spacing: ties?.spacing ?? clearHeight,
          hc: f`${side} - 2 * ${materials.cover}`,
          Av: ties && legs ? concrete.barArea(s, legs, ties.diameter, 'A_v') : s.constant('A_v', 'mm2', label.none, 0),
        }),
      );
  } else if (rhoS) s.check('spiral', titled(part, title.spiral), (s) => concrete.hingeSpiral(s, column, rhoS));
  return concrete.hingeLength(s, size.x === size.y ? size.x : f`max(${size.x}, ${size.y})`, clearHeight);
}

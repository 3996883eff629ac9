import { f, text, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { stripWidth } from '../reinforced/section';
import { componentStep, moved, type Action } from '../substructure/actions';
import type { Combining } from '../substructure/combinations';
import { cantileverForces, checkStrip, checkWallShrinkage, type WallBars, type WallForces } from '../substructure/wall';
import type { Abutment } from './actions';

const label = {
  back: text('Back wall', 'Dinding belakang'),
  top: text('Top of the back wall', 'Bagian atas dinding belakang'),
  wing: text('Wing wall', 'Dinding sayap'),
  upright: text('vertical', 'vertikal'),
  level: text('horizontal'),
  h: text('Height above the section', 'Tinggi di atas penampang'),
  wheel: text('an axle braking on the wall (TB)', 'satu sumbu mengerem di atas dinding (TB)'),
  standing: text('Length that stands on the heel', 'Panjang yang berdiri di atas tumit'),
  pressure: text('Mean design pressure', 'Tekanan terfaktor rata-rata'),
  Mu: text('Design moment on the strip', 'Momen terfaktor pada pias'),
  Vu: text('Design shear on the strip', 'Geser terfaktor pada pias'),
};

/** A quarter of a 225 kN axle, spread from its wheels at 45°. */
function braking(s: Sheet, h: Quantity, b: Quantity, width: Quantity): Action {
  const action = { id: 'TB', label: label.wheel, load: 'traffic' } as const;
  const Tx = componentStep(
    s,
    action,
    'Tx',
  )`0.25 * 225[kN] * ${b} / min(${width}, 2 * min(1.75[m], 0.5[m] + 2 * ${h}) + max(0, 2 * ${h} - 1.25[m]))`;
  return moved(s, { ...action, Tx }, { height: h });
}

export function checkBackWall(sheet: Sheet, { given, fill }: Abutment, combining: Combining): void {
  const { levels, base, backWall, top, materials } = given;
  const check = (
    id: string,
    part: Text,
    bars: WallBars & { thickness: Quantity },
    height: Operand,
    area: (h: Quantity) => [Operand, Operand],
  ): void => {
    const s = sheet.section(id, part);
    const [b, h] = [stripWidth(s), s.step('h', 'm', label.h)`${height}`];
    const [A, moment] = area(h);
    const mass = { T: f`${base.unitWeight} * ${b} * ${A}`, M: f`${base.unitWeight} * ${b} * ${moment}` };
    const forces = cantileverForces(s, combining, { fill, h, b, mass, others: [braking(s, h, b, base.width)] });
    checkStrip(s, part, { b, thickness: bars.thickness, bars, materials }, 'upright', forces);
    checkWallShrinkage(s, part, b, bars.thickness, bars);
  };
  const upper = f`${top.thickness} * ${top.height}`;
  check('back-wall', label.back, backWall, f`${levels.road} - ${levels.seat}`, (h) => [
    f`${upper} + ${backWall.thickness} * (${h} - ${top.height})`,
    f`${upper} * (${h} - ${top.height} / 2) + ${backWall.thickness} * (${h} - ${top.height})^2 / 2`,
  ]);
  check('top', label.top, top, top.height, (h) => [upper, f`${upper} * ${h} / 2`]);
}

/** The part that stands on the heel spans both ways. What hangs beyond it spans from the abutment alone. */
export function checkWings(sheet: Sheet, { given, fill }: Abutment, combining: Combining): void {
  const { wings, levels, base, materials } = given;
  if (wings.made === 'none') return;
  const { length: L, thickness, share } = wings;
  const s = sheet.section('wing', label.wing);
  const [b, h] = [stripWidth(s), s.step('h', 'm', label.h)`${levels.road} - ${base.root}`];
  const weight = f`${base.unitWeight} * ${thickness} * ${h} * ${L}`;
  const whole = cantileverForces(s, combining, { fill, h, b: L, mass: { T: weight, M: f`${weight} * ${h} / 2` } });
  const a = s.step('a', 'm', label.standing)`min(${L}, ${base.heel})`;
  const p = s.step('p_u', 'kPa', label.pressure)`${whole.Vu.value} / (${L} * ${h})`;
  const check = (way: 'upright' | 'level', from: WallForces['Mu'], moment: Operand, shear: Operand): void => {
    const own = s.scope(way === 'upright' ? 'vertical' : 'horizontal');
    checkStrip(
      own,
      text(`${label.wing.en}, ${label[way].en}`, `${label.wing.id}, ${label[way].id}`),
      { b, thickness, bars: wings, materials },
      way,
      {
        Mu: { label: from.label, value: own.step('M_u', 'kNm', label.Mu)`${moment}` },
        Vu: { label: whole.Vu.label, value: own.step('V_u', 'kN', label.Vu)`${shear}` },
      },
    );
  };
  check(
    'upright',
    whole.Mu,
    f`${share} * ${whole.Mu.value} * ${b} / ${L}`,
    f`${share} * ${whole.Vu.value} * ${b} / ${L}`,
  );
  check(
    'level',
    whole.Vu,
    f`${p} * ${b} * (${L}^2 - ${share} * ${a}^2) / 2`,
    f`${p} * ${b} * (${L} - ${share} * ${a})`,
  );
  checkWallShrinkage(s, label.wing, b, thickness, wings);
}

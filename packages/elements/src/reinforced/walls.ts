import { f, greatest, sum, text, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import { titled } from './checks';
import type { Mesh } from './inputs';

const title = {
  shrinkage: text('shrinkage bars', 'tulangan susut'),
  spacing: text('spacing of shrinkage bars', 'jarak tulangan susut'),
  main: text('main bars', 'tulangan utama'),
  ties: text('closed ties', 'sengkang tertutup'),
  shear: text('shear', 'geser'),
};

const label = {
  As: text('Bars that run this way, in all faces', 'Tulangan pada arah ini, di semua sisi'),
  spacing: text('Widest spacing of the bars', 'Jarak tulangan terbesar'),
};

/** A way in which bars run, with its mesh in each face that has one. */
export interface Way {
  readonly label: Text;
  readonly meshes: readonly Mesh[];
}

/** Of a wall or a cap `h` thick, on a strip `b` wide. */
export function checkShrinkage(
  s: Sheet,
  part: Text,
  { b, h }: Record<'b' | 'h', Quantity>,
  ways: readonly Way[],
): void {
  s.governing('shrinkage', titled(part, title.shrinkage), ways, (s, { meshes }) => {
    const areas = meshes.map(({ diameter, spacing }) => f`(${b} / ${spacing}) * pi * ${diameter}^2 / 4`);
    return concrete.shrinkageSteel(s, { b, h, As: s.step('A_s', 'mm2', label.As)`${sum(areas)}` });
  });
  s.governing('shrinkage-spacing', titled(part, title.spacing), ways, (s, { meshes }) =>
    concrete.shrinkageSpacing(s, s.step('s', 'mm', label.spacing)`${greatest(meshes.map(({ spacing }) => spacing))}`),
  );
}

/** `As` is the main bars in the corbel's width, and `Ah` the closed ties within two thirds of its effective depth. */
export function checkCorbel(
  s: Sheet,
  part: Text,
  corbel: concrete.Corbel,
  { As, Ah }: Record<'As' | 'Ah', Quantity>,
): concrete.CorbelSteel {
  const provision = concrete.provisions.corbel;
  const needs = concrete.corbel(s, corbel);
  s.check('main-bars', titled(part, title.main), () => ({ provision, demand: needs.AsRequired, capacity: As }));
  s.check('ties', titled(part, title.ties), () => ({ provision, demand: needs.AhRequired, capacity: Ah }));
  s.check('shear', titled(part, title.shear), () => ({ provision, demand: corbel.Vu, capacity: needs.phiVmax }));
  return needs;
}

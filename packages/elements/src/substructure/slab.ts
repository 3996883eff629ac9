import {
  f,
  fill,
  notApplicable,
  text,
  type Operand,
  type Problem,
  type Quantity,
  type Sheet,
  type Text,
} from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import type { InputsOf } from '../fields';
import { mm } from '../figures';
import { title, titled } from '../reinforced/checks';
import { mesh, type Materials, type Mesh } from '../reinforced/inputs';
import { meshProblems, slabSection, stripWidth } from '../reinforced/section';
import { cutAt, meanThickness, sideOf, worstAt, type BaseSlab, type Bed, type Cut, type CutEffect } from './cuts';
import { linkProblems, links, stirrupsIn } from './links';
import { SIGNS, towards, type Loading } from './loading';
import { checkColumnPunching } from './punching';
import { rulesOf } from './slab-rules';

const names = {
  bottomX: text('Bottom bars along x', 'Tulangan bawah arah x'),
  bottomY: text('Bottom bars along y', 'Tulangan bawah arah y'),
  topX: text('Top bars along x', 'Tulangan atas arah x'),
  topY: text('Top bars along y', 'Tulangan atas arah y'),
};
type Face = keyof typeof names;
type Size = readonly [diameter: number, spacing: number];

/** The bars along x are the outer layer of each face. */
export function slabBars(initial: Record<Face, Size>): Record<Face, ReturnType<typeof mesh>> & { links: typeof links } {
  return {
    bottomX: mesh(names.bottomX, 'bx', ...initial.bottomX),
    bottomY: mesh(names.bottomY, 'by', ...initial.bottomY),
    topX: mesh(names.topX, 'tx', ...initial.topX),
    topY: mesh(names.topY, 'ty', ...initial.topY),
    links,
  };
}
export type SlabBars = InputsOf<ReturnType<typeof slabBars>> & { readonly materials: Materials };

export function slabBarProblems({ bottomX, bottomY, topX, topY, links }: SlabBars): Problem[] {
  return [...meshProblems(bottomX, bottomY, topX, topY), ...linkProblems(links)];
}

const label = {
  slab: text('Base slab', 'Pelat dasar'),
  shear: text('One-way shear', 'Geser satu arah'),
  thin: text(
    'The cover and the bars need {needed} mm, but the slab is {h} mm thick at its edge.',
    'Selimut dan tulangan memerlukan {needed} mm, padahal tebal pelat di tepi {h} mm.',
  ),
  mean: text('Mean thickness', 'Tebal rata-rata'),
  d: text('Effective depth, mean of both layers', 'Tinggi efektif, rata-rata kedua lapis'),
  unbent: text('No combination puts this face in tension.', 'Tidak ada kombinasi yang menarik sisi ini.'),
  at: text('{where}, {combination}'),
  part: text('Slab {where}', 'Pelat {where}'),
  between: text('between the columns', 'di antara kolom'),
  along: { x: text('Along x', 'Arah x'), y: text('Along y', 'Arah y') },
};

interface Place {
  readonly id: string;
  readonly label: Text;
  readonly axis: Cut['axis'];
  readonly way: Cut['way'];
  readonly at: Operand;
  /** At the face of a cantilever. */
  readonly isOuter: boolean;
}

function placesOf({ faces, stems }: BaseSlab): Place[] {
  const inOrder = stems.toSorted((a, b) => a.y.base - b.y.base);
  return SIGNS.flatMap((way): Place[] => {
    const signed = (value: Operand): Operand => (way > 0 ? value : f`-${value}`);
    const side = way > 0 ? 'plus' : 'minus';
    const along = { id: sideOf(way), label: towards('x', way), axis: 'x', way, isOuter: true } as const;
    const outward = way > 0 ? inOrder : inOrder.toReversed();
    const across = outward.flatMap((stem, i): Place[] => {
      const [next, face] = [outward[i + 1], f`${signed(stem.y)} + ${stem.breadth} / 2`];
      if (!next) return [{ id: side, label: towards('y', way), axis: 'y', way, at: face, isOuter: true }];
      if (way * (stem.y.base + next.y.base) < -1e-6) return [];
      const inner = [face, signed(f`(${stem.y} + ${next.y}) / 2`), f`${signed(next.y)} - ${next.breadth} / 2`];
      return inner.map((at, k) => ({
        id: `${side}${i}${k}`,
        label: label.between,
        axis: 'y',
        way,
        at,
        isOuter: false,
      }));
    });
    return [{ ...along, at: signed(faces[sideOf(way)]) }, ...across];
  });
}

interface Context {
  readonly slab: BaseSlab;
  readonly bed: Bed;
  readonly loading: Loading;
  readonly b: Quantity;
}

const named = (place: Place, found: CutEffect): CutEffect => ({
  value: found.value,
  label: fill(label.at, { where: place.label, combination: found.label }),
});

export function meanDepth(s: Sheet, { bottomX, bottomY, materials }: SlabBars, h: Quantity): Quantity {
  return s.step('d', 'mm', label.d)`${h} - ${materials.cover} - (3 * ${bottomX.diameter} + ${bottomY.diameter}) / 4`;
}

function checkFace(sheet: Sheet, context: Context, bars: SlabBars, face: Face, places: readonly Place[]): Quantity[] {
  const { slab, b } = context;
  const s = sheet.section(
    face.replace(/[XY]/, (axis) => `-${axis.toLowerCase()}`),
    names[face],
  );
  const [sense, outer] = face.startsWith('bottom') ? ([1, bars.bottomX] as const) : ([-1, bars.topX] as const);
  const ultimate = places.map((place) => {
    const own = s.scope(place.id);
    return named(place, worstAt(own, context, cutAt(own, slab, place.axis, place.way, place.at), 'M', sense));
  });
  const moments = ultimate.map(({ value }) => value);
  if (moments.every(({ base }) => base < 1)) {
    s.check('flexure', titled(names[face], title.flexure), () =>
      notApplicable(concrete.provisions.flexure, label.unbent, ...moments),
    );
    return [];
  }
  const isOuter = bars[face] === outer;
  const h = isOuter ? slab.root : s.step('h', 'm', label.mean)`${meanThickness(slab)}`;
  const section = slabSection(s, bars.materials, b, h, bars[face], isOuter ? undefined : outer.diameter);
  rulesOf(slab).bending(s, names[face], section, ultimate);
  return [moments.reduce((found, each) => (each.base > found.base ? each : found))];
}

/** An upward shear is taken at d from the face. One that hangs from the stem has no such relief. */
function checkShearAt(sheet: Sheet, context: Context, bars: SlabBars, places: readonly [Place, ...Place[]]): void {
  const { slab, b } = context;
  const [{ id, axis, isOuter, label: where }] = places;
  const s = sheet.scope(axis === 'x' ? id : isOuter ? 'across' : 'between');
  const [main, under]: [Mesh, Quantity?] = axis === 'x' ? [bars.bottomX] : [bars.bottomY, bars.bottomX.diameter];
  const inset = f`${bars.materials.cover} + ${under ?? f`0`} + ${main.diameter} / 2`;
  const reach = f`${axis === 'x' ? slab.root : meanThickness(slab)} - ${inset}`;
  const found = places.flatMap((place) =>
    SIGNS.map((sense) => {
      const own = s.scope(`${place.id}-${sense > 0 ? 'up' : 'down'}`);
      const cut = cutAt(own, slab, axis, place.way, sense > 0 && isOuter ? f`${place.at} + ${reach}` : place.at);
      return { cut, ...named(place, worstAt(own, context, cut, 'V', sense)) };
    }),
  );
  // The thinnest of the sections serves for them all.
  const h = found.map(({ cut }) => cut.thickness).reduce((least, each) => (each.base < least.base ? each : least));
  const section = slabSection(s, bars.materials, b, h, main, under);
  const part = fill(label.part, { where: axis === 'y' && isOuter ? towards('y', 0) : where });
  rulesOf(slab).shear(s, part, section, found, stirrupsIn(s, bars.links, b));
}

/** Flexure, one-way shear, punching of the columns and shrinkage. Returns the greatest moment on each face. */
export function checkSlab(sheet: Sheet, slab: BaseSlab, bed: Bed, loading: Loading, bars: SlabBars): Quantity[] {
  const { bottomX, bottomY, topX, topY, materials } = bars;
  const s = sheet.section('slab', label.slab);
  const needed =
    2 * mm(materials.cover) + [bottomX, bottomY, topX, topY].reduce((all, each) => all + mm(each.diameter), 0);
  const stacked = f`2 * ${materials.cover} + ${bottomX.diameter} + ${bottomY.diameter} + ${topX.diameter} + ${topY.diameter}`;
  s.require(f`${stacked} <= ${slab.edge}`, materials.cover, fill(label.thin, { needed, h: mm(slab.edge) }));
  const context = { slab, bed, loading, b: stripWidth(s) };
  const places = placesOf(slab);
  const [along, across] = [places.filter(({ axis }) => axis === 'x'), places.filter(({ axis }) => axis === 'y')];
  const faces = across.length > 0 ? (['bottomX', 'topX', 'bottomY', 'topY'] as const) : (['bottomX', 'topX'] as const);
  const moments = faces.flatMap((face) => checkFace(sheet, context, bars, face, face.endsWith('X') ? along : across));

  const shear = sheet.section('shear', label.shear);
  const groups = [
    ...along.map((place) => [place]),
    across.filter(({ isOuter }) => isOuter),
    across.filter(({ isOuter }) => !isOuter),
  ];
  for (const [first, ...rest] of groups) if (first) checkShearAt(shear, context, bars, [first, ...rest]);

  checkColumnPunching(s, { ...context, fc: materials.fc, depthAt: (s, h) => meanDepth(s, bars, h) });
  rulesOf(slab).shrinkage(s, label.slab, { b: context.b, h: s.step('h_m', 'm', label.mean)`${meanThickness(slab)}` }, [
    { label: label.along.x, meshes: [bottomX, topX] },
    { label: label.along.y, meshes: [bottomY, topY] },
  ]);
  return moments;
}

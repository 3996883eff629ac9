import {
  f,
  notApplicable,
  text,
  type Case,
  type Comparison,
  type Quantity,
  type Sheet,
  type Text,
} from '@bentang/sheet';
import { buildingConcrete as rules } from '@bentang/standards';
import { greatestBy } from '../building/effects';
import type { Wall } from '../building/members/wall';
import { wallStrength, type WallSection } from '../building/members/wall-section';
import type { WallInputs } from './inputs';

const title = {
  section: text('Boundary elements', 'Elemen batas'),
  length: text('Length of the boundary element', 'Panjang elemen batas'),
  width: text('Thickness of the boundary element', 'Tebal elemen batas'),
  spacing: text('Spacing of hoops', 'Jarak sengkang pengekang'),
  legs: text('Distance between legs', 'Jarak antarkaki'),
  across: text('Legs through the thickness', 'Kaki searah tebal'),
  along: text('Legs along the wall', 'Kaki searah panjang'),
};

const label = {
  none: text('No special boundary element is needed.', 'Elemen batas khusus tidak diperlukan.'),
  slender: text(
    'The wall is slender enough for the displacement method',
    'Dinding cukup langsing untuk metode perpindahan',
  ),
  hinge: text('The storey starts within the hinge', 'Tingkat dimulai di dalam daerah sendi'),
  drift: text('Design displacement of the top over the height', 'Perpindahan desain puncak dibagi tinggi'),
  whole: text('The whole wall is in compression', 'Seluruh dinding tertekan'),
  l: text(
    'Confined length: as built, or as needed if more',
    'Panjang terkekang: terpasang, atau yang diperlukan bila lebih besar',
  ),
  bc1: text('Length of the core', 'Panjang inti'),
  bc2: text('Width of the core', 'Lebar inti'),
  hx: text('Distance between legs', 'Jarak antarkaki'),
  Av: text('Area of the legs in one layer', 'Luas kaki dalam satu lapis'),
};

/** A storey of a wall, with its place in the whole. */
export interface Storey extends Wall, Case {
  readonly section: WallSection;
  readonly below?: Storey;
  /** The height of its foot above the base. Absent at the base. */
  readonly foot?: Quantity;
  top(s: Sheet): Quantity;
}

/** At the greatest axial force that goes with the earthquake. */
export function neutralAxis(s: Sheet, wall: Storey): Quantity {
  const { lw } = wall;
  const Pu = greatestBy(wall.cases([], 'earthquake'), (loaded) => loaded.force(s.untraced(), 'Pu').base).force(s, 'Pu');
  return (
    wallStrength(s, wall.section, lw).nominal(s, Pu)?.c ??
    s.given(Pu).step('c', 'mm', label.whole)`${Pu.base > 0 ? lw : f`0 * ${lw}`}`
  );
}

function byStress(s: Sheet, wall: Storey): Quantity {
  const { lw, section, below } = wall;
  const quiet = s.untraced();
  const stress = (P: number, M: number): number => P + (6 * M) / lw.base;
  const loaded = greatestBy(wall.cases(['Mx'], 'earthquake'), (each) =>
    stress(each.force(quiet, 'Pu').base, each.force(quiet, 'Mx').base),
  );
  const continued = below !== undefined && neededBelow(quiet, below);
  return rules.boundaryByStress(s, { ...section, lw, Pu: loaded.force(s, 'Pu'), Mu: loaded.force(s, 'Mx') }, continued);
}

const known = new WeakMap<Storey, boolean>();

function neededBelow(quiet: Sheet, wall: Storey): boolean {
  const needed = known.get(wall) ?? byStress(quiet, wall).base === 1;
  known.set(wall, needed);
  return needed;
}

/** The base decides, for a height of the wall's length or Mu / 4Vu. */
function byDisplacement(s: Sheet, wall: Storey): Quantity {
  let base = wall;
  while (base.below) base = base.below;
  const own = s.scope('base');
  const drift = own.step('r_u', '-', label.drift)`${wall.top(own)} / ${wall.hw}`;
  const needed = rules.boundaryByDisplacement(own, { lw: wall.lw, c: neutralAxis(own, base), drift });
  if (needed.base === 0 || !wall.foot) return needed;
  const hinge = s.given(needed).scope('hinge');
  const loaded = greatestBy(base.cases(['Mx'], 'earthquake'), (each) => each.force(s.untraced(), 'Mx').base);
  const reach = f`${loaded.force(hinge, 'Mx')} / (4 * max(1[kN], ${loaded.force(hinge, 'Vx')}))`;
  return hinge
    .under(rules.provisions.boundaryNeed)
    .condition('needed', label.hinge, f`${wall.foot} < max(${wall.lw}, ${reach})`);
}

export function checkBoundary(sheet: Sheet, walls: readonly Storey[], hoops: WallInputs['boundary']): void {
  const provision = rules.provisions.boundary;
  const own = sheet.section('boundary', title.section).given(hoops.method);
  const need = (s: Sheet, wall: Storey): Quantity =>
    hoops.method.option === 'stress'
      ? byStress(s, wall)
      : s.branch('slender', label.slender, f`${wall.hw} >= 2 * ${wall.lw}`, {
          yes: (s) => byDisplacement(s, wall),
          no: (s) => byStress(s, wall),
        });
  const unneeded = new Map(walls.map((wall) => [wall, need(own.untraced(), wall)]));

  type Zone = Record<'c' | 'required' | 'l' | 'bc1' | 'bc2' | 'hx', Quantity>;
  const check = (id: string, name: Text, compare: (s: Sheet, zone: Zone, wall: Storey) => Comparison): void => {
    own.governing(id, name, walls, (sheet, wall) => {
      const needed = (!sheet.tracing && unneeded.get(wall)) || need(sheet.scope('need'), wall);
      if (needed.base === 0) return notApplicable(rules.provisions.boundaryNeed, label.none, needed);
      const s = sheet.given(needed).under(provision);
      const { t, endLength } = wall.section;
      const c = neutralAxis(s, wall);
      const required = rules.boundaryLength(s, wall.lw, c);
      const l = s.step('l', 'mm', label.l)`max(${endLength}, ${required}, 3 * ${hoops.cover})`;
      const bc1 = s.step('b_c1', 'mm', label.bc1)`${l} - ${hoops.cover}`;
      const bc2 = s.step('b_c2', 'mm', label.bc2)`${t} - 2 * ${hoops.cover}`;
      const hx = s.step(
        'h_x',
        'mm',
        label.hx,
      )`max((${bc1} - ${hoops.diameter}) / (${hoops.across} - 1), (${bc2} - ${hoops.diameter}) / (${hoops.along} - 1), 0)`;
      return compare(s, { c, required, l, bc1, bc2, hx }, wall);
    });
  };
  check('length', title.length, (_, { required }, { section }) => ({
    provision,
    demand: required,
    capacity: section.endLength,
  }));
  check('width', title.width, (s, { c }, { section, hu, lw }) => rules.boundaryWidth(s, { t: section.t, hu, c, lw }));
  check('spacing', title.spacing, (s, { l, hx }, { section }) =>
    rules.hoopSpacing(s, hoops.spacing, {
      side: f`min(${section.t}, ${l})`,
      bar: section.endPairs.base > 0 ? section.endBar : section.vertical,
      hx,
    }),
  );
  check('legs', title.legs, (s, { hx }, { section }) => rules.legDistance(s, hx, section.t));
  for (const way of ['across', 'along'] as const) {
    check(way, title[way], (s, { l, bc1, bc2 }, { section: { t, fc } }) => ({
      provision,
      demand: rules.hoopArea(s, {
        spacing: hoops.spacing,
        bc: way === 'across' ? bc1 : bc2,
        fc,
        fy: hoops.fy,
        Ag: f`${l} * ${t}`,
        Ach: f`${bc1} * ${bc2}`,
      }),
      capacity: s.step('A_v', 'mm2', label.Av)`${hoops[way]} * pi * ${hoops.diameter}^2 / 4`,
    }));
  }
}

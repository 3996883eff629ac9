import { f, fill, notApplicable, notChecked, text, type Problem, type Sheet } from '@bentang/sheet';
import { ground, scour } from '@bentang/standards';
import { defineKind } from '../kind';
import { moved } from '../substructure/actions';
import type { BaseSlab } from '../substructure/cuts';
import { forcesOf, greatestCase, Loading, SIGNS } from '../substructure/loading';
import { baseOf, typedBaseProblems } from '../substructure/typed-base';
import { checkAxial } from './axial';
import { groupDrawings } from './drawings';
import type { Group } from './group';
import { inputs, type Inputs } from './inputs';
import { checkLateral } from './lateral';
import { closestPair, layOut, type Layout } from './layout';
import { physicalOf } from './physical';
import { lateralResponse } from './response';
import { checkSettlement } from './settlement';
import { sizing } from './sizing';
import { checkStrength } from './strength';

const label = {
  layout: text('Layout', 'Susunan'),
  lateral: text('Lateral load', 'Beban lateral'),
  heads: text('Loads with the moments of the heads', 'Beban beserta momen kepala tiang'),
  spacing: text('Spacing of the piles', 'Jarak antartiang'),
  least: text('Least spacing', 'Jarak minimum'),
  single: text('There is one pile.', 'Hanya ada satu tiang.'),
  edge: text('Distance to the edge of the cap', 'Jarak ke tepi pile cap'),
  leastEdge: text('Least distance, to the pile’s centre', 'Jarak minimum, ke pusat tiang'),
  found: text('Distance to the nearer edge', 'Jarak ke tepi terdekat'),
  scour: text('Scour is allowed for', 'Gerusan diperhitungkan'),
  line: text('Moment along {axis}', 'Momen arah {axis}'),
  inLine: text(
    'The piles stand in one line, so their axial forces cannot carry this moment, of up to {M} kNm. Bending of the piles or tie beams must.',
    'Tiang berada pada satu garis, sehingga gaya aksialnya tidak dapat memikul momen ini, hingga {M} kNm. Momen harus dipikul lentur tiang atau sloof.',
  ),
  noMoment: text('No moment acts across the line of piles.', 'Tidak ada momen melintang garis tiang.'),
  offset: text('Moment about the line of piles', 'Momen terhadap garis tiang'),
  none: text('List at least one pile.', 'Isi sedikitnya satu tiang.'),
  overlap: text('Two piles overlap.', 'Dua tiang saling tumpang tindih.'),
  outside: text(
    'The {pile} is not wholly under the cap, which is {length} by {width} m.',
    'Letak {pile} tidak seluruhnya di bawah pile cap, yang berukuran {length} kali {width} m.',
  ),
};

function validate({ base, layout }: Inputs): Problem[] {
  const empty = layout.form === 'listed' && layout.piles.length === 0;
  return [
    ...(base.from === 'typed' ? typedBaseProblems(base) : []),
    ...(empty ? [{ path: 'layout.piles', message: label.none }] : []),
  ];
}

function checkLayout(s: Sheet, { length, width, scour: scoured }: BaseSlab, layout: Layout, { pile }: Inputs): void {
  const provision = ground.provisions.group;
  const { D } = pile.section;
  const { spacing } = layout;
  const [first, second] = closestPair(layout.piles)?.pair ?? [];
  if (spacing && first && second)
    s.require(f`${spacing} >= ${D}`, first.x === second.x ? second.y : second.x, label.overlap);
  for (const { x, y, label: name } of layout.outer) {
    const message = fill(label.outside, { pile: name, length: length.base / 1000, width: width.base / 1000 });
    s.require(f`2 * abs(${x}) + ${D} <= ${length}`, x, message);
    s.require(f`2 * abs(${y}) + ${D} <= ${width}`, y, message);
  }
  s.check('spacing', label.spacing, (s) =>
    spacing
      ? { provision, demand: s.step('s_min', 'm', label.least)`2.5 * ${D}`, capacity: spacing }
      : notApplicable(provision, label.single, layout.sums.count),
  );
  s.governing('edge', label.edge, layout.outer, (s, { x, y }) => ({
    provision,
    demand: s.step('e_min', 'm', label.leastEdge)`${D} / 2 + 225[mm]`,
    capacity: s.step('e', 'm', label.found)`min(${length} / 2 - abs(${x}), ${width} / 2 - abs(${y}))`,
  }));
  if (scoured)
    s.check('scour', label.scour, () => ({
      provision: scour.provisions.pier,
      demand: scoured,
      capacity: pile.exposed,
    }));
}

/** One line of piles has no lever arm across it. */
function checkLine(s: Sheet, { layout: { sums }, loading }: Group): void {
  const provision = ground.provisions.rigidCap;
  for (const [axis, M, squares, centre] of [
    ['x', 'Mx', sums.xx, sums.cx] as const,
    ['y', 'My', sums.yy, sums.cy] as const,
  ]) {
    if (squares) continue;
    const probes = SIGNS.map((way) => ({ [M]: way, P: (-way * (centre?.base ?? 0)) / 1000 }));
    const item = greatestCase(loading.worst(['ultimate'], probes));
    s.check(`moment-${axis}`, fill(label.line, { axis }), (s) => {
      const forces = forcesOf(s, item, 'P', M);
      const moment = s.step('M', 'kNm', label.offset)`abs(${forces[M]} - ${forces.P} * ${centre ?? f`0[m]`})`;
      return moment.base < 1
        ? notApplicable(provision, label.noMoment, moment)
        : notChecked(provision, fill(label.inLine, { M: Math.ceil(moment.base / 1e6) }), moment);
    });
  }
}

export const pileGroup = defineKind<typeof inputs, Group>({
  id: 'pile-group',
  title: text('Pile group', 'Kelompok tiang'),
  description: text(
    'Any layout of piles under a rigid cap: the load on each, against the soil and against its section; the group; lateral load; settlement.',
    'Susunan tiang apa pun di bawah pile cap kaku: beban tiap tiang terhadap tanah dan penampangnya; kelompok; beban lateral; penurunan.',
  ),
  inputs,
  notCovered: [
    text(
      'Twist of the cap in plan, and soil that pushes on the piles.',
      'Puntir pile cap pada denah, dan tanah yang mendorong tiang.',
    ),
    text(
      'Buckling of a pile that stands free, shear in a spun pile, and the confinement of pile heads.',
      'Tekuk tiang yang berdiri bebas, geser pada tiang pancang bulat, dan pengekangan kepala tiang.',
    ),
    text(
      'The cap’s concrete, which a pile cap linked here checks.',
      'Beton pile cap, yang diperiksa oleh pile cap yang ditautkan ke sini.',
    ),
  ],
  validate,
  sizing,
  calculate(sheet, given) {
    const { pile, limits } = given;
    const { head, headMoments, efficiency } = given.group;
    const own = given.base.from === 'link' ? given.base.support : baseOf(sheet, given.base);
    const s = sheet.section('layout', label.layout);
    const layout = layOut(s, given.layout);
    checkLayout(s, own, layout, given);
    const sideways = sheet.section('lateral', label.lateral);
    const lateral = lateralResponse(sideways, pile, layout, head, given.lateral);
    let base: BaseSlab = own;
    if (head.option === 'fixed' && headMoments.option === 'added') {
      const added = sheet.section('heads', label.heads).given(headMoments);
      base = { ...own, actions: own.actions.map((action) => moved(added, action, { height: lateral.arm })) };
    }
    const group = { base, pile, layout, loading: new Loading(s, base, base.actions) };
    checkLine(s, group);
    const capacity = checkAxial(sheet, group, efficiency);
    checkLateral(sideways, group, lateral, limits);
    const plots = checkStrength(sheet, group, lateral);
    checkSettlement(sheet, group, limits.settlement);
    return {
      outputs: group,
      physical: physicalOf(group),
      highlights: [layout.sums.count, ...capacity, lateral.Hall],
      drawings: groupDrawings(s, group),
      plots,
    };
  },
});

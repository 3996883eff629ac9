import { f, text, type Quantity, type Sheet } from '@bentang/sheet';
import { scour as scouring } from '@bentang/standards';
import { defineKind } from '../kind';
import { checkCover } from '../reinforced/checks';
import { describeColumn } from '../reinforced/column';
import type { Base, Stem } from '../substructure/base';
import { seatedLine } from '../substructure/deck';
import { Loading, permanentLoad } from '../substructure/loading';
import { checkStability } from '../substructure/stability';
import { actionsOn } from './actions';
import { Bent } from './bent';
import { pierDrawings } from './drawings';
import { shake } from './earthquake';
import { checkHead } from './head';
import { inputs, type Inputs } from './inputs';
import { physicalOf } from './physical';
import { shapeOf, validate, type Pier } from './shape';
import { sizing } from './sizing';
import { checkStem, stemTitle } from './stem';
import { scourBelow } from './water';

const label = {
  deck: text('From the deck', 'Dari bangunan atas'),
  next: text('From the next span', 'Dari bentang berikutnya'),
  weights: text('Shape and weights', 'Bentuk dan berat'),
  earthquake: text('Earthquake', 'Gempa'),
  scour: text('Scour', 'Gerusan'),
  covered: text('The base lies below the scour', 'Dasar berada di bawah gerusan'),
  hole: text(
    'Scour, with the depth that bearing counts on',
    'Gerusan, ditambah kedalaman yang dipakai pada daya dukung',
  ),
  columns: text('The columns on the base slab', 'Kolom pada pelat dasar'),
  narrow: text('The outer bearings are off the head.', 'Perletakan terluar berada di luar kepala pilar.'),
};

function linesOf(sheet: Sheet, { deck, second, head }: Inputs): Pier['lines'] {
  const first = seatedLine(sheet.section('deck', label.deck), deck);
  const others =
    second.line === 'none'
      ? []
      : [second.line === 'same' ? first : seatedLine(sheet.section('next', label.next), second)];
  for (const { bearings, spacing } of [first, ...others])
    sheet.require(f`max(0.5[m], (${bearings} - 1) * ${spacing}) < ${head.length}`, head.length, label.narrow);
  return [first, ...others];
}

/** A wall as wide as its slab leaves nothing to span across the bridge. */
function stemsOf(sheet: Sheet, { columns, slab }: Pier, bent: Bent): Stem[] {
  if (columns.length === 1) return columns.filter(({ breadth }) => breadth.base < slab.width.base);
  const root = slab.root.base / 1000;
  return columns.map((stem, i) => {
    const s = sheet.section('columns', label.columns).scope(`column${i + 1}`);
    const P = bent.shares(s.scope('P'), bent.foot(i, 'P'), 'force', bent.height + root, [slab.root]);
    return {
      ...stem,
      takes: { P, My: bent.shares(s.scope('M'), bent.foot(i, 'My', -root), 'moment', bent.height + root, [slab.root]) },
    };
  });
}

function scourOf(sheet: Sheet, whole: Pier): Quantity | undefined {
  const { river, foundation } = whole.given;
  if (river.stands === 'dry') return undefined;
  const s = sheet.section('scour', label.scour);
  const { ys, below } = scourBelow(s, whole, river);
  if (foundation.founded.option === 'soil')
    s.check('base', label.covered, (s) => ({
      provision: scouring.provisions.pier,
      demand: s.step('D_req', 'm', label.hole)`${ys} + ${foundation.depth}`,
      capacity: river.bed,
    }));
  return below;
}

export const pier = defineKind<typeof inputs, Base>({
  id: 'pier',
  title: text('Pier', 'Pilar'),
  description: text(
    'A wall, a single column or a bent, with its head: river and earthquake loads, stability, and its concrete.',
    'Pilar dinding, kolom tunggal, atau portal, beserta kepalanya: beban sungai dan gempa, stabilitas, dan betonnya.',
  ),
  inputs,
  notCovered: [
    text(
      'The base slab and what it stands on. Link a pile group and a pile cap here, or a spread footing.',
      'Pelat dasar dan tumpuannya. Tautkan kelompok tiang dan pile cap ke sini, atau fondasi telapak.',
    ),
    text(
      'Torsion of the head, its ledges along the bridge, its joints with the columns, and strut-and-tie action.',
      'Puntir kepala pilar, tonjolannya searah jembatan, sambungannya dengan kolom, dan aksi strut-and-tie.',
    ),
    text(
      'Collision by ships and vehicles, scour of the whole bed, skew, and the period of the bridge as a whole.',
      'Tumbukan kapal dan kendaraan, gerusan umum dasar sungai, kemiringan (skew), dan periode jembatan secara keseluruhan.',
    ),
  ],
  validate,
  sizing,
  calculate(sheet, given) {
    const { earthquake, section, materials, foundation } = given;
    const lines = linesOf(sheet, given);
    const s = sheet.section('stem', stemTitle).given(section.choice);
    const column = describeColumn(s, { ...section, materials });
    const whole = { ...shapeOf(sheet.section('weights', label.weights), given, column), given, lines };
    const shaken = sheet.section('earthquake', label.earthquake);
    const shaking = { x: shake(shaken, whole, 'x'), y: shake(shaken, whole, 'y') };
    const actions = actionsOn(sheet, whole, shaking);
    const combining = {
      basis: earthquake.basis,
      steelBox: lines.some((line) => line.steelBox),
      rail: lines.some((line) => line.rail),
    };

    const [first, next = first] = lines;
    const bent = new Bent(whole, first);
    const isAlike = next.bearings.base === first.bearings.base && next.spacing.base === first.spacing.base;
    const hogging = checkHead(
      sheet,
      whole,
      isAlike ? [bent] : [bent, new Bent(whole, next)],
      new Loading(s, combining, actions.head),
    );
    const plot = checkStem(s, whole, bent, new Loading(s, combining, actions.foot), { x: shaking.x.R, y: shaking.y.R });
    const scour = scourOf(sheet, whole);
    const base = {
      ...whole.slab,
      ...combining,
      stems: stemsOf(sheet, whole, bent),
      founded: foundation.founded,
      actions: actions.base,
      scour,
    };
    checkStability(sheet, base, foundation);
    checkCover(sheet, materials);
    const deck = permanentLoad(
      s.untraced(),
      actions.foot.filter(({ ofDeck }) => ofDeck),
    );
    return {
      outputs: base,
      physical: physicalOf(whole),
      highlights: [
        shaking.x.period,
        shaking.x.period && shaking.x.Csm,
        shaking.x.T,
        shaking.x.R,
        hogging,
        scour,
      ].filter((each) => each !== undefined),
      drawings: pierDrawings(whole, bent, deck, actions.foot),
      plots: [plot],
    };
  },
});

import { text, type Problem, type Quantity, type Sheet } from '@bentang/sheet';
import { designGirder, notCoveredByEither, type ContinuousGirder } from '../continuous-girder';
import { shortestSpan } from '../continuous-girder/layout';
import { railCarried } from '../continuous-girder/rail-traffic';
import { roadOnBoxes } from '../continuous-girder/road-carried';
import type { GirderSpec, SlabSpec } from '../continuous-girder/spec';
import { girderProblems } from '../continuous-girder/validate';
import { mm } from '../figures';
import { defineKind } from '../kind';
import { unless } from '../problems';
import { inputs, type BoxInputs } from './inputs';

const label = {
  width: text('Width of slab on one box', 'Lebar pelat pada satu boks'),
  overhang: text('Overhang beyond a web', 'Kantilever di luar badan'),
  tracks: text('Two boxes need two tracks in the rail loads.', 'Dua boks memerlukan dua jalur pada beban kereta.'),
  overlap: text(
    'Two slabs of this width overlap, since the tracks are {spacing} mm apart.',
    'Dua pelat selebar ini bertumpuk, karena jarak jalur {spacing} mm.',
  ),
  off: text('The rails need a slab {needed} mm wide.', 'Rel memerlukan pelat selebar {needed} mm.'),
  wide: text(
    'The top flanges must fit under the {width} mm of slab on one box.',
    'Sayap atas harus muat di bawah pelat selebar {width} mm pada satu boks.',
  ),
  flared: text(
    'The box cannot be wider at its soffit than at its top.',
    'Boks tidak boleh lebih lebar di bawah daripada di atas.',
  ),
  outboard: text(
    'The bearings must stand under the box, at most {width} mm apart. Outriggers are not covered.',
    'Perletakan harus berada di bawah boks, berjarak paling jauh {width} mm. Konsol tumpuan tidak tercakup.',
  ),
};

function slabOf(s: Sheet, { carries, box }: BoxInputs): SlabSpec {
  const given = carries.traffic === 'rail' ? carries : carries.road.deck.slab;
  const width =
    carries.traffic === 'rail'
      ? carries.width
      : s.step('b_s', 'mm', label.width)`${carries.road.deck.width} / ${carries.across}`;
  const { thickness: ts, fc, unitWeight, construction } = given;
  return {
    width,
    ts,
    fc,
    unitWeight,
    construction,
    spacing: box.top,
    overhang: s.step('c', 'mm', label.overhang)`(${width} - ${box.top}) / 2`,
  };
}

type Slab = Pick<SlabSpec, 'ts' | 'spacing'>;

function specOf<S extends Slab>(given: BoxInputs, slab: S): Omit<GirderSpec, 'slab'> & { readonly slab: S } {
  const { carries, box, flangeStiffeners, bracing } = given;
  return {
    ...given,
    slab,
    basis: (carries.traffic === 'rail' ? carries.rail : carries.road).basis,
    segments: given.segments.map((row) => ({ ...row, bottomWidth: box.bottom })),
    box: {
      a: box.top,
      bearingSpacing: box.bearings,
      diaphragm: box.diaphragm,
      flangeStiffeners: flangeStiffeners.layout === 'flats' ? flangeStiffeners : undefined,
      bracing:
        bracing.pattern === 'none'
          ? undefined
          : { ...bracing, strut: bracing.pattern === 'pratt' ? bracing.strut : bracing.area },
      choices: { flangeStiffeners: flangeStiffeners.choice, bracing: bracing.choice },
    },
  };
}

function railProblems({
  rail: { track },
  boxes,
  width,
}: Extract<BoxInputs['carries'], { traffic: 'rail' }>): Problem[] {
  const needed = (track.count.base > boxes.base ? mm(track.spacing) : 0) + mm(track.gauge) + 2 * mm(track.offset) + 600;
  return [
    ...unless(boxes.base <= track.count.base, boxes, label.tracks),
    ...unless(boxes.base === 1 || track.count.base === 1 || width.base <= track.spacing.base, width, label.overlap, {
      spacing: mm(track.spacing),
    }),
    ...unless(mm(width) >= needed, width, label.off, { needed }),
  ];
}

function validate(given: BoxInputs): Problem[] {
  const { carries, box, segments } = given;
  const width = carries.traffic === 'rail' ? mm(carries.width) : mm(carries.road.deck.width) / carries.across.base;
  const ts: Quantity = carries.traffic === 'rail' ? carries.thickness : carries.road.deck.slab.thickness;
  const flange = Math.max(0, ...segments.map(({ topWidth }) => mm(topWidth)));
  return [
    ...(carries.traffic === 'rail' ? railProblems(carries) : []),
    ...unless(mm(box.top) + flange <= width, box.top, label.wide, { width }),
    ...unless(box.bottom.base <= box.top.base, box.bottom, label.flared),
    ...unless(box.bearings.base <= box.bottom.base, box.bearings, label.outboard, { width: mm(box.bottom) }),
    ...girderProblems(specOf(given, { ts, spacing: box.top })),
  ];
}

export const boxGirder = defineKind<typeof inputs, ContinuousGirder>({
  id: 'box-girder',
  title: text('Steel box girder', 'Gelagar boks baja'),
  description: text(
    'A steel tub closed by a concrete slab, continuous over any number of spans, for a railway or a road.',
    'Bak baja yang ditutup pelat beton, menerus pada berapa pun bentang, untuk jalan rel atau jalan raya.',
  ),
  inputs,
  notCovered: [
    ...notCoveredByEither,
    text(
      'Distortion and warping of the box, beyond the spacing of its cross-frames; bending of the diaphragms, and their manholes; wind on the bare tub.',
      'Distorsi dan pilin boks, selain jarak rangka melintangnya; lentur diafragma dan lubang masuknya; angin pada bak baja sebelum dicor.',
    ),
    text(
      'The slab across the box, which has an element of its own.',
      'Pelat pada arah melintang boks, yang memiliki elemen sendiri.',
    ),
  ],
  validate,
  calculate(sheet, given) {
    const { carries, earthquake, spans } = given;
    const s = sheet.section('loads', text('Loads on the girder', 'Beban pada gelagar'));
    const slab = slabOf(s, given);
    const spec = specOf(given, slab);
    if (carries.traffic === 'rail')
      return designGirder(sheet, spec, railCarried(s, carries.rail, carries.boxes, slab, carries.crew), { earthquake });
    const carried = roadOnBoxes(s, carries.road, carries.across, slab.width, shortestSpan(spans));
    return designGirder(sheet, spec, carried, { earthquake, deflection: carries.deflection });
  },
});

import { fill, text, valueIn, type Quantity } from '@bentang/sheet';
import type { BeamSection } from '../building/members/beam';
import { shapeOutline } from '../building/members/steel';
import {
  box,
  callout,
  dimension,
  mm,
  outline,
  sizes,
  type Drawing,
  type Plot,
  type Series,
  type Shape,
} from '../figures';
import type { Member } from './source';

const label = {
  section: text('Section, with part of the slab', 'Penampang, dengan sebagian pelat'),
  studs: text('{n} Ø{d} at {pitch}', '{n} Ø{d} tiap {pitch}'),
  ribs: text('Ribs', 'Gelombang dek'),
  moment: text('Design moment: {name}', 'Momen desain: {name}'),
  most: text('Greatest', 'Terbesar'),
  least: text('Least', 'Terkecil'),
  resistance: text('Resistance', 'Tahanan'),
};

export function sectionDrawing({ shape, slab, studs }: BeamSection): Drawing {
  const [d, B, h, hr, stud] = [mm(shape.d), mm(shape.B), mm(slab.h), mm(slab.hr), mm(studs.diameter)];
  const half = Math.max(2 * B, 0.9 * d);
  const height = Math.max(hr + 38, 4 * stud);
  const n = studs.perRow.base;
  const shanks = Array.from({ length: n }, (_, i) => (i - (n - 1) / 2) * 4 * stud).flatMap((x): Shape[] => {
    const layer = height + 13 > h ? 'failing' : 'steel';
    return [
      box(layer, [x - stud / 2, 0], [x + stud / 2, height]),
      box(layer, [x - 0.85 * stud, height - 8], [x + 0.85 * stud, height]),
    ];
  });
  return {
    id: 'section',
    title: label.section,
    shapes: [
      box('concrete', [-half, 0], [half, h]),
      {
        type: 'line',
        dashed: true,
        points: [
          [-half, hr],
          [half, hr],
        ],
      },
      outline('steel', shapeOutline(shape, [0, -d / 2])),
      ...shanks,
      callout([2 * stud * (n - 1), height], fill(label.studs, { n, d: stud, pitch: mm(studs.pitch) }), 'source.studs'),
      callout([0.9 * half, hr / 2], label.ribs, 'source.slab.hr'),
      callout([0, -d / 2], sizes(d, B, mm(shape.tw), mm(shape.tf)), 'source.section'),
      dimension('left', 0, 0, h, 'source.slab.h'),
      dimension('left', 0, -d, 0, 'source.section'),
      dimension('bottom', 0, -B / 2, B / 2, 'source.section'),
    ],
  };
}

export function momentPlots(member: Member, resistance: Quantity): Plot[] {
  const bounds = member.envelope();
  const end = bounds[0]?.at(-1)?.[0];
  if (end === undefined) return [];
  const series = bounds.map((points, i): Series => ({
    label: i === 0 ? label.most : label.least,
    role: 'demand',
    points,
  }));
  const level: Series = {
    label: label.resistance,
    role: 'capacity',
    points: [
      [0, valueIn(resistance)],
      [end, valueIn(resistance)],
    ],
  };
  return [
    {
      id: 'moment',
      title: fill(label.moment, { name: member.label }),
      xUnit: 'm',
      yUnit: 'kNm',
      series: member.hogging ? series : [...series, level],
    },
  ];
}

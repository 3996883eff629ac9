import { rectangle } from '@bentang/analysis';
import { fill, text, valueIn } from '@bentang/sheet';
import { chain, dimension, mm, outline, sizes, type Drawing, type Shape } from '../figures';
import type { Girder } from './girder';
import type { Stretch } from './layout';

function sectionStiffeners({ section: { h, tw, bottom }, inputs: { stiffeners, weld } }: Girder): Shape[] {
  if (stiffeners.layout === 'none') return [];
  const [width, gap] = [mm(stiffeners.width), mm(stiffeners.weldStop) + mm(weld.leg)];
  const offset = (mm(tw) + width) / 2;
  const label = fill(text('Stiffener {size}', 'Pengaku {size}'), { size: sizes(width, mm(stiffeners.thickness)) });
  return [
    ...(stiffeners.sides.option === 'pair' ? [offset, -offset] : [offset]).map((x) =>
      outline('detail', rectangle(width, mm(h) - gap, [x, mm(bottom.t) + gap])),
    ),
    { type: 'callout', at: [offset, mm(bottom.t) + 0.6 * mm(h)], text: label, field: 'stiffeners' },
  ];
}

export function crossSection(girder: Girder): Drawing {
  const {
    section: { top, bottom, h, tw, d },
    composite: { slab },
    inputs: { studs, weld },
  } = girder;
  const [foot, head, depth, half, leg] = [mm(bottom.t), mm(bottom.t) + mm(h), mm(d), mm(tw) / 2, mm(weld.leg)];
  const perRow = valueIn(studs.perRow);
  const studCentres = Array.from({ length: perRow }, (_, i) => (i - (perRow - 1) / 2) * mm(studs.gauge));
  const callout = (x: number, y: number, en: string, id: string, size: number[], field: string): Shape => ({
    type: 'callout',
    at: [x, y],
    text: fill(text(`${en} {size}`, `${id} {size}`), { size: sizes(...size) }),
    field,
  });
  const fillets = [1, -1].flatMap((side) =>
    [
      [foot, leg],
      [head, -leg],
    ].map(([y = 0, rise = 0]) =>
      outline('steel', [
        [side * half, y],
        [side * (half + leg), y],
        [side * half, y + rise],
      ]),
    ),
  );
  return {
    id: 'section',
    title: text('Section, with the effective slab', 'Potongan, dengan lebar efektif pelat'),
    shapes: [
      outline('concrete', rectangle(mm(slab.be), mm(slab.ts), [0, depth])),
      ...sectionStiffeners(girder),
      ...studCentres.map((x) => outline('steel', rectangle(mm(studs.diameter), mm(studs.height), [x, depth]))),
      outline('steel', rectangle(mm(bottom.b), foot)),
      outline('steel', rectangle(mm(tw), mm(h), [0, foot])),
      outline('steel', rectangle(mm(top.b), mm(top.t), [0, head])),
      ...fillets,
      dimension('top', 0, -mm(slab.be) / 2, mm(slab.be) / 2),
      dimension('left', 0, foot, head, 'web.depth'),
      dimension('left', 1, 0, depth),
      dimension('left', 1, depth, depth + mm(slab.ts)),
      callout(
        studCentres.at(-1) ?? 0,
        depth + mm(studs.height),
        `${perRow} studs Ø`,
        `${perRow} paku Ø`,
        [mm(studs.diameter), mm(studs.height)],
        'studs',
      ),
      callout(mm(top.b) / 2, (head + depth) / 2, 'Flange', 'Sayap', [mm(top.b), mm(top.t)], 'topFlange'),
      callout(half, foot + 0.35 * mm(h), 'Web', 'Badan', [mm(h), mm(tw)], 'web'),
      callout(half + leg / 2, foot + leg / 2, 'Fillet', 'Las sudut', [leg], 'weld'),
      callout(mm(bottom.b) / 2, foot / 2, 'Flange', 'Sayap', [mm(bottom.b), foot], 'bottomFlange'),
    ],
  };
}

export function elevation(
  { section: { top, bottom, h, d }, composite: { slab }, layout, actions }: Girder,
  failing: readonly Stretch[],
): Drawing {
  const [L, foot, depth] = [mm(actions.L), mm(bottom.t), mm(d)];
  const stations = (stretches: readonly Stretch[]): number[] => [0, ...stretches.map(({ to }) => mm(to))];
  return {
    id: 'elevation',
    title: text(
      'Elevation: cross-frames above, stiffeners below',
      'Tampak: rangka melintang di atas, pengaku di bawah',
    ),
    shapes: [
      outline('concrete', rectangle(L, mm(slab.ts), [L / 2, depth])),
      ...layout.panels.map((panel) => {
        const [from, to] = [mm(panel.from), mm(panel.to)];
        return outline(
          failing.includes(panel) ? 'failing' : 'detail',
          rectangle(to - from, mm(h), [(from + to) / 2, foot]),
        );
      }),
      outline('steel', rectangle(L, foot, [L / 2, 0])),
      outline('steel', rectangle(L, mm(top.t), [L / 2, foot + mm(h)])),
      ...stations(layout.bays)
        .slice(1, -1)
        .map((x): Shape => ({
          type: 'line',
          dashed: true,
          points: [
            [x, 0],
            [x, depth + mm(slab.ts)],
          ],
        })),
      { type: 'support', at: [0, 0] },
      { type: 'support', at: [L, 0] },
      ...chain('top', 0, stations(layout.bays), 'crossFrames'),
      ...chain('bottom', 0, stations(layout.panels), 'stiffeners'),
      dimension('bottom', 1, 0, L),
    ],
  };
}

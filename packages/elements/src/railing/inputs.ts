import { text, type Text } from '@bentang/sheet';
import type { aashto } from '@bentang/standards';
import { choice, link, number, variant, type InputsOf } from '../fields';
import { bundle, materials, mesh } from '../reinforced/inputs';
import { roadLoads } from '../road-loads';

const none = { label: text('None', 'Tidak ada'), fields: {} };
const reinforced = text('Concrete', 'Beton');
const level = (n: number): Text => text(`Test level ${n}`, `Tingkat uji ${n}`);

export const inputs = {
  loads: link(roadLoads, text('Loads', 'Beban')),
  posts: variant(
    text('Posts', 'Tiang sandaran'),
    { key: 'made', label: text('Posts of', 'Tiang dari'), initial: 'concrete' },
    {
      concrete: {
        label: reinforced,
        fields: {
          height: number('h_p', 'm', text('Height of the top rail', 'Tinggi rel teratas'), {
            min: 0.3,
            max: 3,
            initial: 1.1,
            help: text('Above the footway, where the post is fixed.', 'Dari trotoar, tempat tiang terjepit.'),
          }),
          spacing: number('s_p', 'm', text('Post spacing', 'Jarak tiang'), { min: 0.5, max: 10, initial: 2 }),
          width: number('b_p', 'mm', text('Post width', 'Lebar tiang'), {
            min: 75,
            max: 2000,
            initial: 200,
            help: text('Along the bridge.', 'Searah jembatan.'),
          }),
          thickness: number('t_p', 'mm', text('Post thickness', 'Tebal tiang'), { min: 75, max: 1000, initial: 160 }),
          bars: bundle(text('Inner bars', 'Tulangan dalam'), 'p', 2, 13, 1),
        },
      },
      none,
    },
  ),
  wall: variant(
    text('Parapet', 'Dinding sandaran'),
    { key: 'made', label: text('Wall of', 'Dinding dari'), initial: 'concrete' },
    {
      concrete: {
        label: reinforced,
        fields: {
          height: number('h_w', 'm', text('Wall height', 'Tinggi dinding'), {
            min: 0.2,
            max: 3,
            initial: 0.6,
            help: text(
              'Above the footway, or the road where there is none.',
              'Dari trotoar, atau dari jalan bila tanpa trotoar.',
            ),
          }),
          thickness: number('t_w', 'mm', text('Wall thickness', 'Tebal dinding'), { min: 75, max: 1000, initial: 160 }),
          impact: choice<aashto.TestLevel | 'none'>(
            text('Vehicle impact', 'Tumbukan kendaraan'),
            {
              1: level(1),
              2: level(2),
              3: level(3),
              4: level(4),
              5: level(5),
              6: level(6),
              none: text('None', 'Tidak ditinjau'),
            },
            {
              initial: 'none',
              help: text(
                'AASHTO’s levels. A wall that takes none is no traffic barrier.',
                'Tingkat menurut AASHTO. Dinding tanpa tinjauan ini bukan penghalang lalu lintas.',
              ),
            },
          ),
          upright: mesh(
            text('Upright bars', 'Tulangan tegak'),
            'u',
            13,
            200,
            text('In the inner face.', 'Pada sisi dalam.'),
          ),
          level: mesh(
            text('Level bars', 'Tulangan mendatar'),
            'l',
            10,
            200,
            text('In each face, where the wall takes an impact.', 'Pada tiap sisi, bila dinding memikul tumbukan.'),
          ),
        },
      },
      none,
    },
  ),
  materials,
};
export type Inputs = InputsOf<typeof inputs>;
export type Wall = Extract<Inputs['wall'], { made: 'concrete' }>;

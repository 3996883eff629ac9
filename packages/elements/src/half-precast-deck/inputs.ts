import { text } from '@bentang/sheet';
import type { aashto } from '@bentang/standards';
import { boxGirder } from '../box-girder';
import { choice, count, group, link, number, type InputsOf } from '../fields';
import { barSize, detailing, materialsTitle, mesh, strength } from '../reinforced/inputs';

export const inputs = {
  girder: link(
    boxGirder,
    text('Girder', 'Gelagar'),
    text('It gives the slab, its span and its traffic.', 'Menentukan pelat, bentangnya, dan lalu lintasnya.'),
  ),
  plank: group(text('Plank', 'Pelat pracetak'), {
    thickness: number('t_p', 'mm', text('Plank thickness', 'Tebal pelat pracetak'), {
      min: 60,
      max: 400,
      initial: 150,
    }),
    length: number('l_p', 'm', text('Length along the bridge', 'Panjang searah jembatan'), {
      min: 0.5,
      max: 12,
      initial: 2.5,
    }),
    surface: choice<aashto.JointSurface>(
      text('Top surface', 'Permukaan atas'),
      {
        roughened: text('Roughened', 'Dikasarkan'),
        smooth: text('Smooth', 'Halus'),
        monolithic: text('Cast in one', 'Dicor monolit'),
      },
      { initial: 'roughened' },
    ),
    ties: number('rho_v', '%', text('Ties into the topping', 'Pengikat ke beton atas'), {
      min: 0,
      max: 1,
      initial: 0.09,
      help: text('Their area over that of the plank.', 'Luasnya dibagi luas pelat pracetak.'),
    }),
  }),
  bottom: mesh(
    text('Bottom bars', 'Tulangan bawah'),
    'b',
    19,
    150,
    text('Across the box, in the plank.', 'Melintang boks, di dalam pelat pracetak.'),
  ),
  top: mesh(
    text('Top bars', 'Tulangan atas'),
    't',
    16,
    150,
    text('Across the box, over the webs.', 'Melintang boks, di atas badan.'),
  ),
  materials: group(materialsTitle, {
    ...detailing,
    depth: number('d_max', 'mm', text('Effective depth, if less', 'Tinggi efektif, bila lebih kecil'), {
      min: 0,
      max: 600,
      initial: 0,
      help: text(
        'Of the finished slab. 0 takes it from the cover.',
        'Pada pelat jadi. 0 berarti dihitung dari selimut.',
      ),
    }),
  }),
  loads: group(text('Local loads', 'Beban setempat'), {
    strip: choice(
      text('An axle spreads over', 'Gandar menyebar pada'),
      { spread: text('0.66 m + 0.55 S', '0,66 m + 0,55 S'), metre: text('1 m') },
      { initial: 'spread', help: text('Never more than the distance between axles.', 'Tidak melebihi jarak gandar.') },
    ),
    seat: number('b_r', 'mm', text('Rail seat, each way', 'Dudukan rel, tiap arah'), {
      min: 100,
      max: 1500,
      initial: 250,
    }),
    edge: number('w_e', 'kN/m', text('Parapet at each edge', 'Dinding pengaman di tiap tepi'), {
      min: 0,
      max: 50,
      initial: 3,
      help: text(
        'For the overhang. The girder has it within its superimposed load.',
        'Untuk kantilever. Pada gelagar sudah termasuk beban mati tambahan.',
      ),
    }),
  }),
  lifting: group(text('Lifting', 'Pengangkatan'), {
    points: count('n_p', text('Lifting points', 'Titik angkat'), { min: 4, max: 16, initial: 4 }),
    diameter: barSize('d_a', text('Anchor diameter', 'Diameter angkur'), 12),
    embedment: number('h_ef', 'mm', text('Embedment', 'Kedalaman tanam'), { min: 25, max: 350, initial: 90 }),
    fy: number('f_ya', 'MPa', text('Anchor yield strength', 'Tegangan leleh angkur'), {
      min: 200,
      max: 900,
      initial: 240,
    }),
    fu: number('f_ua', 'MPa', text('Anchor tensile strength', 'Kuat tarik angkur'), {
      min: 300,
      max: 1100,
      initial: 370,
    }),
    fc: {
      ...strength,
      symbol: "f'_ci",
      label: text('Concrete strength when lifted', 'Kuat tekan beton saat diangkat'),
      initial: 20,
    },
  }),
};

export type DeckInputs = InputsOf<typeof inputs>;

import { text, type Text } from '@bentang/sheet';
import type { BoltGrade, FayingSurface, Threads } from '@bentang/standards';
import { boxGirder } from '../box-girder';
import { plate } from '../continuous-girder/inputs';
import { continuousPlateGirder } from '../continuous-plate-girder';
import { choice, count, group, link, number, type GroupField, type InputsOf, type NumberField } from '../fields';

type PlyFields = Record<'bolts' | 'lines' | 'cover', NumberField>;

function spliced(
  title: Text,
  suffix: string,
  lines: Text,
  [bolts, across, cover]: [number, number, number],
): GroupField<PlyFields> {
  return group(title, {
    bolts: count(`n_${suffix}`, text('Bolts on each side', 'Baut pada tiap sisi'), {
      min: 4,
      max: 1000,
      initial: bolts,
    }),
    lines: count(`m_${suffix}`, lines, { min: 2, max: 100, initial: across }),
    cover: plate(`t_c${suffix}`, text('Each of two cover plates', 'Tebal tiap pelat penyambung'), cover),
  });
}

const across = text('Holes in one line across', 'Lubang pada satu baris melintang');

export const inputs = {
  girder: link([boxGirder, continuousPlateGirder], text('Girder', 'Gelagar')),
  x: number('x', 'm', text('At x', 'Pada x'), {
    min: 0,
    max: 4000,
    initial: 9,
    help: text(
      'A bolted joint in the girder’s segments. Where they are mirrored, its twin is checked too.',
      'Sambungan baut pada segmen gelagar. Bila segmen dicerminkan, pasangannya ikut diperiksa.',
    ),
  }),
  bolts: group(text('Bolts', 'Baut'), {
    diameter: number('d', 'mm', text('Bolt diameter', 'Diameter baut'), { min: 16, max: 36, initial: 24 }),
    grade: choice<BoltGrade>(
      text('Grade', 'Mutu'),
      { A325: text('A325, 8.8'), A490: text('A490, F10T') },
      { initial: 'A325' },
    ),
    fub: number('f_ub', 'MPa', text('Bolt strength', 'Kuat tarik baut'), {
      min: 700,
      max: 1100,
      initial: 825,
      help: text('A325: 825. A490: 1035.'),
    }),
    threads: choice<Threads>(
      text('Threads', 'Ulir'),
      {
        excluded: text('Clear of the planes', 'Di luar bidang geser'),
        included: text('In a shear plane', 'Pada bidang geser'),
      },
      { initial: 'excluded' },
    ),
    surface: choice<FayingSurface>(
      text('Faying surface', 'Permukaan kontak'),
      { clean: text('Clean mill scale', 'Bersih'), blasted: text('Blast-cleaned', 'Disemprot abrasif') },
      { initial: 'clean' },
    ),
    pretension: choice(
      text('Pretension', 'Gaya pratarik'),
      { table: text('Tabulated', 'Menurut tabel'), calculated: text('0.7 fub × 0.75 Ab', '0,7 fub × 0,75 Ab') },
      { initial: 'table' },
    ),
    pitch: number('s', 'mm', text('Pitch', 'Jarak baut'), {
      min: 45,
      max: 300,
      initial: 80,
      help: text(
        'Along the girder. Across it the bolts spread evenly.',
        'Searah gelagar. Pada arah melintang baut disebar merata.',
      ),
    }),
    edge: number('e', 'mm', text('Edge distance', 'Jarak tepi'), { min: 25, max: 200, initial: 60 }),
  }),
  top: spliced(text('Each top flange', 'Tiap sayap atas'), 't', across, [32, 4, 22]),
  web: spliced(text('Each web', 'Tiap badan'), 'w', text('Columns of bolts', 'Kolom baut'), [60, 3, 14]),
  bottom: spliced(text('Bottom flange', 'Sayap bawah'), 'b', across, [112, 16, 22]),
};

export type SpliceInputs = InputsOf<typeof inputs>;
export type Spliced = InputsOf<PlyFields>;

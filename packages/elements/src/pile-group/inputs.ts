import { text } from '@bentang/sheet';
import type { ground } from '@bentang/standards';
import { choice, count, group, link, number, table, variant, type InputsOf, type NumberField } from '../fields';
import { pile } from '../pile';
import { sourceNames, supportLink, typedBase } from '../substructure/typed-base';

const spacing = (axis: string): NumberField =>
  number(`s_${axis}`, 'm', text(`Spacing along ${axis}`, `Jarak arah ${axis}`), { min: 0.4, max: 30, initial: 3 });
const rows = (axis: string, initial: number): NumberField =>
  count(`n_${axis}`, text(`Piles along ${axis}`, `Jumlah tiang arah ${axis}`), { min: 1, max: 16, initial });
const coordinate = (axis: string): NumberField => number(axis, 'm', text(axis), { min: -30, max: 30, initial: 0 });

const layout = variant(
  text('Layout', 'Susunan'),
  { key: 'form', label: text('Piles stand', 'Tiang disusun'), initial: 'grid' },
  {
    grid: {
      label: text('On a grid', 'Dalam kisi'),
      fields: { alongX: rows('x', 3), spacingX: spacing('x'), alongY: rows('y', 4), spacingY: spacing('y') },
    },
    listed: {
      label: text('At listed points', 'Pada titik tertentu'),
      fields: {
        piles: table(
          text('Piles', 'Tiang'),
          { x: coordinate('x'), y: coordinate('y') },
          text('From the centre of the cap.', 'Dari pusat pile cap.'),
          { initial: [-1.5, 1.5].flatMap((x) => [-1.5, 1.5].map((y) => ({ x, y }))) },
        ),
      },
    },
  },
);

const lateral = variant(
  text('Lateral load', 'Beban lateral'),
  { key: 'method', label: text('Method', 'Metode'), initial: 'broms' },
  {
    broms: { label: text('Broms, and a bed of springs', 'Broms, dan pegas tanah'), fields: {} },
    nakazawa: {
      label: text('Nakazawa'),
      fields: {
        nh: number('n_h', 'kN/m3', text('Growth of the reaction with depth', 'Pertambahan reaksi terhadap kedalaman'), {
          min: 50,
          max: 50_000,
          initial: 350,
          help: text(
            'For an equivalent cantilever. The greater deflection counts.',
            'Untuk kantilever ekuivalen. Lendutan yang lebih besar dipakai.',
          ),
        }),
      },
    },
    navfac: {
      label: text('Broms, and the NAVFAC charts', 'Broms, dan grafik NAVFAC'),
      fields: {
        growth: number(
          'n_h',
          'kN/m3',
          text('Growth of the reaction with depth', 'Pertambahan reaksi terhadap kedalaman'),
          { min: 50, max: 50_000, initial: 2000 },
        ),
        Fd: number('F_d', '-', text('Deflection coefficient', 'Koefisien lendutan'), {
          min: 0.8,
          max: 10,
          initial: 0.93,
          help: text('Of a long pile: 0.93 fixed, 2.44 pinned.', 'Tiang panjang: 0,93 terjepit, 2,44 sendi.'),
        }),
        Fm: number('F_m', '-', text('Moment coefficient', 'Koefisien momen'), {
          min: 0.5,
          max: 2,
          initial: 0.93,
          help: text('Of a long pile: 0.93 fixed, 0.77 pinned.', 'Tiang panjang: 0,93 terjepit, 0,77 sendi.'),
        }),
      },
    },
  },
);

const limit = (symbol: string, en: string, id: string, initial: number): NumberField =>
  number(symbol, 'mm', text(en, id), { min: 1, max: 150, initial });

export const inputs = {
  base: variant(
    text('Cap and loads', 'Pile cap dan beban'),
    { key: 'from', label: sourceNames.key, initial: 'link' },
    {
      link: { label: sourceNames.link, fields: { support: supportLink } },
      typed: { label: sourceNames.typed, fields: typedBase },
    },
  ),
  pile: link(pile, text('Pile', 'Tiang')),
  layout,
  group: group(text('As a group', 'Sebagai kelompok'), {
    efficiency: choice(
      text('Efficiency', 'Efisiensi'),
      {
        kerisel: text('Converse-Labarre, Kerisel'),
        perimeter: text('Converse-Labarre, perimeter', 'Converse-Labarre, keliling'),
        seiler: text('Seiler-Keeney'),
      },
      {
        initial: 'kerisel',
        help: text(
          'Of two methods the lesser counts. Kerisel applies where most of the shaft is in clay.',
          'Dari dua metode, yang terkecil dipakai. Kerisel berlaku bila sebagian besar tiang berada dalam lempung.',
        ),
      },
    ),
    head: choice<ground.Head>(
      text('Heads', 'Kepala tiang'),
      { fixed: text('Fixed in the cap', 'Terjepit pada pile cap'), free: text('Pinned', 'Sendi') },
      { initial: 'fixed' },
    ),
    headMoments: choice(
      text('Moments of fixed heads', 'Momen kepala terjepit'),
      {
        omitted: text('Left out of the cap', 'Tidak dibebankan ke pile cap'),
        added: text('Added to the cap', 'Dibebankan ke pile cap'),
      },
      {
        initial: 'omitted',
        help: text(
          'They add to the outer piles’ loads. The usual method leaves them out.',
          'Momen ini menambah beban tiang terluar. Metode yang lazim mengabaikannya.',
        ),
      },
    ),
  }),
  lateral,
  limits: group(text('Limits', 'Batas'), {
    service: limit('y_s', 'Deflection in service', 'Lendutan kondisi layan', 12),
    earthquake: limit('y_EQ', 'Deflection in an earthquake', 'Lendutan saat gempa', 25),
    settlement: limit('S_max', 'Settlement', 'Penurunan', 50),
  }),
};
export type Inputs = InputsOf<typeof inputs>;

import { text } from '@bentang/sheet';
import {
  arrangement,
  deflectionClass,
  details,
  flatFields,
  layoutKey,
  none,
  plate,
  quake,
} from '../continuous-girder/inputs';
import { segmentColumns, segmentsHelp, segmentsTitle, spans } from '../continuous-girder/inputs';
import { count, group, link, number, table, variant, type InputsOf } from '../fields';
import { railLoads } from '../rail-loads';
import { inputs as deck } from '../road-deck/inputs';
import { roadLoads } from '../road-loads';

const boxes = text('Boxes side by side', 'Jumlah boks berdampingan');

const carries = variant(
  text('Traffic and slab', 'Lalu lintas dan pelat'),
  { key: 'traffic', label: text('It carries', 'Memikul'), initial: 'rail' },
  {
    rail: {
      label: text('A railway', 'Jalan rel'),
      fields: {
        rail: link(railLoads, text('Rail loads', 'Beban kereta')),
        boxes: count('n_g', boxes, {
          min: 1,
          max: 2,
          initial: 1,
          help: text(
            'Two boxes each carry one track on a slab of their own. One box may carry both.',
            'Dua boks masing-masing memikul satu jalur dengan pelat sendiri. Satu boks dapat memikul keduanya.',
          ),
        }),
        width: number('b_s', 'mm', text('Slab width on one box', 'Lebar pelat pada satu boks'), {
          min: 2000,
          max: 16_000,
          initial: 4500,
        }),
        ...deck.slab.fields,
        thickness: { ...deck.slab.fields.thickness, initial: 300 },
        crew: number('q_PL', 'kPa', text('Crew and equipment', 'Pekerja dan peralatan'), {
          min: 0.5,
          max: 10,
          initial: 1,
        }),
      },
    },
    road: {
      label: text('A road', 'Jalan raya'),
      fields: {
        road: link(
          roadLoads,
          text('Road loads', 'Beban jalan'),
          text(
            'They bring the deck’s width, slab and surfacing. Its span and girders are not used here.',
            'Membawa lebar lantai, pelat, dan lapis permukaan. Bentang dan gelagarnya tidak dipakai di sini.',
          ),
        ),
        across: count('n_g', boxes, {
          min: 1,
          max: 8,
          initial: 2,
          help: text('Evenly spaced under one slab.', 'Berjarak sama di bawah satu pelat.'),
        }),
        deflection: deflectionClass,
      },
    },
  },
);

const truss = {
  panel: number('s', 'mm', text('Panel length', 'Panjang panel'), { min: 1000, max: 12_000, initial: 4000 }),
  area: number('A_d', 'mm2', text('Area of a diagonal', 'Luas diagonal'), { min: 300, max: 30_000, initial: 2750 }),
  radius: number('r_min', 'mm', text('Its least radius of gyration', 'Jari-jari girasi terkecilnya'), {
    min: 8,
    max: 150,
    initial: 23.5,
  }),
};

export const inputs = {
  carries,
  earthquake: quake,
  spans: spans(30),
  arrangement,
  box: group(text('Box', 'Boks'), {
    top: number('a', 'mm', text('Between the webs, at the top', 'Jarak badan di atas'), {
      min: 800,
      max: 9000,
      initial: 2600,
    }),
    bottom: number('b_b', 'mm', text('Between the webs, at the soffit', 'Jarak badan di bawah'), {
      min: 600,
      max: 9000,
      initial: 1800,
      help: text('The width of the bottom flange.', 'Lebar sayap bawah.'),
    }),
    bearings: number('s_b', 'mm', text('Between its two bearings', 'Jarak kedua perletakannya'), {
      min: 500,
      max: 12_000,
      initial: 1800,
    }),
    diaphragm: plate('t_d', text('Diaphragm over a support', 'Tebal diafragma tumpuan'), 25),
  }),
  segments: table(segmentsTitle, segmentColumns, segmentsHelp, {
    maxRows: 60,
    initial: [{ x: 0 }, { x: 9, joint: 'splice', topWidth: 600, top: 36 }],
  }),
  flangeStiffeners: variant(
    text('Bottom flange stiffeners', 'Pengaku sayap bawah'),
    {
      ...layoutKey,
      initial: 'none',
      help: text('They are not counted in the section.', 'Tidak dihitung pada penampang.'),
    },
    {
      none,
      flats: {
        label: text('Flats, evenly spaced', 'Pelat, berjarak sama'),
        fields: {
          count: count('n_sf', text('Stiffeners', 'Jumlah pengaku'), { min: 1, max: 2, initial: 1 }),
          ...flatFields('sf', 250, 25),
        },
      },
    },
  ),
  bracing: variant(
    text('Top bracing', 'Ikatan atas'),
    {
      key: 'pattern',
      label: text('Pattern', 'Pola'),
      initial: 'warren',
      help: text('It closes the tub until the slab hardens.', 'Menutup bak baja hingga pelat mengeras.'),
    },
    {
      warren: { label: text('Warren'), fields: truss },
      x: { label: text('X'), fields: truss },
      pratt: {
        label: text('Pratt'),
        fields: {
          ...truss,
          strut: number('A_st', 'mm2', text('Area of a strut', 'Luas batang tegak'), {
            min: 300,
            max: 30_000,
            initial: 1920,
          }),
        },
      },
      none,
    },
  ),
  ...details,
};

export type BoxInputs = InputsOf<typeof inputs>;

import { text, type Text } from '@bentang/sheet';
import type { concrete, loads2005, pci } from '@bentang/standards';
import { distribution } from '../distribution';
import { choice, count, group, link, number, table, variant, type InputsOf } from '../fields';
import { exposure } from '../reinforced/inputs';
import { roadLoads } from '../road-loads';
import { anchorage, bars, prestress, shear, strand, tendonPoints, tendons } from './steel-inputs';

const height = number('z', 'mm', text('Height', 'Tinggi'), { min: 0, max: 5000, initial: 0 });

const catalogue: Readonly<Record<pci.SectionName, Text>> = {
  H90: text('PCI H90'),
  H125: text('PCI H125'),
  H160: text('PCI H160'),
  H170: text('PCI H170'),
  'H210-600': text('PCI H210, 600 nib', 'PCI H210, puncak 600'),
  H210: text('PCI H210, 640 nib', 'PCI H210, puncak 640'),
};

const section = variant(
  text('Section', 'Penampang'),
  { key: 'from', label: text('Outline from', 'Bentuk dari'), initial: 'catalogue' },
  {
    catalogue: {
      label: text('The catalogue', 'Katalog'),
      fields: {
        name: choice(text('Catalogue section', 'Penampang katalog'), catalogue, {
          initial: 'H160',
          help: text(
            'Usual spans: H90 to 16 m, H125 to 22, H160 to 32, H170 to 36, H210 to 45.',
            'Bentang lazim: H90 hingga 16 m, H125 hingga 22, H160 hingga 32, H170 hingga 36, H210 hingga 45.',
          ),
        }),
      },
    },
    widths: {
      label: text('Widths by height', 'Lebar per tinggi'),
      fields: {
        widths: table(
          text('Widths', 'Lebar'),
          { z: height, width: number('b', 'mm', text('Width', 'Lebar'), { min: 50, max: 5000, initial: 400 }) },
          text(
            'From the soffit up. Two rows at one height make a step.',
            'Dari sisi bawah ke atas. Dua baris pada tinggi yang sama membentuk undakan.',
          ),
          {
            maxRows: 40,
            initial: [
              [0, 650],
              [225, 650],
              [325, 180],
              [1400, 180],
              [1475, 550],
              [1600, 550],
            ].map(([z = 0, width = 0]) => ({ z, width })),
          },
        ),
      },
    },
    polygon: {
      label: text('A polygon', 'Poligon'),
      fields: {
        corners: table(
          text('Corners', 'Titik sudut'),
          { y: number('y', 'mm', text('Across', 'Mendatar'), { min: -5000, max: 5000, initial: 0 }), z: height },
          text(
            'In order round the outline, with the soffit at height 0.',
            'Berurutan mengelilingi penampang, dengan sisi bawah pada tinggi 0.',
          ),
          {
            maxRows: 80,
            initial: [
              [-200, 0],
              [200, 0],
              [200, 1600],
              [-200, 1600],
            ].map(([y = 0, z = 0]) => ({ y, z })),
          },
        ),
      },
    },
  },
);

const material = group(text('Concrete', 'Beton'), {
  fc: number("f'_c", 'MPa', text('Girder strength', 'Kuat tekan gelagar'), { min: 30, max: 100, initial: 50 }),
  fci: number("f'_ci", 'MPa', text('Strength at transfer', 'Kuat tekan saat transfer'), {
    min: 20,
    max: 100,
    initial: 40,
  }),
  unitWeight: number('w_g', 'kN/m3', text('Unit weight of the girder', 'Berat isi gelagar'), {
    min: 22,
    max: 28,
    initial: 25,
  }),
  cover: number('c', 'mm', text('Cover', 'Selimut beton'), {
    min: 15,
    max: 100,
    initial: 40,
    help: text('The least, to ducts and bars.', 'Nilai terkecil, ke selongsong dan tulangan.'),
  }),
  exposure,
  humidity: number('RH', '%', text('Relative humidity', 'Kelembapan relatif'), { min: 40, max: 100, initial: 80 }),
  curing: choice(
    text('Curing', 'Perawatan'),
    { full: text('Full', 'Penuh'), short: text('Cut short', 'Singkat') },
    {
      initial: 'full',
      help: text(
        'Full is steam, or 5 days wet. Less adds a fifth to the shrinkage.',
        'Penuh berarti uap, atau 5 hari basah. Kurang dari itu menambah susut seperlima.',
      ),
    },
  ),
  transferAge: number('t_i', 'day', text('Age at transfer', 'Umur saat transfer'), { min: 1, max: 180, initial: 7 }),
  deckAge: number('t_d', 'day', text('Age at the deck pour', 'Umur saat pengecoran lantai'), {
    min: 2,
    max: 900,
    initial: 60,
  }),
  finalAge: number('t_f', 'day', text('Final age', 'Umur akhir'), { min: 1000, max: 50000, initial: 10000 }),
});

const limits = group(text('Limits', 'Batas'), {
  tension: choice(
    text('Tension', 'Tarik'),
    {
      monolithic: text('Cast in one piece', 'Dicor utuh'),
      corrosive: text('Corrosive air', 'Udara korosif'),
      segmental: text('Segmental: none', 'Segmental: nol'),
    },
    {
      initial: 'monolithic',
      help: text(
        'In service 0.5 √f′c, or half of that in corrosive air. A segmental girder may have no tension at any stage, except within its depth of each end.',
        'Pada kondisi layan 0,5 √f′c, atau separuhnya di udara korosif. Gelagar segmental tidak boleh tertarik pada tahap apa pun, kecuali sejauh tingginya dari tiap ujung.',
      ),
    },
  ),
  topBars: choice(
    text('Top flange', 'Sayap atas'),
    { bonded: text('Has bonded bars', 'Bertulangan lekat'), none: text('Has none', 'Tanpa tulangan') },
    {
      initial: 'bonded',
      help: text(
        'Without bars, tension at transfer is capped at 1.38 MPa.',
        'Tanpa tulangan, tarik saat transfer dibatasi 1,38 MPa.',
      ),
    },
  ),
  compression: choice(
    text('Compression with traffic', 'Tekan dengan lalu lintas'),
    { '0.45': text('0.45 f′c', '0,45 f′c'), '0.60': text('0.60 f′c, AASHTO', '0,60 f′c, AASHTO') },
    { initial: '0.45' },
  ),
  deflection: choice<concrete.DeflectionClass>(
    text('Deflection limit', 'Batas lendutan'),
    { road: text('L/800'), 'urban-footways': text('L/1000, urban', 'L/1000, perkotaan') },
    { initial: 'road' },
  ),
});

const handling = group(text('Lifting and transport', 'Pengangkatan dan pengangkutan'), {
  liftPoint: number('a_l', 'm', text('Lifting point from each end', 'Titik angkat dari tiap ujung'), {
    min: 0,
    max: 12,
    initial: 1,
  }),
  liftRise: number('h_l', 'mm', text('Rigid yoke above the top', 'Kuk kaku di atas gelagar'), {
    min: 0,
    max: 2000,
    initial: 0,
    help: text(
      'The height about which the hanging girder can roll. Nothing for loops.',
      'Tinggi sumbu guling gelagar yang tergantung. Nol untuk kait sling.',
    ),
  }),
  liftImpact: number('i_l', '%', text('Impact in lifting', 'Kejut saat diangkat'), { min: 0, max: 60, initial: 20 }),
  truckPoint: number('a_t', 'm', text('Support in transport', 'Tumpuan saat diangkut'), {
    min: 0,
    max: 12,
    initial: 1,
    help: text('From each end.', 'Dari tiap ujung.'),
  }),
  truckImpact: number('i_t', '%', text('Impact in transport', 'Kejut saat diangkut'), { min: 0, max: 60, initial: 20 }),
});

const diaphragms = group(text('Diaphragms', 'Diafragma'), {
  lines: count('n_d', text('Lines of diaphragms', 'Jumlah baris diafragma'), {
    min: 2,
    max: 25,
    initial: 5,
    help: text('Evenly spaced, with one at each end.', 'Berjarak sama, termasuk di kedua ujung.'),
  }),
  depth: number('h_d', 'mm', text('Diaphragm depth', 'Tinggi diafragma'), { min: 200, max: 5000, initial: 1200 }),
  thickness: number('t_d', 'mm', text('Diaphragm thickness', 'Tebal diafragma'), { min: 100, max: 1000, initial: 250 }),
  construction: choice<loads2005.SlabConstruction>(
    text('Diaphragms are', 'Diafragma dibuat'),
    { precast: text('Precast', 'Pracetak'), 'cast-in-place': text('Cast in place', 'Cor di tempat') },
    { initial: 'precast' },
  ),
});

const panels = variant(
  text('Forms for the slab', 'Bekisting pelat'),
  { key: 'forms', label: text('Forms', 'Bekisting'), initial: 'panels' },
  {
    panels: {
      label: text('Precast panels', 'Pelat dek pracetak'),
      fields: {
        thickness: number('t_p', 'mm', text('Panel thickness', 'Tebal pelat dek'), {
          min: 40,
          max: 200,
          initial: 70,
          help: text('They stay in place, as load only.', 'Tetap terpasang, hanya sebagai beban.'),
        }),
        seat: number('b_p', 'mm', text('Seat on the top', 'Dudukan pada puncak'), {
          min: 0,
          max: 200,
          initial: 50,
          help: text(
            'What each panel covers of the girder’s top face. Nothing where it sits beside a nib.',
            'Lebar muka atas gelagar yang tertutup tiap pelat. Nol bila pelat duduk di samping tonjolan.',
          ),
        }),
      },
    },
    removed: { label: text('Removed', 'Dilepas'), fields: {} },
  },
);

export const inputs = {
  loads: link(
    roadLoads,
    text('Loads', 'Beban'),
    text('They bring the deck and the design basis with them.', 'Beban membawa serta lantai dan dasar perencanaan.'),
  ),
  position: choice(
    text('Position', 'Posisi'),
    {
      both: text('Both', 'Keduanya'),
      interior: text('Interior', 'Gelagar dalam'),
      exterior: text('Exterior', 'Gelagar tepi'),
    },
    {
      initial: 'both',
      help: text(
        'Both checks one design as an interior and as an exterior girder. Where they differ, give each an element.',
        'Keduanya memeriksa satu desain sebagai gelagar dalam dan gelagar tepi. Bila berbeda, buat elemen masing-masing.',
      ),
    },
  ),
  distribution,
  section,
  tendons,
  tendonPoints,
  prestress,
  strand,
  concrete: material,
  bars,
  shear,
  anchorage,
  diaphragms,
  panels,
  handling,
  limits,
};

export type GirderInputs = InputsOf<typeof inputs>;

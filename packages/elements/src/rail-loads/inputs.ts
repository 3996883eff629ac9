import { text } from '@bentang/sheet';
import type { railway } from '@bentang/standards';
import { designBasis } from '../design-basis';
import { choice, count, group, link, number, table, variant, words, type InputsOf } from '../fields';

const vehicles = table(
  text('Vehicles', 'Sarana'),
  {
    name: words(text('Name', 'Nama')),
    axle: number('P', 't', text('Axle load', 'Beban gandar'), { min: 1, max: 40, initial: 12 }),
    length: number('l_v', 'm', text('Length', 'Panjang'), { min: 1, max: 60, initial: 17.5 }),
    bogies: count('n_b', text('Bogies', 'Bogie'), { min: 1, max: 4, initial: 2 }),
    centres: number('s_b', 'm', text('Bogie centres', 'Jarak bogie'), { min: 0, max: 40, initial: 11.5 }),
    axles: count('n_a', text('Axles a bogie', 'Gandar per bogie'), { min: 1, max: 6, initial: 2 }),
    wheelbase: number('s_a', 'm', text('Axle spacing', 'Jarak gandar'), { min: 0.5, max: 10, initial: 2 }),
  },
  text(
    'The length is over the couplers. For an irregular train, describe each axle group as a vehicle with one bogie.',
    'Panjang diukur antarperangkai. Untuk rangkaian tak beraturan, isikan tiap kelompok gandar sebagai sarana berbogie satu.',
  ),
  { maxRows: 20, initial: [{ name: 'LRV' }] },
);

const formations = table(
  text('Formations', 'Rangkaian'),
  { consist: words(text('Vehicles in order', 'Urutan sarana')) },
  text(
    'Such as "6 LRV", or "2 Loco + 20 Wagon". Each crosses both ways. List short ones too: on a continuous girder they can govern.',
    'Misalnya "6 LRV", atau "2 Lok + 20 Gerbong". Masing-masing melintas dua arah. Cantumkan juga yang pendek: pada gelagar menerus dapat menentukan.',
  ),
  { maxRows: 12, initial: [{ consist: '3 LRV' }] },
);

const weldedRail = {
  area: number('A_r', 'mm2', text('Area of one rail', 'Luas satu rel'), {
    min: 3000,
    max: 10_000,
    initial: 6934,
    help: text('R42: 5426. R54: 6934. R60: 7686.'),
  }),
  range: number('Delta T_r', 'degC', text('From the laying temperature', 'Selisih dari suhu pemasangan'), {
    min: 5,
    max: 60,
    initial: 25,
  }),
  slip: number('F_s', 'kN', text('Slip force of a fastener', 'Gaya gelincir penambat'), {
    min: 1,
    max: 40,
    initial: 12,
  }),
  spacing: number('s_f', 'mm', text('Fastener spacing', 'Jarak penambat'), { min: 300, max: 1200, initial: 600 }),
};

export const inputs = {
  basis: link(designBasis, text('Design basis', 'Dasar perencanaan')),
  rules: variant(
    text('Rules', 'Aturan'),
    {
      key: 'code',
      label: text('Impact and horizontal loads', 'Kejut dan beban horizontal'),
      initial: 'pm-60',
      help: text(
        'One set applies, never both. Wind is always from PM 60/2012, and derailment from ACI 358.1R.',
        'Hanya satu aturan yang berlaku. Angin selalu dari PM 60/2012, dan anjlok dari ACI 358.1R.',
      ),
    },
    {
      'pm-60': { label: text('PM 60/2012'), fields: {} },
      transit: {
        label: text('ACI 358.1R, transit', 'ACI 358.1R, kereta perkotaan'),
        fields: {
          bogies: choice(
            text('Bogies', 'Bogie'),
            { rigid: text('Rigid', 'Kaku'), steerable: text('Steerable', 'Dapat berbelok') },
            { initial: 'rigid' },
          ),
        },
      },
    },
  ),
  vehicles,
  formations,
  traffic: group(text('Traffic', 'Lalu lintas'), {
    rm1921: number('k_RM', '%', text('RM 1921'), {
      min: 0,
      max: 150,
      initial: 0,
      help: text(
        'The main-line scheme, beside the formations above. 0 leaves it out.',
        'Rencana muatan lintas utama, di samping rangkaian di atas. 0 berarti tidak dipakai.',
      ),
    }),
    stock: choice<railway.Stock>(
      text('Hauled by', 'Jenis sarana'),
      { 'multiple-unit': text('Multiple units', 'Kereta berpenggerak'), locomotive: text('Locomotives', 'Lokomotif') },
      { initial: 'multiple-unit' },
    ),
    speed: number('V', 'km/h', text('Speed', 'Kecepatan'), { min: 10, max: 160, initial: 80 }),
    height: number('h_v', 'm', text('Height of a train', 'Tinggi kereta'), { min: 2, max: 7, initial: 3.7 }),
    centre: number('h_g', 'm', text('Centre of gravity above the rail', 'Titik berat di atas rel'), {
      min: 0.5,
      max: 3,
      initial: 1.8,
    }),
    derailment: number('e_DR', 'm', text('Shift of a derailed vehicle', 'Pergeseran sarana anjlok'), {
      min: 0.5,
      max: 2,
      initial: 1,
      help: text(
        'From the centre of its track, as far as the guard lets it.',
        'Dari as jalur, sejauh dibatasi pengaman.',
      ),
    }),
  }),
  track: group(text('Track', 'Jalan rel'), {
    count: count('n_t', text('Tracks', 'Jumlah jalur'), { min: 1, max: 2, initial: 1 }),
    spacing: number('s_t', 'm', text('Track centres', 'Jarak as jalur'), { min: 3, max: 15, initial: 4 }),
    gauge: number('g', 'mm', text('Gauge', 'Lebar jalur'), { min: 750, max: 1700, initial: 1067 }),
    type: choice<railway.Track>(
      text('Rails lie on', 'Rel terletak pada'),
      {
        direct: text('Plinths or steel', 'Plin atau baja'),
        ballast: text('Ballast', 'Balas'),
        timber: text('Timber bearers', 'Bantalan kayu'),
      },
      { initial: 'direct' },
    ),
    height: number('h_r', 'm', text('Top of rail above the deck', 'Kepala rel di atas lantai'), {
      min: 0.1,
      max: 1.5,
      initial: 0.4,
    }),
    weight: number('w_MA', 'kN/m', text('Superimposed load for a track', 'Beban mati tambahan per jalur'), {
      min: 1,
      max: 200,
      initial: 15,
      help: text(
        'Rails, plinths or ballast, parapets and services.',
        'Rel, plin atau balas, dinding pengaman, dan utilitas.',
      ),
    }),
    radius: number('R', 'm', text('Radius', 'Jari-jari lengkung'), {
      min: 0,
      max: 20_000,
      initial: 0,
      help: text('0 for a straight track.', '0 untuk jalur lurus.'),
    }),
    offset: number('e_t', 'm', text('Offset from the girder’s axis', 'Simpangan dari sumbu gelagar'), {
      min: 0,
      max: 2,
      initial: 0,
      help: text(
        'The greatest, as where a curved track crosses a straight girder.',
        'Yang terbesar, misalnya bila jalur lengkung melintasi gelagar lurus.',
      ),
    }),
  }),
  rails: variant(
    text('Rails', 'Rel'),
    { key: 'joints', label: text('Joints', 'Sambungan'), initial: 'welded' },
    {
      welded: { label: text('Welded throughout', 'Dilas menerus'), fields: weldedRail },
      devices: { label: text('Welded, with expansion devices', 'Dilas, dengan sambungan muai'), fields: weldedRail },
      jointed: { label: text('Jointed', 'Bersambungan'), fields: {} },
    },
  ),
  service: group(text('Stiffness and fatigue', 'Kekakuan dan fatik'), {
    divisor: number('k_delta', '-', text('Span over deflection', 'Bentang dibagi lendutan'), {
      min: 600,
      max: 3000,
      initial: 1000,
      help: text(
        'The project’s limit. The table of PM 60/2012 applies where it is stricter.',
        'Batas proyek. Tabel PM 60/2012 berlaku bila lebih ketat.',
      ),
    }),
    frequency: number('f_min', 'Hz', text('Least vertical frequency', 'Frekuensi vertikal minimum'), {
      min: 1,
      max: 10,
      initial: 2.5,
      help: text('Many owners ask for 3.0 Hz.', 'Banyak pemilik mensyaratkan 3,0 Hz.'),
    }),
    trains: number('n_d', '-', text('Trains a day on a track', 'Kereta per hari per jalur'), {
      min: 1,
      max: 2000,
      initial: 200,
    }),
    years: number('Y', '-', text('Years in service', 'Tahun layan'), { min: 10, max: 200, initial: 100 }),
    cycles: number('n_c', '-', text('Stress cycles for a train', 'Siklus tegangan per kereta'), {
      min: 1,
      max: 200,
      initial: 1,
      help: text(
        'One on spans of several vehicles. On short ones, one for each bogie.',
        'Satu pada bentang sepanjang beberapa sarana. Pada bentang pendek, satu per bogie.',
      ),
    }),
  }),
};

export type RailInputs = InputsOf<typeof inputs>;
export type Vehicle = RailInputs['vehicles'][number];

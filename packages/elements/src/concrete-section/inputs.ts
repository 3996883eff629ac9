import { text, type Text } from '@bentang/sheet';
import type { concrete } from '@bentang/standards';
import { designBasis } from '../design-basis';
import { choice, group, link, number, taking, variant, type InputsOf, type NumberField } from '../fields';
import { columnSection } from '../reinforced/column';
import { bundle, materials, stirrupFields } from '../reinforced/inputs';

const none = { label: text('None', 'Tidak ada'), fields: {} };
const force = (symbol: string, unit: string, label: Text, initial: number, help?: Text): NumberField =>
  number(symbol, unit, label, { min: 0, max: 1e6, initial, help, optional: initial === 0 });

const flangeFields = {
  width: number('b_f', 'mm', text('Width of the flange', 'Lebar sayap'), {
    min: 75,
    max: 20000,
    initial: 1200,
    help: text('Its effective width, web included.', 'Lebar efektifnya, termasuk badan.'),
  }),
  thickness: number('h_f', 'mm', text('Thickness of the flange', 'Tebal sayap'), { min: 40, max: 2000, initial: 150 }),
};

const beam = {
  member: choice<concrete.Member>(
    text('Member', 'Komponen'),
    { beam: text('Beam', 'Balok'), slab: text('Slab or wall', 'Pelat atau dinding') },
    {
      initial: 'beam',
      help: text(
        'A beam needs more least steel, and stirrups sooner.',
        'Balok memerlukan tulangan minimum lebih besar, dan sengkang lebih awal.',
      ),
    },
  ),
  width: number('b', 'mm', text('Width of the web', 'Lebar badan'), { min: 75, max: 20000, initial: 350 }),
  depth: number('h', 'mm', text('Depth', 'Tinggi'), { min: 60, max: 6000, initial: 600 }),
  flange: variant(
    text('Flange', 'Sayap'),
    { key: 'side', label: text('Flange', 'Sayap'), initial: 'none' },
    {
      none,
      compression: { label: text('T, in compression', 'T, di sisi tekan'), fields: flangeFields },
      tension: { label: text('T, in tension', 'T, di sisi tarik'), fields: flangeFields },
    },
  ),
  bars: bundle(text('Tension bars', 'Tulangan tarik'), 'b', 4, 22, 1),
  opposite: variant(
    text('Bars in the other face', 'Tulangan di sisi lain'),
    { key: 'layout', label: text('Layout', 'Susunan'), initial: 'none' },
    {
      none,
      bars: {
        label: text('Counted', 'Diperhitungkan'),
        fields: bundle(text('Compression bars', 'Tulangan tekan'), 'c', 2, 22, 1).fields,
      },
    },
  ),
  stirrups: variant(
    text('Stirrups', 'Sengkang'),
    { key: 'layout', label: text('Layout', 'Susunan'), initial: 'regular' },
    { regular: { label: text('Evenly spaced', 'Berjarak sama'), fields: stirrupFields }, none },
  ),
  Ms: force(
    'M_s',
    'kNm',
    text('Moment in service', 'Momen layan'),
    130,
    text('For crack control.', 'Untuk kendali retak.'),
  ),
};

const lengthFactor = (axis: string): NumberField =>
  number(`k_${axis}`, '-', text(`Effective length factor, along ${axis}`, `Faktor panjang efektif, searah ${axis}`), {
    min: 0.5,
    max: 4,
    initial: 2.1,
    help: text('2.1 for a cantilever, 1.2 in a frame that sways.', '2,1 untuk kantilever, 1,2 pada portal bergoyang.'),
  });

const column = {
  member: choice(
    text('Member', 'Komponen'),
    { column: text('Column', 'Kolom'), pile: text('Bored pile', 'Tiang bor') },
    { initial: 'column', help: text('Sets the least main bars.', 'Menentukan tulangan utama minimum.') },
  ),
  outline: columnSection,
  height: number('L_u', 'm', text('Clear height', 'Tinggi bersih'), {
    min: 0,
    max: 100,
    initial: 6,
    help: text(
      '0 where soil or a floor holds it all along.',
      '0 jika ditahan tanah atau lantai di sepanjang tingginya.',
    ),
  }),
  kx: lengthFactor('x'),
  ky: lengthFactor('y'),
  sustained: number('beta_d', '-', text('Sustained share of the load', 'Bagian beban yang menetap'), {
    min: 0,
    max: 1,
    initial: 0.6,
  }),
  hinge: choice(
    text('Plastic hinge', 'Sendi plastis'),
    { none: none.label, confined: text('In seismic zone 3 or 4', 'Di zona gempa 3 atau 4') },
    {
      initial: 'none',
      help: text(
        'Adds confinement, and takes from the shear of the concrete. Type the shear of the hinge.',
        'Menambah pengekangan dan mengurangi geser beton. Isikan geser sendi plastis.',
      ),
    },
  ),
};

export const inputs = {
  basis: link(
    designBasis,
    text('Design basis', 'Dasar perencanaan'),
    text('It brings any overridden factors.', 'Membawa faktor yang diganti.'),
  ),
  forces: group(
    text('Forces', 'Gaya'),
    {
      Pu: {
        ...force('P_u', 'kN', text('Design axial force', 'Gaya aksial terfaktor'), 0),
        min: -1e6,
        takes: 'axial',
        help: text(
          'Compression is positive. It acts at the centroid.',
          'Tekan bernilai positif. Bekerja di titik berat.',
        ),
      },
      Mu: taking(
        'moment',
        force('M_u', 'kNm', text('Design moment, bending the depth', 'Momen terfaktor, searah tinggi'), 200),
      ),
      Muy: taking(
        'minorMoment',
        force('M_uy', 'kNm', text('Design moment, bending the width', 'Momen terfaktor, searah lebar'), 0),
      ),
      Vu: taking(
        'shear',
        force('V_u', 'kN', text('Design shear, along the depth', 'Geser terfaktor, searah tinggi'), 180),
      ),
      Vuy: taking(
        'minorShear',
        force('V_uy', 'kN', text('Design shear, along the width', 'Geser terfaktor, searah lebar'), 0),
      ),
    },
    text(
      'Acting together, on the whole section. Moments and shears are magnitudes.',
      'Bekerja bersamaan pada seluruh penampang. Momen dan geser bernilai mutlak.',
    ),
  ),
  section: variant(
    text('Section', 'Penampang'),
    { key: 'form', label: text('Form', 'Jenis'), initial: 'beam' },
    {
      beam: { label: text('Beam or slab', 'Balok atau pelat'), fields: beam },
      column: { label: text('Column or pile', 'Kolom atau tiang'), fields: column },
    },
  ),
  materials,
};

export type Inputs = InputsOf<typeof inputs>;
export type Forces = Inputs['forces'];
export type Beam = InputsOf<typeof beam>;
export type Post = InputsOf<typeof column>;

import { text, type Text } from '@bentang/sheet';
import { earthquake } from '../earthquake';
import { choice, count, group, number, optionalLink, table, variant } from '../fields';
import type { InputsOf, NumberField, TableField } from '../fields';
import { inputs as simple } from '../plate-girder/inputs';
import { barSize, yieldStrength } from '../reinforced/inputs';

// What a continuous box girder and a continuous plate girder have in common.

export const plate = (symbol: string, label: Text, initial: number): NumberField =>
  number(symbol, 'mm', label, { min: 6, max: 150, initial });

export function spans(...lengths: number[]): TableField<{ length: NumberField }> {
  return table(
    text('Spans', 'Bentang'),
    { length: number('L', 'm', text('Span', 'Bentang'), { min: 5, max: 200, initial: 30 }) },
    text(
      'In order, between bearings. One span is a simple span.',
      'Berurutan, antarperletakan. Satu bentang berarti bentang sederhana.',
    ),
    { maxRows: 20, initial: lengths.map((length) => ({ length })) },
  );
}

export const segmentColumns = {
  x: number('x', 'm', text('From x', 'Mulai x'), { min: 0, max: 4000, initial: 0 }),
  joint: choice(
    text('Joint', 'Sambungan'),
    { shop: text('Shop', 'Bengkel'), splice: text('Bolts', 'Baut') },
    { initial: 'shop' },
  ),
  depth: number('D', 'mm', text('Web depth', 'Tinggi badan'), { min: 400, max: 10_000, initial: 2000 }),
  web: plate('t_w', text('Web', 'Tebal badan'), 16),
  topWidth: number('b_t', 'mm', text('Top width', 'Lebar sayap atas'), { min: 150, max: 2000, initial: 500 }),
  top: plate('t_t', text('Top flange', 'Tebal sayap atas'), 32),
  bottom: plate('t_b', text('Bottom flange', 'Tebal sayap bawah'), 32),
};

export const segmentsTitle = text('Segments', 'Segmen');
export const segmentsHelp = text(
  'Each row gives the plates from its x onward. The clear, vertical web depth runs straight to that of the next row.',
  'Tiap baris memberi pelat mulai dari x tersebut. Tinggi bersih vertikal badan berubah lurus menuju baris berikutnya.',
);

export const arrangement = group(text('Arrangement', 'Susunan'), {
  mirrored: choice(
    text('The segments cover', 'Segmen mencakup'),
    { half: text('Half, mirrored', 'Separuh, dicerminkan'), whole: text('The whole length', 'Seluruh panjang') },
    { initial: 'half' },
  ),
  fixed: count('i_f', text('Fixed support', 'Tumpuan tetap'), {
    min: 1,
    max: 21,
    initial: 1,
    help: text(
      'Counted from 1. It takes the forces along the bridge, and the girder expands from it.',
      'Dihitung dari 1. Tumpuan ini memikul gaya memanjang, dan gelagar memuai dari sini.',
    ),
  }),
  crossFrames: number('L_b', 'mm', text('Cross-frame spacing', 'Jarak rangka melintang'), {
    min: 500,
    max: 20_000,
    initial: 4000,
  }),
});

const flat = (suffix: string, width: number, thickness: number): Record<'width' | 'thickness', NumberField> => ({
  width: number(`b_${suffix}`, 'mm', text('Stiffener width', 'Lebar pengaku'), { min: 50, max: 1000, initial: width }),
  thickness: plate(`t_${suffix}`, text('Stiffener thickness', 'Tebal pengaku'), thickness),
});
export { flat as flatFields };

export const none = { label: text('None', 'Tidak ada'), fields: {} };
export const layoutKey = { key: 'layout', label: text('Layout', 'Susunan') } as const;

export const details = {
  stiffeners: variant(
    text('Transverse stiffeners', 'Pengaku melintang'),
    { ...layoutKey, initial: 'regular' },
    {
      regular: {
        label: text('Even, one side', 'Merata, satu sisi'),
        fields: {
          spacing: number('d_o', 'mm', text('Stiffener spacing', 'Jarak pengaku'), {
            min: 300,
            max: 20_000,
            initial: 2000,
          }),
          ...flat('p', 200, 16),
        },
      },
      none,
    },
  ),
  longitudinal: variant(
    text('Longitudinal web stiffener', 'Pengaku memanjang badan'),
    {
      ...layoutKey,
      initial: 'none',
      help: text(
        'It allows a more slender web. It is not counted in the section, nor against bend-buckling.',
        'Mengizinkan badan lebih langsing. Tidak dihitung pada penampang maupun terhadap tekuk lentur.',
      ),
    },
    { none, one: { label: text('One on each web', 'Satu pada tiap badan'), fields: flat('l', 200, 20) } },
  ),
  bearingStiffeners: group(text('Bearing stiffeners', 'Pengaku tumpuan'), {
    pairs: count('n_bs', text('Pairs over a bearing', 'Pasang di atas satu perletakan'), {
      min: 1,
      max: 4,
      initial: 1,
    }),
    ...flat('bs', 240, 36),
    clip: simple.bearingStiffeners.variants.pair.fields.clip,
  }),
  bars: group(text('Bars along the slab', 'Tulangan memanjang pelat'), {
    diameter: barSize('d_r', text('Diameter', 'Diameter'), 16),
    spacing: number('s_r', 'mm', text('Spacing', 'Jarak'), { min: 50, max: 500, initial: 125 }),
    layers: count('n_r', text('Layers', 'Lapis'), { min: 1, max: 4, initial: 2 }),
    fy: { ...yieldStrength, symbol: 'f_yr' },
  }),
  studs: group(
    simple.studs.label,
    { ...simple.studs.fields, pitch: { ...simple.studs.fields.pitch, initial: 150 } },
    text('On each top flange.', 'Pada tiap sayap atas.'),
  ),
  weld: group(text('Welds of the web and stiffeners', 'Las badan dan pengaku'), {
    ...simple.weld.fields,
    leg: { ...simple.weld.fields.leg, initial: 8 },
  }),
  steel: group(simple.steel.label, {
    fy: { ...simple.steel.fields.fy, max: 485, initial: 290 },
    fu: { ...simple.steel.fields.fu, initial: 500 },
    allowance: number('k_w', '-', text('Weight over that of the plates', 'Berat dibagi berat pelat utama'), {
      min: 1,
      max: 1.5,
      initial: 1.1,
      help: simple.steel.fields.fittings.help,
    }),
  }),
  imposed: group(text('Imposed strains', 'Regangan paksa'), {
    shrinkage: number('epsilon_sh', '-', text('Shrinkage of the slab', 'Susut pelat'), {
      min: 0,
      max: 0.0008,
      initial: 0.0002,
    }),
    temperature: number('Delta T', 'degC', text('Slab warmer or cooler by', 'Selisih suhu pelat dan baja'), {
      min: 0,
      max: 30,
      initial: 10,
    }),
    settlement: number('delta_s', 'mm', text('Settlement of any one support', 'Penurunan salah satu tumpuan'), {
      min: 0,
      max: 100,
      initial: 10,
    }),
  }),
  method: group(text('Method', 'Metode'), {
    width: choice(
      text('Effective slab', 'Lebar efektif pelat'),
      { rsni: text('RSNI T-03-2005'), tributary: text('All of it', 'Seluruhnya') },
      { initial: 'rsni' },
    ),
    stiffness: choice(
      text('Stiffness over the piers', 'Kekakuan di atas pilar'),
      { uncracked: text('Uncracked', 'Tidak retak'), cracked: text('Cracked for 0.15 L', 'Retak sepanjang 0,15 L') },
      {
        initial: 'uncracked',
        help: text(
          'For the analysis only. Stresses in hogging always ignore the concrete.',
          'Hanya untuk analisis. Tegangan pada momen negatif selalu mengabaikan beton.',
        ),
      },
    ),
    sagging: choice(
      text('Resistance in sagging', 'Tahanan momen positif'),
      { elastic: text('Elastic', 'Elastis'), plastic: text('Plastic, if compact', 'Plastis, bila kompak') },
      {
        initial: 'elastic',
        help: text('A box that stands alone is always elastic.', 'Boks yang berdiri sendiri selalu elastis.'),
      },
    ),
    flangeDetail: {
      ...simple.service.fields.flangeDetail,
      help: text('The worst fatigue category on the bottom flange.', 'Kategori fatik terburuk pada sayap bawah.'),
    },
  }),
  view: group(
    text('Shown in the figures', 'Ditampilkan pada gambar'),
    {
      x: number('x', 'm', text('Station', 'Posisi'), { min: 0, max: 4000, initial: 12 }),
      effect: choice(
        text('Influence line of', 'Garis pengaruh'),
        {
          moment: text('Moment', 'Momen'),
          shear: text('Shear', 'Geser'),
          reaction: text('The nearest reaction', 'Reaksi terdekat'),
        },
        { initial: 'moment' },
      ),
    },
    text('No check rests on these.', 'Tidak ada pemeriksaan yang bergantung pada isian ini.'),
  ),
};

export const quake = optionalLink(
  earthquake,
  text('Earthquake', 'Gempa'),
  text('It bends the girder sideways.', 'Melenturkan gelagar ke arah melintang.'),
);

export const deflectionClass = simple.service.fields.deflection;

export type Details = InputsOf<typeof details>;
export type Arrangement = InputsOf<typeof arrangement.fields>;

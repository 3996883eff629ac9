import { text, type Text } from '@bentang/sheet';
import type { FatigueCategory, steelBridge } from '@bentang/standards';
import { earthquake } from '../earthquake';
import { choice, count, group, link, number, optionalLink, setting, variant } from '../fields';
import type { ChoiceField, InputsOf, NumberField } from '../fields';
import { roadLoads } from '../road-loads';
import { sectionInputs } from './section-inputs';

const panels = count('n', text('Panels', 'Jumlah panel'), {
  min: 4,
  max: 60,
  initial: 4,
  help: text(
    'In the span of the deck, which for an arch is the main span. A cross beam stands at each panel point.',
    'Pada bentang lantai, yaitu bentang utama pada pelengkung. Gelagar melintang berada di tiap titik panel.',
  ),
});

const height = (symbol: string, label: Text, min: number, max: number, initial: number, help?: Text): NumberField =>
  number(symbol, 'm', label, { min, max, initial, help });

const through = {
  panels,
  height: height(
    'h',
    text('Height', 'Tinggi rangka'),
    5,
    20,
    6.5,
    text('Between the axes of the chords.', 'Antara sumbu batang atas dan bawah.'),
  ),
};

const category = (label: Text, initial: FatigueCategory, help: Text): ChoiceField<FatigueCategory> =>
  choice<FatigueCategory>(
    label,
    { A: text('A'), B: text('B'), "B'": text('B′'), C: text('C'), D: text('D'), E: text('E'), "E'": text('E′') },
    { initial, help },
  );

export const inputs = {
  loads: link(
    roadLoads,
    text('Road loads', 'Beban jalan'),
    text(
      'Its deck gives the span and the cross-section. The deck’s girders are the stringers.',
      'Lantainya memberi bentang dan potongan melintang. Gelagar lantai menjadi gelagar memanjang.',
    ),
  ),
  earthquake: optionalLink(earthquake, text('Earthquake', 'Gempa')),
  form: variant(
    text('Form', 'Bentuk'),
    { key: 'type', label: text('Type', 'Tipe'), initial: 'warren' },
    {
      warren: { label: text('Warren truss', 'Rangka Warren'), fields: through },
      pratt: { label: text('Pratt truss', 'Rangka Pratt'), fields: through },
      arch: {
        label: text('Continuous arch truss', 'Pelengkung rangka menerus'),
        fields: {
          panels,
          sidePanels: count('n_side', text('Panels in a side span', 'Jumlah panel bentang tepi'), {
            min: 2,
            max: 25,
            initial: 2,
          }),
          rise: height(
            'f',
            text('Rise', 'Tinggi pelengkung'),
            5,
            80,
            10,
            text('Of the bottom chord, above the deck.', 'Batang bawah, di atas lantai.'),
          ),
          endDepth: height('h_e', text('Depth at the ends', 'Tinggi rangka di ujung'), 5, 30, 7),
          pierDepth: height('h_p', text('Depth at the piers', 'Tinggi rangka di pilar'), 5, 40, 9),
          crownDepth: height('h_c', text('Depth at the crown', 'Tinggi rangka di puncak'), 1.5, 20, 3),
          clearance: height(
            'h_k',
            text('Lowest bracing', 'Ikatan angin terendah'),
            5,
            20,
            7,
            text(
              'Above the tie. Lower down, portals hold the arch sideways.',
              'Di atas batang pengikat. Di bawahnya, portal menahan pelengkung ke samping.',
            ),
          ),
        },
      },
    },
  ),
  structure: group(text('Structure', 'Struktur'), {
    spacing: number('b', 'm', text('Distance between the trusses', 'Jarak antarrangka'), {
      min: 3,
      max: 30,
      initial: 10.2,
      help: text(
        'Centre to centre. The whole deck lies between them.',
        'As ke as. Seluruh lantai berada di antaranya.',
      ),
    }),
    joints: setting(
      text('Joints', 'Titik buhul'),
      { rigid: text('Rigid', 'Kaku'), pinned: text('Pinned in the plane', 'Sendi di bidang rangka') },
      text(
        'Rigid joints add the secondary moments. Out of the plane of a truss they are always rigid.',
        'Buhul kaku menambah momen sekunder. Ke luar bidang rangka, buhul selalu kaku.',
      ),
    ),
    crossBeams: setting(
      text('Ends of the cross beams', 'Ujung gelagar melintang'),
      { rigid: text('Rigid', 'Kaku'), pinned: text('Pinned', 'Sendi') },
      text(
        'Rigid ends bend the web members out of their plane. Pinned suits a joint of the web alone. At the supports they are always rigid.',
        'Ujung kaku melenturkan batang pengisi ke luar bidang. Sendi cocok untuk sambungan badan saja. Di tumpuan, ujungnya selalu kaku.',
      ),
    ),
    deckBracing: setting(text('The deck is braced by', 'Lantai diikat oleh'), {
      steel: text('Steel bracing', 'Ikatan angin baja'),
      slab: text('The slab', 'Pelat lantai'),
    }),
    unitWeight: number('w_s', 'kN/m3', text('Unit weight of steel', 'Berat isi baja'), {
      min: 75,
      max: 80,
      initial: 78.5,
    }),
    allowance: number('k_s', '%', text('Gussets and bolts', 'Pelat buhul dan baut'), {
      min: 0,
      max: 50,
      initial: 15,
      help: text('Added to the weight of every member.', 'Ditambahkan pada berat tiap batang.'),
    }),
    hole: number('d_h', 'mm', text('Bolt holes', 'Diameter lubang baut'), { min: 14, max: 42, initial: 26 }),
    warming: number('Delta T', 'degC', text('Temperature difference', 'Beda temperatur'), {
      min: 0,
      max: 40,
      initial: 15,
      help: text(
        'Between the steel above the deck and that at its level, either way.',
        'Antara baja di atas lantai dan baja setinggi lantai, ke dua arah.',
      ),
    }),
    holdDown: number('R_hd', 'kN', text('Hold-down at each bearing', 'Penahan angkat tiap perletakan'), {
      min: 0,
      max: 50_000,
      initial: 0,
      help: text(
        'Its design resistance to uplift, if there is one.',
        'Kuat rencananya terhadap gaya angkat, bila ada.',
      ),
    }),
  }),
  ...sectionInputs,
  limits: group(text('Limits', 'Batas'), {
    slenderness: setting(text('Slenderness in compression', 'Kelangsingan batang tekan'), {
      bridge: text('140, RSNI T-03-2005'),
      steel: text('200, the steel edition', '200, standar baja'),
    }),
    deflection: setting<steelBridge.DeflectionClass>(text('Deflection', 'Lendutan'), {
      road: text('Span / 800', 'Bentang / 800'),
      'urban-footways': text('Span / 1000, urban with footways', 'Bentang / 1000, perkotaan bertrotoar'),
    }),
    memberDetail: category(
      text('Fatigue detail of the members', 'Detail fatik batang'),
      'B',
      text(
        'B: slip-critical joints. D: bolts without pretension. E: the ends of fillet welds, which a slotted pipe always has.',
        'B: sambungan kritis slip. D: baut tanpa pratarik. E: ujung las sudut, yang selalu ada pada pipa bercelah.',
      ),
    ),
    floorDetail: category(
      text('Fatigue detail of the floor beams', 'Detail fatik gelagar lantai'),
      'C',
      text(
        'Of the tension flange. B: plain welded. C: with stiffeners or cleats welded on.',
        'Pada sayap tarik. B: las memanjang saja. C: dengan pengaku atau siku yang dilas.',
      ),
    ),
  }),
};

export type TrussInputs = InputsOf<typeof inputs>;

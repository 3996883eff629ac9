import { text, type Text } from '@bentang/sheet';
import { buildingLoads, buildingSeismic, rolledSections } from '@bentang/standards';
import { buildingSite } from '../building-site';
import { choice, count, group, link, number, setting, table, variant } from '../fields';
import type { InputsOf, NumberField, TableField, TextField } from '../fields';
import { shortName, weldedSizes } from '../truss/section-inputs';
import { barCount, bottomBracing, slabBarFields, studFields, studRows } from './members/beam';
import { columnMaterialFields, encasementFields } from './members/column-section';
import { allowance, constructionLoad, slab } from './members/slab';
import { steel } from './members/steel';
import { wallFields, wallMaterialFields } from './members/wall-section';

export const MOST_STOREYS = 60;

const name = shortName(text('Name', 'Nama'));
const named = (title: Text, initial: string, help?: Text): TextField => ({ ...shortName(title, help), initial });
const along = { x: text('Along x', 'Arah x'), y: text('Along y', 'Arah y') };

function bays(
  title: Text,
  help: Text,
  initial: Record<'count' | 'width', number>,
): TableField<Record<'count' | 'width', NumberField>> {
  const columns = {
    count: count('n', text('Bays', 'Jumlah bentang'), { min: 1, max: 20, initial: 1 }),
    width: number('l', 'm', text('Width of each', 'Lebar tiap bentang'), { min: 1.5, max: 20, initial: 6 }),
  };
  return table(title, columns, help, { maxRows: 20, initial: [initial] });
}

const storey = (title: Text, initial: number): NumberField =>
  count('i', title, { min: 1, max: MOST_STOREYS, initial, optional: true });
const storeyRange = {
  first: storey(text('From storey', 'Dari tingkat'), 1),
  last: storey(text('To storey', 'Sampai tingkat'), MOST_STOREYS),
};

const profile = choice<rolledSections.Profile | 'welded'>(
  text('Profile', 'Profil'),
  { ...rolledSections.names, welded: text('Welded, from its table', 'Las, dari tabelnya') },
  { initial: 'WF 400x200x8x13' },
);

const systemNames = Object.fromEntries(
  Object.entries(buildingSeismic.systems).map(([id, row]) => [id, row.name]),
) as Record<buildingSeismic.SystemName, Text>;
const { systemLabel } = buildingSeismic;

const systems = {
  listed: {
    label: text('From the standard', 'Dari standar'),
    fields: { system: choice(text('System', 'Sistem'), systemNames, { initial: 'dual-special' }) },
  },
  stated: {
    label: text('With stated factors', 'Dengan faktor yang ditetapkan'),
    fields: {
      system: choice(text('Acts and is detailed as', 'Bekerja dan didetail sebagai'), systemNames, {
        initial: 'dual-special',
      }),
      R: number('R', '-', systemLabel.R, { min: 1, max: 8, initial: 6 }),
      Omega: number('Omega_0', '-', systemLabel.Omega, { min: 1, max: 3, initial: 2.5 }),
      Cd: number('C_d', '-', systemLabel.Cd, { min: 1, max: 6.5, initial: 5.5 }),
    },
  },
};
const factors = { key: 'from', label: text('Factors', 'Faktor'), initial: 'listed' } as const;

export const roles = {
  column: text('Columns', 'Kolom'),
  'girder-x': text('Girders along x', 'Balok induk arah x'),
  'girder-y': text('Girders along y', 'Balok induk arah y'),
  secondary: text('Secondary beams', 'Balok anak'),
  wall: text('Walls', 'Dinding'),
};
export type Role = keyof typeof roles;

export const inputs = {
  site: link(buildingSite, text('Site', 'Situs')),
  grid: group(text('Grid', 'Grid'), {
    x: bays(
      text('Bays along x', 'Bentang arah x'),
      text('Between the lines 1, 2, 3 and so on.', 'Di antara garis 1, 2, 3, dan seterusnya.'),
      { count: 2, width: 6 },
    ),
    y: bays(
      text('Bays along y', 'Bentang arah y'),
      text('Between the lines A, B, C and so on.', 'Di antara garis A, B, C, dan seterusnya.'),
      { count: 1, width: 7 },
    ),
    secondary: choice<buildingLoads.Axis>(text('Secondary beams span', 'Arah balok anak'), along, { initial: 'y' }),
    spacing: number('s', 'm', text('Greatest beam spacing', 'Jarak balok anak maksimum'), {
      min: 1,
      max: 6,
      initial: 3,
      help: text(
        'Each bay is divided evenly. The deck spans between them.',
        'Tiap bentang dibagi rata. Dek membentang di antaranya.',
      ),
    }),
    ground: number('z_g', 'm', text('Ground above the base', 'Muka tanah dari dasar'), {
      min: 0,
      max: 30,
      initial: 0,
      optional: true,
      help: text(
        'The depth of the basements. The wind and the height for the period start here. The soil holds nothing above the base.',
        'Kedalaman besmen. Angin dan tinggi untuk periode dihitung dari sini. Tanah tidak menahan apa pun di atas dasar.',
      ),
    }),
  }),
  storeys: table(
    text('Storeys', 'Tingkat'),
    {
      count: count('n', text('Storeys', 'Jumlah'), { min: 1, max: 40, initial: 1 }),
      height: number('h_s', 'm', text('Height', 'Tinggi'), { min: 2.2, max: 12, initial: 3.6 }),
      floor: named(
        text('Floor above', 'Lantai di atasnya'),
        'Floor',
        text('A name from the floor loads.', 'Nama dari beban lantai.'),
      ),
      cladding: number('q_c', 'kN/m', text('Cladding', 'Fasad'), {
        min: 0,
        max: 30,
        initial: 0,
        optional: true,
        help: text('On the girders at the edges of that floor.', 'Pada balok induk di tepi lantai tersebut.'),
      }),
      weight: number('w', 'kN', text('Stated weight', 'Berat ditetapkan'), {
        min: 0,
        max: 500_000,
        initial: 0,
        optional: true,
        help: text(
          'The seismic weight of each of these levels, spread evenly over it. With 0 it comes from the loads.',
          'Berat seismik tiap lantai ini, tersebar merata. Bila 0, dihitung dari beban.',
        ),
      }),
    },
    text(
      'From the fixed base upward. The first is storey 1.',
      'Dari dasar terjepit ke atas. Yang pertama adalah tingkat 1.',
    ),
    { maxRows: MOST_STOREYS, initial: [{}, { floor: 'Roof' }] },
  ),
  zones: table(
    text('Other floors, voids and setbacks', 'Lantai lain, void, dan setback'),
    {
      from: named(
        text('Corner', 'Sudut'),
        'A1',
        text('A crossing of the grid, such as A1.', 'Perpotongan grid, misalnya A1.'),
      ),
      to: named(text('Opposite corner', 'Sudut seberang'), 'B2'),
      ...storeyRange,
      floor: named(
        text('Floor', 'Lantai'),
        'Floor',
        text('A name from the floor loads, or - for no floor.', 'Nama dari beban lantai, atau - bila tanpa lantai.'),
      ),
    },
    text(
      'The bays between two corners. A later row replaces an earlier one.',
      'Bentang di antara dua sudut. Baris yang lebih bawah menggantikan baris di atasnya.',
    ),
  ),
  walls: table(
    text('Shear walls', 'Dinding geser'),
    {
      name: { ...name, initial: 'W5' },
      along: choice<buildingLoads.Axis>(text('Runs', 'Arah'), along, { initial: 'x' }),
      x: number('x', 'm', text('Centre, x', 'Pusat, x'), { min: 0, max: 400, initial: 3 }),
      y: number('y', 'm', text('Centre, y', 'Pusat, y'), { min: 0, max: 400, initial: 0 }),
      length: number('l_w', 'm', text('Length', 'Panjang'), { min: 1, max: 30, initial: 3 }),
      last: storeyRange.last,
    },
    text(
      'Each is a cantilever from the base, tied to the frame by the floors. x and y are from A1.',
      'Masing-masing berupa kantilever dari dasar, terikat ke rangka oleh lantai. x dan y diukur dari A1.',
    ),
    {
      maxRows: 60,
      initial: [
        { name: 'W1' },
        { name: 'W2', x: 9, y: 7 },
        { name: 'W3', along: 'y', x: 0, y: 3.5 },
        { name: 'W4', along: 'y', x: 12, y: 3.5 },
      ],
    },
  ),
  loads: group(text('Loads', 'Beban'), {
    standard: choice(
      text('Live loads', 'Beban hidup'),
      { sni: text('SNI 1727:2020'), ppiug: text('PPIUG 1983') },
      { initial: 'sni' },
    ),
    floors: table(
      text('Floor loads', 'Beban lantai'),
      {
        name,
        use: choice<buildingLoads.Occupancy>(text('Use', 'Fungsi'), buildingLoads.occupancies, { initial: 'office' }),
        dead: number('w_sdl', 'kPa', text('Finishes', 'Beban mati tambahan'), {
          min: 0,
          max: 30,
          initial: 1.5,
          help: text(
            'All dead load but the slab and the beams: finishes, services and partitions.',
            'Seluruh beban mati selain pelat dan balok: finishing, utilitas, dan partisi.',
          ),
        }),
        live: number('w_La', 'kPa', text('Added live load', 'Tambahan beban hidup'), {
          min: 0,
          max: 30,
          initial: 0,
          optional: true,
          help: text('On top of that of the use.', 'Di atas beban menurut fungsi.'),
        }),
      },
      undefined,
      { maxRows: 30, initial: [{ name: 'Floor' }, { name: 'Roof', use: 'roof', dead: 0.8 }] },
    ),
    allowance,
    construction: constructionLoad,
    wind: number('p_w', 'kPa', text('Wind pressure', 'Tekanan angin'), {
      min: 0,
      max: 6,
      initial: 0.77,
      help: text(
        'At strength level, windward and leeward together, on the whole face. SNI 1727 asks for 0.77 or more.',
        'Pada tingkat kekuatan, sisi datang dan pergi sekaligus, di seluruh muka gedung. SNI 1727 mensyaratkan 0,77 atau lebih.',
      ),
    }),
  }),
  earthquake: group(text('Earthquake', 'Gempa'), {
    method: choice(
      text('Method', 'Metode'),
      {
        modal: text('Response spectrum', 'Spektrum respons'),
        static: text('Equivalent static force', 'Statik ekuivalen'),
      },
      { initial: 'modal' },
    ),
    x: variant(text('System along x', 'Sistem arah x'), factors, systems),
    y: variant(text('System along y', 'Sistem arah y'), factors, systems),
    redundancy: setting(text('Redundancy', 'Redundansi'), {
      assumed: text('Not shown: ρ = 1.3', 'Tidak dibuktikan: ρ = 1,3'),
      shown: text('Shown elsewhere: ρ = 1.0', 'Dibuktikan terpisah: ρ = 1,0'),
    }),
    liveShare: number('psi_L', '%', text('Live load in the seismic weight', 'Beban hidup dalam berat seismik'), {
      min: 0,
      max: 100,
      initial: 0,
      optional: true,
      help: text('Storage always counts for 25% or more.', 'Gudang selalu dihitung 25% atau lebih.'),
    }),
  }),
  steel,
  slab,
  beams: group(text('Beams', 'Balok'), {
    sections: table(
      text('Beam sections', 'Penampang balok'),
      {
        name,
        profile,
        ends: choice(
          text('Ends', 'Ujung'),
          { rigid: text('Rigid', 'Kaku'), pinned: text('Pinned', 'Sendi') },
          { initial: 'rigid' },
        ),
        ...studRows,
        Lb: { ...bottomBracing, optional: true },
        bars: barCount,
        stiffness: number('k_I', '-', text('Stiffness factor', 'Faktor kekakuan'), {
          min: 1,
          max: 3,
          initial: 1.5,
          optional: true,
          help: text(
            'On the bare steel, for composite action in the frame.',
            'Terhadap baja saja, untuk aksi komposit pada rangka.',
          ),
        }),
      },
      undefined,
      {
        maxRows: 40,
        initial: [
          { name: 'G1', profile: 'WF 450x200x9x14' },
          { name: 'B1', profile: 'WF 350x175x7x11', ends: 'pinned' },
        ],
      },
    ),
    studs: group(text('Studs', 'Paku geser'), studFields),
    bars: group(text('Hogging bars', 'Tulangan negatif'), slabBarFields),
  }),
  columns: group(text('Encased columns', 'Kolom terbungkus beton'), {
    sections: table(text('Column sections', 'Penampang kolom'), { name, profile, ...encasementFields }, undefined, {
      maxRows: 40,
      initial: [{ name: 'K1', profile: 'WF 500x200x10x16' }],
    }),
    ...columnMaterialFields,
  }),
  wallSections: group(text('Walls', 'Dinding'), {
    sections: table(text('Wall sections', 'Penampang dinding'), { name, ...wallFields }, undefined, {
      maxRows: 40,
      initial: [{ name: 'SW1' }],
    }),
    ...wallMaterialFields,
    stiffness: number('k_I', '-', text('Share of the gross stiffness', 'Bagian kekakuan bruto'), {
      min: 0.25,
      max: 1,
      initial: 0.7,
      optional: true,
      help: text('0.70 uncracked, 0.35 cracked.', '0,70 tidak retak, 0,35 retak.'),
    }),
  }),
  welded: table(
    text('Welded profiles', 'Profil las'),
    { name, ...weldedSizes },
    text(
      'For each beam or column section whose profile is welded, under its name.',
      'Untuk tiap penampang balok atau kolom yang berprofil las, dengan namanya.',
    ),
    { maxRows: 80 },
  ),
  members: table(
    text('Sections by group', 'Penampang per kelompok'),
    {
      role: choice(text('Members', 'Komponen'), roles, { initial: 'column' }),
      where: {
        ...named(
          text('Where', 'Letak'),
          '*',
          text(
            '* for all; or, with commas between, "edge", grid lines (B, 3), crossings (B3) and the names of walls.',
            '* untuk semua; atau, dipisahkan koma, "tepi", garis grid (B, 3), perpotongan (B3), dan nama dinding.',
          ),
        ),
        optional: true,
      },
      ...storeyRange,
      section: named(
        text('Section', 'Penampang'),
        'K1',
        text('A name from the tables above.', 'Nama dari tabel di atas.'),
      ),
    },
    text(
      'A later row replaces an earlier one where they overlap.',
      'Baris yang lebih bawah menggantikan baris di atasnya bila bertumpang tindih.',
    ),
    {
      initial: [
        { role: 'column' },
        { role: 'girder-x', section: 'G1' },
        { role: 'girder-y', section: 'G1' },
        { role: 'secondary', section: 'B1' },
        { role: 'wall', section: 'SW1' },
      ],
    },
  ),
};

export type BuildingInputs = InputsOf<typeof inputs>;

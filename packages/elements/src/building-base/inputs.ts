import { text, type Text } from '@bentang/sheet';
import { buildingSite } from '../building-site';
import { buildingLink, LINKED, sourceChoice, TYPED } from '../building/link';
import { designBasis } from '../design-basis';
import { choice, group, link, number, table, variant, type InputsOf, type NumberField } from '../fields';
import { components, type Component } from '../substructure/actions';
import type { Founded } from '../substructure/base';
import { shortName } from '../truss/section-inputs';

export const loadNames = {
  D: text('Dead (D)', 'Mati (D)'),
  L: text('Live (L)', 'Hidup (L)'),
  Lr: text('Roof live (Lr)', 'Hidup atap (Lr)'),
  Wx: text('Wind along x', 'Angin arah x'),
  Wy: text('Wind along y', 'Angin arah y'),
  Ex: text('Earthquake along x', 'Gempa arah x'),
  Ey: text('Earthquake along y', 'Gempa arah y'),
};
export type BaseLoad = keyof typeof loadNames;

function force(component: Component): NumberField {
  const { symbol, unit } = components[component];
  return number(symbol, unit, text(component), { min: -1e6, max: 1e6, initial: 0 });
}

const size = (symbol: string, title: Text, min: number, max: number, initial: number): NumberField =>
  number(symbol, 'm', title, { min, max, initial });

const typed = {
  site: link(buildingSite, text('Site', 'Situs')),
  rho: number('rho', '-', text('Redundancy factor', 'Faktor redundansi'), { min: 1, max: 1.3, initial: 1.3 }),
  x: size('c_x', text('Column or wall, size along x', 'Kolom atau dinding, ukuran arah x'), 0.15, 30, 0.7),
  y: size('c_y', text('Column or wall, size along y', 'Kolom atau dinding, ukuran arah y'), 0.15, 30, 0.7),
  loads: table(
    text('Loads', 'Beban'),
    {
      load: choice(text('Load', 'Beban'), loadNames, { initial: 'D' }),
      P: force('P'),
      Tx: force('Tx'),
      Ty: force('Ty'),
      Mx: force('Mx'),
      My: force('My'),
    },
    text(
      'Unfactored, at the top of the cap. P is downward; Mx turns as Tx does. Wind and earthquake act either way.',
      'Tanpa faktor, di muka atas poer. P ke bawah; Mx searah dengan putaran akibat Tx. Angin dan gempa bekerja bolak-balik.',
    ),
    { maxRows: 20, initial: [{ P: 1500 }, { load: 'L', P: 500 }] },
  ),
};

const member = {
  ...shortName(
    text('Column or wall', 'Kolom atau dinding'),
    text('A crossing of the grid, such as B2, or a wall’s name.', 'Perpotongan grid, misalnya B2, atau nama dinding.'),
  ),
  initial: 'A1',
};

export const inputs = {
  basis: link(designBasis, text('Design basis', 'Dasar perencanaan')),
  source: variant(text('What stands on it', 'Yang berdiri di atasnya'), sourceChoice, {
    typed: { label: TYPED, fields: typed },
    building: { label: LINKED, fields: { building: buildingLink, member } },
  }),
  cap: group(
    text('Cap or footing', 'Poer atau telapak'),
    {
      founded: choice<Founded>(
        text('Stands on', 'Bertumpu pada'),
        { piles: text('Piles', 'Tiang'), soil: text('Soil', 'Tanah') },
        { initial: 'piles' },
      ),
      length: size('B_x', text('Length, along x', 'Panjang, arah x'), 0.5, 60, 4),
      width: size('B_y', text('Width, along y', 'Lebar, arah y'), 0.5, 60, 4),
      thickness: size('h', text('Thickness', 'Tebal'), 0.3, 6, 1),
      unitWeight: number('w_c', 'kN/m3', text('Unit weight of concrete', 'Berat isi beton'), {
        min: 18,
        max: 27,
        initial: 24,
      }),
      resting: number('q_s', 'kPa', text('Dead load on it', 'Beban mati di atasnya'), {
        min: 0,
        max: 400,
        initial: 0,
        optional: true,
        help: text('Soil, or the lowest floor.', 'Tanah, atau lantai terbawah.'),
      }),
    },
    text(
      'It is flat, and centred under the column or the wall.',
      'Berbentuk datar, dan sepusat dengan kolom atau dinding.',
    ),
  ),
};

export type BaseInputs = InputsOf<typeof inputs>;

import { text } from '@bentang/sheet';
import { basis, linked, sourceChoice, sourceTitle, TYPED } from '../building/link';
import { forceField } from '../building/members/loaded';
import { wallFields, wallMaterialFields } from '../building/members/wall-section';
import { choice, count, group, number, table, variant, type InputsOf } from '../fields';
import { barSize, yieldStrength } from '../reinforced/inputs';

const typed = {
  basis,
  lw: number('l_w', 'm', text('Length', 'Panjang'), { min: 1, max: 30, initial: 4 }),
  hw: number('h_w', 'm', text('Height of the whole wall', 'Tinggi seluruh dinding'), { min: 2, max: 300, initial: 30 }),
  hu: number('h_u', 'm', text('Height between floors', 'Tinggi antarlantai'), { min: 2, max: 12, initial: 3.6 }),
  top: number('delta_u', 'mm', text('Design displacement of its top', 'Perpindahan desain puncaknya'), {
    min: 0,
    max: 5000,
    initial: 150,
    help: text('With Cd. Only the displacement method uses it.', 'Termasuk Cd. Hanya dipakai metode perpindahan.'),
  }),
  section: group(text('Section', 'Penampang'), { ...wallFields, ...wallMaterialFields }),
  forces: table(
    text('Factored forces', 'Gaya terfaktor'),
    {
      Pu: forceField('Pu', 2500),
      Mx: forceField('Mx', 5000, text('Moment', 'Momen')),
      Vx: forceField('Vx', 700, text('Shear', 'Geser')),
    },
    text(
      'In the wall’s plane. A row for each combination with earthquake.',
      'Pada bidang dinding. Satu baris tiap kombinasi dengan gempa.',
    ),
    { maxRows: 60, initial: [{}] },
  ),
};

export const inputs = {
  source: variant(sourceTitle, sourceChoice, { typed: { label: TYPED, fields: typed }, building: linked('SW1') }),
  boundary: group(text('Boundary elements', 'Elemen batas'), {
    method: choice(
      text('Needed by', 'Ditentukan menurut'),
      { stress: text('Stress', 'Tegangan'), displacement: text('Displacement', 'Perpindahan') },
      {
        initial: 'stress',
        help: text(
          'Displacement is for a wall at least twice as high as it is long, designed to hinge at its base. Others go by stress.',
          'Perpindahan untuk dinding yang tingginya setidaknya dua kali panjangnya dan dirancang bersendi di dasar. Lainnya menurut tegangan.',
        ),
      },
    ),
    diameter: barSize('d_h', text('Hoop diameter', 'Diameter sengkang pengekang'), 13),
    spacing: number('s_h', 'mm', text('Hoop spacing', 'Jarak sengkang pengekang'), { min: 40, max: 400, initial: 90 }),
    across: count('n_a', text('Legs through the thickness', 'Kaki searah tebal'), { min: 2, max: 40, initial: 5 }),
    along: count('n_l', text('Legs along the wall', 'Kaki searah panjang'), { min: 2, max: 12, initial: 3 }),
    cover: number('c_h', 'mm', text('Cover to the hoops', 'Selimut sengkang'), { min: 20, max: 60, initial: 30 }),
    fy: { ...yieldStrength, symbol: 'f_yt' },
  }),
};

export type WallInputs = InputsOf<typeof inputs>;

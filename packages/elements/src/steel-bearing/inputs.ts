import { text, type Text } from '@bentang/sheet';
import type { Seated } from '../bearings/seat';
import { holdDown, supportNumber } from '../bearings/uplift';
import { boxGirder } from '../box-girder';
import { continuousPlateGirder } from '../continuous-plate-girder';
import { earthquake } from '../earthquake';
import { count, group, link, number, optionalLink, variant, type InputsOf, type NumberField } from '../fields';
import { plateGirder } from '../plate-girder';
import { inputs as girder } from '../plate-girder/inputs';
import { prestressedGirder } from '../prestressed-girder';
import { strength, yieldStrength } from '../reinforced/inputs';
import type { Superstructure } from '../superstructure';
import { truss } from '../truss';
import type { Truss } from '../truss/outputs';

const size = (symbol: string, label: Text, [min, max, initial]: [number, number, number], help?: Text): NumberField =>
  number(symbol, 'mm', label, { min, max, initial, help });

export const inputs = {
  superstructure: link<Seated | Truss | Superstructure>(
    [plateGirder, prestressedGirder, continuousPlateGirder, boxGirder, truss],
    text('Superstructure', 'Bangunan atas'),
    text('It brings its reactions and movements.', 'Membawa reaksi dan pergerakannya.'),
  ),
  support: supportNumber,
  earthquake: optionalLink(
    earthquake,
    text('Earthquake', 'Gempa'),
    text(
      'The force is that at its stated period, so state that of the piers.',
      'Gaya diambil pada periode yang diisikan di sana, jadi isikan periode pilar.',
    ),
  ),
  device: variant(
    text('Bearing', 'Perletakan'),
    { key: 'type', label: text('Type', 'Jenis'), initial: 'pin' },
    {
      pin: {
        label: text('Pin, fixed', 'Sendi'),
        fields: {
          pin: size('d_p', text('Pin diameter', 'Diameter sendi'), [40, 800, 150]),
          ribs: count('n_r', text('Ribs', 'Jumlah rusuk'), { min: 2, max: 9, initial: 4 }),
          ribThickness: size('S_3', text('Rib thickness', 'Tebal rusuk'), [15, 250, 60]),
          ribHeight: size('h', text('Rib height', 'Tinggi rusuk'), [50, 1000, 250]),
        },
      },
      roller: {
        label: text('Rollers', 'Rol'),
        fields: {
          rollers: count('n_r', text('Rollers', 'Jumlah rol'), { min: 1, max: 8, initial: 2 }),
          diameter: size('d_r', text('Roller diameter', 'Diameter rol'), [40, 1000, 250]),
        },
      },
    },
  ),
  plate: group(text('Seat plate', 'Pelat kursi'), {
    width: size(
      'L',
      text('Across the bridge', 'Melintang jembatan'),
      [150, 2500, 600],
      text('The length of the pin or the rollers.', 'Panjang sendi atau rol.'),
    ),
    length: size('b', text('Along the bridge', 'Searah jembatan'), [150, 2500, 600]),
    thickness: size('S_1', text('Thickness', 'Tebal'), [20, 500, 130]),
    fy: { ...girder.steel.fields.fy, max: 900, initial: 290 },
    fu: { ...girder.steel.fields.fu, max: 1200, initial: 500 },
    friction: number('mu', '-', text('Friction of the moving bearings', 'Gesekan perletakan bergerak'), {
      min: 0.01,
      max: 0.5,
      initial: 0.1,
      help: text('Rollers: 0.10. Steel sliding on steel: 0.25.', 'Rol: 0,10. Baja bergeser pada baja: 0,25.'),
    }),
  }),
  holdDown,
  anchors: group(
    text('Anchors', 'Angkur'),
    {
      count: count('n_a', text('Anchors', 'Jumlah angkur'), { min: 4, max: 100, initial: 12 }),
      diameter: size('d_a', text('Anchor diameter', 'Diameter angkur'), [16, 100, 30]),
      fub: number('f_ub', 'MPa', text('Anchor strength', 'Kuat tarik angkur'), { min: 350, max: 1100, initial: 825 }),
      embedment: size('h_ef', text('Embedment', 'Kedalaman tanam'), [100, 2500, 500]),
      ties: number('A_sa', 'mm2', text('Anchor reinforcement', 'Tulangan angkur'), {
        min: 0,
        max: 100_000,
        initial: 4000,
        help: text(
          'Bars that cross the breakout surface and are developed on both sides of it, in each direction of load.',
          'Tulangan yang memotong bidang jebol dan tersalur di kedua sisinya, pada tiap arah beban.',
        ),
      }),
      fy: { ...yieldStrength, symbol: 'f_ya' },
    },
    text('In one ring, round the edge of the plate.', 'Dalam satu lingkar, di sepanjang tepi pelat.'),
  ),
  concrete: group(text('Concrete below', 'Beton di bawahnya'), {
    fc: strength,
    edge: size('c_e', text('Plate to the nearest edge', 'Pelat ke tepi terdekat'), [0, 3000, 300]),
    seat: size(
      'N_prov',
      text('Seat width', 'Lebar dudukan'),
      [100, 6000, 1000],
      text(
        'At an end support: from the end of the girder to the edge.',
        'Pada tumpuan ujung: dari ujung gelagar ke tepi.',
      ),
    ),
    pierHeight: number('H', 'm', text('Height of the piers', 'Tinggi pilar'), { min: 0, max: 150, initial: 8 }),
  }),
};

export type BearingInputs = InputsOf<typeof inputs>;

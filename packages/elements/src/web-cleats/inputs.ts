import { text } from '@bentang/sheet';
import { boltGrade, boltSize, distance, END, PITCH, thickness } from '../building/joints/bolts';
import { basis, linked, sourceChoice, sourceTitle, TYPED } from '../building/link';
import { plainSteel, shapeField } from '../building/members/steel';
import { count, group, link, number, taking, variant, type InputsOf } from '../fields';
import { teeStub } from '../tee-stub';
import { strengths } from '../truss/section-inputs';

export const inputs = {
  source: variant(sourceTitle, sourceChoice, {
    typed: {
      label: TYPED,
      fields: {
        basis,
        section: shapeField('WF 400x200x8x13', text('Beam', 'Balok')),
        steel: plainSteel,
        Vu: taking(
          'shear',
          number('V_u', 'kN', text('Factored shear', 'Geser terfaktor'), { min: 0, max: 10_000, initial: 120 }),
        ),
      },
    },
    building: linked('B1'),
    tees: {
      label: text('Beside tee stubs', 'Bersama profil T'),
      fields: { connection: link(teeStub, text('Moment connection', 'Sambungan momen')) },
    },
  }),
  bolts: group(text('Bolts', 'Baut'), {
    diameter: boltSize('d_b', 20),
    ...boltGrade,
    rows: count('n', text('Bolts through the web', 'Baut pada badan'), {
      min: 2,
      max: 14,
      initial: 3,
      help: text(
        'In one line. Twice as many go into the support.',
        'Dalam satu jalur. Dua kali sebanyak itu masuk ke tumpuan.',
      ),
    }),
    pitch: distance('s', PITCH, 70),
    end: distance(
      'e_1',
      END,
      35,
      text('To the end of the angles, and to a cope.', 'Ke ujung pelat siku, dan ke coakan.'),
    ),
  }),
  angles: group(text('Pair of angles', 'Sepasang pelat siku'), {
    leg: number('b_L', 'mm', text('Leg', 'Lebar kaki'), { min: 50, max: 250, initial: 90 }),
    t: thickness('t_L', text('Thickness', 'Tebal'), 9),
    side: distance('e_2', text('Bolts to the toe', 'Baut ke ujung kaki'), 35),
    ...strengths(250, 410),
  }),
  support: thickness(
    't_s',
    text('Thickness of the support', 'Tebal tumpuan'),
    6,
    text(
      'Half of it where beams on both sides share the bolts. It is of the beam’s steel.',
      'Separuhnya bila balok di kedua sisi berbagi baut. Mutunya sama dengan balok.',
    ),
  ),
  cope: group(text('Cope in the top flange', 'Coakan pada sayap atas'), {
    depth: number('d_c', 'mm', text('Depth', 'Tinggi'), {
      min: 0,
      max: 300,
      initial: 0,
      help: text('0 for none.', '0 bila tidak ada.'),
    }),
    length: number('c', 'mm', text('Length', 'Panjang'), { min: 20, max: 600, initial: 100 }),
  }),
};

export type CleatInputs = InputsOf<typeof inputs>;

import { text } from '@bentang/sheet';
import { group, number, setting, taking, variant, type InputsOf } from '../fields';
import { memberField, typedForce, typedMoments } from '../truss/joint-member';

export const inputs = {
  member: memberField({
    V: taking('shear', typedForce('V_u', 'kN', text('Shear', 'Gaya geser'), 500)),
    N: taking('axialSize', typedForce('N_u', 'kN', text('Axial force', 'Gaya aksial'), 0)),
    ...typedMoments,
  }),
  demand: setting(
    text('Design the joint for', 'Sambungan direncanakan untuk'),
    { forces: text('The forces', 'Gaya yang bekerja'), strength: text('The member’s strength', 'Kekuatan batang') },
    text(
      'The yield of the web in shear, or of a lapped member in tension. A force that exceeds it still governs.',
      'Leleh geser badan, atau leleh tarik batang yang ditumpangkan. Gaya yang melebihinya tetap menentukan.',
    ),
  ),
  joint: variant(
    text('Joint', 'Sambungan'),
    { key: 'type', label: text('Type', 'Jenis'), initial: 'web' },
    {
      web: {
        label: text('Beam end: a fillet on each side of the web', 'Ujung balok: las sudut di kedua sisi badan'),
        fields: {
          flanges: setting(
            text('The flanges are', 'Sayap'),
            { free: text('Not joined', 'Tidak disambung'), butt: text('Butt welded', 'Dilas tumpul') },
            text(
              'Butt welds take the moments and the axial force. Without them the fillets do.',
              'Las tumpul memikul momen dan gaya aksial. Tanpa itu, las sudut yang memikulnya.',
            ),
          ),
        },
      },
      lap: {
        label: text('Member end: four fillets along it', 'Ujung batang: empat las sudut memanjang'),
        fields: {},
      },
    },
  ),
  weld: group(text('Fillets', 'Las sudut'), {
    leg: number('w', 'mm', text('Leg', 'Ukuran kaki'), { min: 2, max: 50, initial: 8 }),
    length: number('l', 'mm', text('Length of each', 'Panjang tiap las'), { min: 20, max: 3000, initial: 320 }),
    fuw: number('f_uw', 'MPa', text('Weld metal strength', 'Kuat tarik logam las'), {
      min: 400,
      max: 760,
      initial: 483,
      help: text('E70 has 483 MPa.', 'E70 berkekuatan 483 MPa.'),
    }),
  }),
  plate: group(text('Plate that it is welded to', 'Pelat tempat mengelas'), {
    thickness: number('t_p', 'mm', text('Plate thickness', 'Tebal pelat'), { min: 4, max: 150, initial: 16 }),
    fu: number('f_u,p', 'MPa', text('Plate tensile strength', 'Kuat tarik pelat'), {
      min: 300,
      max: 700,
      initial: 490,
    }),
  }),
};

export type WeldInputs = InputsOf<typeof inputs>;

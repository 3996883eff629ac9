import { text, type Text } from '@bentang/sheet';
import type { BoltGrade, EdgeCut, FayingSurface, Threads } from '@bentang/standards';
import { choice, count, group, number, setting, taking, variant, type InputsOf, type NumberField } from '../fields';
import { memberField, typedForce, typedLengths, typedMoments } from '../truss/joint-member';
import { strengths } from '../truss/section-inputs';

const size = (symbol: string, label: Text, min: number, max: number, initial: number, help?: Text): NumberField =>
  number(symbol, 'mm', label, { min, max, initial, help });

const plate = (width: number, help: Text): Record<'thickness' | 'width' | 'fy' | 'fu', NumberField> => ({
  thickness: size('t_p', text('Plate thickness', 'Tebal pelat'), 5, 150, 20),
  width: size('b_p', text('Plate width', 'Lebar pelat'), 75, 6000, width, help),
  ...strengths(355, 490),
});

export const inputs = {
  member: memberField({
    T: taking('tension', typedForce('T_u', 'kN', text('Tension', 'Gaya tarik'), 1500)),
    C: taking('compression', typedForce('N_u', 'kN', text('Compression', 'Gaya tekan'), 0)),
    ...typedMoments,
    service: typedForce(
      'N_s',
      'kN',
      text('Axial force in service', 'Gaya aksial layan'),
      1000,
      text('For slip. The moments are scaled with it.', 'Untuk slip. Momen diskalakan mengikutinya.'),
    ),
    ...typedLengths,
  }),
  demand: setting(
    text('Design the joint for', 'Sambungan direncanakan untuk'),
    {
      forces: text('The forces', 'Gaya yang bekerja'),
      tension: text('The member’s tensile strength', 'Kuat tarik batang'),
      compression: text('The member’s compressive strength', 'Kuat tekan batang'),
      both: text('Both strengths', 'Kedua kekuatan'),
    },
    text(
      'Tensile strength is the yield of the gross area. A force that exceeds the strength still governs.',
      'Kuat tarik adalah leleh penampang bruto. Gaya yang melebihi kekuatan tetap menentukan.',
    ),
  ),
  bolts: group(text('Bolts', 'Baut'), {
    grade: choice<BoltGrade>(
      text('Grade', 'Mutu'),
      { A325: text('A325, 8.8'), A490: text('A490, F10T') },
      { initial: 'A325' },
    ),
    fub: number('f_ub', 'MPa', text('Bolt tensile strength', 'Kuat tarik baut'), { min: 725, max: 1210, initial: 830 }),
    d: size('d', text('Bolt diameter', 'Diameter baut'), 16, 36, 24),
    dh: size(
      'd_h',
      text('Hole diameter', 'Diameter lubang'),
      17,
      44,
      26,
      text(
        'A hole above the edition’s standard one counts as oversize.',
        'Lubang yang melebihi lubang standar dihitung sebagai lubang besar.',
      ),
    ),
    threads: setting<Threads>(text('Threads', 'Ulir'), {
      included: text('In the shear plane', 'Pada bidang geser'),
      excluded: text('Clear of it', 'Di luar bidang geser'),
    }),
    pull: typedForce(
      'T_b,u',
      'kN',
      text('Tension along the bolts', 'Tarik searah sumbu baut'),
      0,
      text(
        'Factored, on all the bolts of one flange, with any prying force.',
        'Terfaktor, pada seluruh baut satu sayap, termasuk gaya ungkit.',
      ),
    ),
  }),
  layout: group(text('Layout on each flange', 'Susunan pada tiap sayap'), {
    lines: count('n_l', text('Lines', 'Jumlah jalur'), {
      min: 2,
      max: 16,
      initial: 2,
      help: text('Along the force: half of them on each side of the web.', 'Searah gaya: separuh di tiap sisi badan.'),
    }),
    rows: count('n_r', text('Bolts in a line', 'Baut per jalur'), { min: 2, max: 40, initial: 5 }),
    pitch: size('s', text('Pitch', 'Jarak searah gaya'), 20, 500, 80),
    end: size(
      'e',
      text('End distance', 'Jarak ujung'),
      10,
      500,
      50,
      text('Of the flange and of the plate.', 'Pada sayap dan pada pelat.'),
    ),
    gauge: size(
      'g',
      text('Gauge across the web', 'Jarak melintasi badan'),
      20,
      1500,
      160,
      text('Between the two innermost lines.', 'Antara dua jalur terdalam.'),
    ),
    spacing: size('g_o', text('Gauge of the other lines', 'Jarak jalur lainnya'), 20, 500, 80),
    edges: setting<EdgeCut>(text('Edges', 'Tepi pelat'), {
      machine: text('Machine cut', 'Potong mesin'),
      hand: text('Hand cut', 'Potong tangan'),
      rolled: text('Rolled', 'Tepi gilas'),
    }),
  }),
  plate: variant(
    text('Plate at each flange', 'Pelat pada tiap sayap'),
    { key: 'type', label: text('Type', 'Jenis'), initial: 'splice' },
    {
      splice: {
        label: text('Splice plate', 'Pelat penyambung'),
        fields: {
          ...plate(300, text('Of the outer plate.', 'Pelat luar.')),
          inner: size(
            't_i',
            text('Inner plates', 'Tebal pelat dalam'),
            0,
            150,
            0,
            text(
              'Their thickness. One on each side of the web puts the bolts in double shear; 0 for none.',
              'Satu di tiap sisi badan membuat baut bergeser ganda; 0 bila tidak ada.',
            ),
          ),
          gap: size('c', text('Gap between the members', 'Celah antarbatang'), 0, 500, 10),
        },
      },
      gusset: {
        label: text('Gusset', 'Pelat buhul'),
        fields: {
          ...plate(
            700,
            text('Across the member, at the last row of bolts.', 'Tegak lurus batang, pada baris baut terakhir.'),
          ),
          freeLength: size(
            'L_g',
            text('Free length', 'Panjang bebas'),
            0,
            3000,
            250,
            text(
              'From the Whitmore section to the next member: the mean of its middle and its two ends.',
              'Dari penampang Whitmore ke batang berikutnya: rata-rata di tengah dan kedua ujungnya.',
            ),
          ),
          K: number('K', '-', text('Effective length factor', 'Faktor panjang efektif'), {
            min: 0.5,
            max: 2.1,
            initial: 1.2,
            help: text(
              '0.65 if two edges are held, 1.2 if it can sway.',
              '0,65 bila dua tepi tertahan, 1,2 bila dapat bergoyang.',
            ),
          }),
          freeEdge: size('l_f', text('Longest free edge', 'Tepi bebas terpanjang'), 0, 6000, 600),
          cut: size('l_v', text('Length along the chord', 'Panjang sepanjang batang tepi'), 100, 10_000, 1400),
          cutHoles: count('n_v', text('Holes on that length', 'Lubang pada panjang itu'), {
            min: 0,
            max: 100,
            initial: 12,
          }),
          angle: number('theta', 'deg', text('Angle to the chord', 'Sudut terhadap batang tepi'), {
            min: 0,
            max: 90,
            initial: 60,
          }),
          members: count('n_m', text('Members that shear it', 'Batang yang menggesernya'), {
            min: 1,
            max: 2,
            initial: 2,
            help: text(
              '2 where two diagonals meet, one pulling and one pushing.',
              '2 bila dua diagonal bertemu, satu menarik dan satu menekan.',
            ),
          }),
        },
      },
    },
  ),
  slip: group(text('Slip', 'Slip'), {
    state: setting(
      text('No slip under', 'Tanpa slip pada'),
      {
        service: text('Service loads', 'Beban layan'),
        ultimate: text('The design demand', 'Gaya rencana'),
        none: text('Bearing type', 'Tipe tumpu'),
      },
      text(
        'A bridge joint under fatigue or reversal must not slip.',
        'Sambungan jembatan yang mengalami fatik atau gaya bolak-balik tidak boleh slip.',
      ),
    ),
    surface: setting<FayingSurface>(text('Surfaces', 'Permukaan'), {
      clean: text('Clean, class A', 'Bersih, kelas A'),
      blasted: text('Blast-cleaned, class B', 'Disemprot pasir, kelas B'),
    }),
    mu: number('mu', '-', text('Tested slip coefficient', 'Koefisien gesek hasil uji'), {
      min: 0,
      max: 0.7,
      initial: 0,
      optional: true,
      help: text('0 takes the edition’s value for the surfaces.', '0 memakai nilai standar untuk permukaannya.'),
    }),
    pretension: number('T_b', 'kN', text('Pretension', 'Gaya pratarik'), {
      min: 0,
      max: 900,
      initial: 0,
      optional: true,
      help: text('0 takes the edition’s table.', '0 memakai tabel standar.'),
    }),
    fillers: count('n_f', text('Fillers', 'Pelat pengisi'), { min: 0, max: 6, initial: 0, optional: true }),
  }),
};

export type JointInputs = InputsOf<typeof inputs>;

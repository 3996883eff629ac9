import { f, notChecked, text, type Outcome, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, concrete, seismic } from '@bentang/standards';
import { earthquake } from '../earthquake';
import { choice, count, group, link, number, variant, type InputsOf } from '../fields';
import { box, dimension, mm, type Drawing } from '../figures';
import { anyGirder } from '../girder-link';
import { defineKind } from '../kind';
import { unless } from '../problems';
import { barSize, strength, yieldStrength } from '../reinforced/inputs';
import { physicalOf } from './physical';

const inputs = {
  girder: anyGirder,
  earthquake: link(earthquake, text('Earthquake', 'Gempa')),
  seat: group(text('Seat', 'Dudukan'), {
    width: number('N_prov', 'mm', text('Seat width', 'Lebar dudukan'), {
      min: 100,
      max: 5000,
      initial: 900,
      help: text('From the end of the girder to the edge of its support.', 'Dari ujung gelagar ke tepi tumpuannya.'),
    }),
    pierHeight: number('H', 'm', text('Height of the piers', 'Tinggi pilar'), {
      min: 0,
      max: 150,
      initial: 0,
      help: text('Nothing for a single span.', 'Nol untuk bentang tunggal.'),
    }),
    rule: choice(
      text('Rule', 'Aturan'),
      { '2016': text('SNI 2833:2016'), greater: text('2008, if greater', '2008, bila lebih') },
      {
        initial: '2016',
        help: text(
          'The rule of 2008 asks for more and is still in use. Both are reported.',
          'Aturan 2008 lebih besar dan masih dipakai. Keduanya dilaporkan.',
        ),
      },
    ),
  }),
  keys: variant(
    text('Shear keys, at each support', 'Kunci geser, pada tiap tumpuan'),
    { key: 'made', label: text('Keys of', 'Kunci dari'), initial: 'concrete' },
    {
      concrete: {
        label: text('Concrete', 'Beton'),
        fields: {
          count: count('n_k', text('Keys that act together', 'Kunci yang bekerja bersama'), {
            min: 1,
            max: 40,
            initial: 2,
            help: text('In each direction across the bridge.', 'Pada tiap arah melintang jembatan.'),
          }),
          length: number('L_k', 'mm', text('Key length', 'Panjang kunci'), {
            min: 100,
            max: 5000,
            initial: 600,
            help: text('Along the span.', 'Searah bentang.'),
          }),
          width: number('b_k', 'mm', text('Key width', 'Lebar kunci'), { min: 100, max: 5000, initial: 500 }),
          bars: count('n_b', text('Bars through the joint', 'Tulangan menembus sambungan'), {
            min: 1,
            max: 200,
            initial: 8,
          }),
          diameter: barSize('d_b', text('Bar diameter', 'Diameter tulangan'), 19),
          surface: choice<aashto.JointSurface>(
            text('Joint at the foot', 'Sambungan di dasar'),
            {
              monolithic: text('Cast in one', 'Monolit'),
              roughened: text('Roughened', 'Dikasarkan'),
              smooth: text('Not roughened', 'Tidak dikasarkan'),
            },
            { initial: 'roughened' },
          ),
          fc: strength,
          fy: yieldStrength,
        },
      },
      other: { label: text('Something else', 'Lainnya'), fields: {} },
    },
  ),
};
export type Inputs = InputsOf<typeof inputs>;

const label = {
  seat: text('Seat width', 'Lebar dudukan'),
  required: text('Seat width required', 'Lebar dudukan perlu'),
  keys: text('Shear keys', 'Kunci geser'),
  several: text('The bridge has more than one span', 'Jembatan memiliki lebih dari satu bentang'),
  W: text('Weight on one support', 'Berat pada satu tumpuan'),
  across: text('Earthquake across the bridge, at one support', 'Gempa melintang, pada satu tumpuan'),
  along: text('Earthquake along the bridge, from one span', 'Gempa memanjang, dari satu bentang'),
  each: text('Force on one key', 'Gaya pada satu kunci'),
  other: text(
    'Whatever restrains the span across the bridge must be checked for this force.',
    'Apa pun yang menahan bentang pada arah melintang harus diperiksa terhadap gaya ini.',
  ),
  crowded: text(
    'So many bars do not fit in the key at twice their diameter apart.',
    'Tulangan sebanyak ini tidak muat dalam kunci pada jarak dua kali diameternya.',
  ),
};

/** A single span needs no dynamic analysis. Several take the force of a connection to an abutment, which is the greater. */
function connectionForce(s: Sheet, { girder, earthquake: site }: Inputs): Quantity {
  const Wt = s.step('W', 'kN', label.W)`${girder.reactions.weight} / 2`;
  const least = seismic.leastConnectionForce(s, site, Wt);
  return s.branch('several', label.several, f`${girder.loads.deck.spans} > 1`, {
    yes(s) {
      const R = seismic.responseModification(s, 'abutment-connection', site.basis.combinations.importance);
      return s.step('H_y', 'kN', label.across)`max(${least}, ${seismic.earthquakeForce(s, { Csm: site.Csm, R, Wt })})`;
    },
    no: (s) => s.step('H_y', 'kN', label.across)`${least}`,
  });
}

function compareKeys(s: Sheet, keys: Inputs['keys'], force: Quantity): Outcome {
  const provision = aashto.provisions.shearKey;
  if (keys.made === 'other') return notChecked(provision, label.other, keys.choice, force);
  const joint = aashto.joint(s, keys.surface, { b: keys.width, fc: keys.fc, fy: keys.fy });
  return {
    provision,
    demand: s.step('V_u', 'kN', label.each)`${force} / ${keys.count}`,
    capacity: aashto.shearFriction(s, joint, keys.length, concrete.barArea(s, keys.bars, keys.diameter, 'A_vf')),
  };
}

function drawing({ girder, seat }: Inputs, required: Quantity): Drawing {
  const [N, depth] = [mm(seat.width), mm(girder.depth)];
  const gap = 0.06 * depth;
  return {
    id: 'seat',
    title: text('Seat: provided above, required below', 'Dudukan: tersedia di atas, perlu di bawah'),
    shapes: [
      box(mm(required) > N ? 'failing' : 'concrete', [-gap, -depth / 2], [N, 0]),
      box('concrete', [-gap - depth / 6, -depth / 2], [-gap, gap + depth]),
      box('surfacing', [0.3 * N, 0], [0.7 * N, gap]),
      box('detail', [0, gap], [Math.max(N, mm(required)) + depth / 2, gap + depth]),
      {
        type: 'line',
        dashed: true,
        points: [
          [mm(required), gap + depth],
          [mm(required), -depth / 2],
        ],
      },
      dimension('top', 0, 0, N, 'seat.width'),
      dimension('bottom', 0, 0, mm(required)),
    ],
  };
}

export const bearingSeat = defineKind<typeof inputs, Readonly<Record<'across' | 'along', Quantity>>>({
  id: 'bearing-seat',
  title: text('Seat and shear keys', 'Dudukan dan kunci geser'),
  description: text(
    'What keeps a span on its supports in an earthquake, to SNI 2833:2016.',
    'Yang menjaga bentang tetap di tumpuannya saat gempa, menurut SNI 2833:2016.',
  ),
  inputs,
  notCovered: [
    text(
      'What restrains the span along the bridge. The force is given as a value only.',
      'Penahan bentang pada arah memanjang. Gayanya hanya diberikan sebagai nilai.',
    ),
    text(
      'Bending of a tall key, the anchorage of its bars, and the girder that bears on it.',
      'Lentur kunci yang tinggi, panjang penyaluran tulangannya, dan gelagar yang menekannya.',
    ),
  ],
  validate: ({ keys }) =>
    keys.made === 'other'
      ? []
      : unless(
          keys.bars.base * (2 * mm(keys.diameter)) ** 2 <= mm(keys.length) * mm(keys.width),
          keys.bars,
          label.crowded,
        ),
  calculate(sheet, given) {
    const { girder, seat, keys } = given;
    const { span: L, skew } = girder.loads.deck;
    const s = sheet.section('seat', text('Seat', 'Dudukan'));
    const widths = [
      seismic.seatWidth(s, given.earthquake, { L, H: seat.pierHeight, skew }),
      seismic.seatWidth2008(s, L),
    ] as const;
    const required = s
      .given(seat.rule)
      .step(
        'N_req',
        'mm',
        label.required,
      )`${seat.rule.option === 'greater' ? f`max(${widths[0]}, ${widths[1]})` : widths[0]}`;
    s.check('width', label.seat, () => ({
      provision: seismic.provisions.seat,
      demand: required,
      capacity: seat.width,
    }));

    const restraint = sheet.section('keys', label.keys);
    const across = connectionForce(restraint, given);
    const along = restraint.step('H_x', 'kN', label.along)`2 * ${across}`;
    restraint.check('shear', label.keys, (s) => compareKeys(s, keys, across));
    return {
      outputs: { across, along },
      physical: physicalOf(given),
      highlights: [...widths, across, along],
      drawings: [drawing(given, required)],
    };
  },
});

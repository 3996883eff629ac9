import { f, fill, least, notChecked, text, valueIn, type Problem, type Quantity, type Sheet } from '@bentang/sheet';
import { ground } from '@bentang/standards';
import { defineKind } from '../kind';
import { unless } from '../problems';
import { stressesAt } from '../soil-profile/log';
import { capacities, type Embedded } from './capacity';
import { capacityPlot, pileDrawings } from './figures';
import { inputs, type Inputs } from './inputs';
import { describeSection, sectionProblems } from './section';

/** `Qall` and `Tall` are what the soil allows. The soil round the pile starts at the depth `bed`. */
export interface Pile extends Embedded, Readonly<Record<'Qall' | 'Tall' | 'exposed' | 'bed', Quantity>> {
  readonly downdrag?: Quantity;
}

const label = {
  shaft: text('In the ground', 'Di dalam tanah'),
  soil: text('What the soil allows', 'Daya dukung tanah'),
  tip: text('Depth of the tip', 'Kedalaman ujung'),
  bed: text('Depth at which the soil starts', 'Kedalaman awal tanah'),
  firm: text('Depth from which friction counts', 'Kedalaman awal gesekan yang diperhitungkan'),
  middle: text('Middle of the settling soil', 'Tengah lapisan yang turun'),
  Qall: text(
    'Allowable load on the soil, the least of the methods',
    'Daya dukung izin tanah, terkecil dari semua metode',
  ),
  Tall: text('Allowable uplift, the least of the methods', 'Daya dukung cabut izin, terkecil dari semua metode'),
  reach: text('The log reaches 4 D below the tip', 'Data tanah mencapai 4 D di bawah ujung'),
  needed: text('Depth that the log should reach', 'Kedalaman yang harus dicapai data tanah'),
  short: text(
    'The log ends at {depth} m, short of {needed} m. A weak layer below it would lower the capacity.',
    'Data tanah berakhir pada {depth} m, kurang dari {needed} m. Lapisan lemah di bawahnya akan menurunkan daya dukung.',
  ),
  beyond: text(
    'The tip must lie above the end of the log, at {depth} m.',
    'Ujung tiang harus berada di atas akhir data tanah, yaitu {depth} m.',
  ),
  bare: text(
    'This leaves none of the pile in firm soil.',
    'Tidak ada bagian tiang yang tersisa dalam tanah yang menahan.',
  ),
  driven: text('Bazaraa’s method is for driven piles.', 'Metode Bazaraa hanya untuk tiang pancang.'),
};

function validate({ section, shaft: { length, exposed, method }, downdrag }: Inputs): Problem[] {
  const settling = downdrag.from === 'fill' ? downdrag.length : undefined;
  return [
    ...sectionProblems(section),
    ...unless(exposed.base + (settling?.base ?? 0) < length.base, settling ?? exposed, label.bare),
    ...unless(section.type !== 'bored' || method.option !== 'bazaraa', method, label.driven),
  ];
}

function dragOn(s: Sheet, { soil, downdrag }: Inputs, D: Quantity, bed: Quantity): Quantity | undefined {
  if (downdrag.from === 'none') return undefined;
  const { beta, length: Hs, pressure: q } = downdrag;
  const { effective } = stressesAt(s, soil, s.step('z_n', 'm', label.middle)`${bed} + ${Hs} / 2`);
  return ground.downdrag(s, { beta, D, Hs, q, sigma: effective });
}

export const pile = defineKind<typeof inputs, Pile>({
  id: 'pile',
  title: text('Pile', 'Tiang'),
  description: text(
    'One spun or bored pile in its soil: its section, and its capacity against depth by SPT and CPT.',
    'Satu tiang pancang atau tiang bor dalam tanahnya: penampang, dan daya dukung terhadap kedalaman menurut SPT dan sondir.',
  ),
  inputs,
  notCovered: [
    text(
      'The loads on it, which a pile group linked here checks.',
      'Beban pada tiang, yang diperiksa oleh kelompok tiang yang ditautkan ke sini.',
    ),
    text(
      'Driving and handling stresses, splices, rock sockets, raked piles and load tests.',
      'Tegangan saat pemancangan dan pengangkatan, sambungan, soket batuan, tiang miring, dan uji beban.',
    ),
  ],
  validate,
  calculate(sheet, given) {
    const { soil, shaft, downdrag } = given;
    const { length: L, head, exposed, method } = shaft;
    const section = describeSection(sheet, given.section);
    const s = sheet.section('shaft', label.shaft);
    const tip = s.step('z_t', 'm', label.tip)`${L} + ${head}`;
    const depth = valueIn(soil.depth, 'm');
    s.require(f`${tip} + 1[mm] < ${soil.depth}`, L, fill(label.beyond, { depth }));
    const bed = s.step('z_b', 'm', label.bed)`${head} + ${exposed}`;
    const firm = downdrag.from === 'fill' ? s.step('z_f', 'm', label.firm)`${bed} + ${downdrag.length}` : bed;
    const Qn = dragOn(s, given, section.D, bed);
    s.check('log', label.reach, (s) => {
      const provision = ground.provisions.investigation;
      const needed = s.step('z_req', 'm', label.needed)`${tip} + 4 * ${section.D}`;
      return needed.base <= soil.depth.base
        ? { provision, demand: needed, capacity: soil.depth }
        : notChecked(provision, fill(label.short, { depth, needed: valueIn(needed) }), needed, soil.depth);
    });

    const embedded = { soil, section, method, L, head, firm, tip };
    const found = capacities(sheet, embedded);
    const allowed = sheet.section('soil', label.soil);
    const Qall = allowed.step('Q_all', 'kN', label.Qall)`${least(found.map((each) => each.Qall))}`;
    const Tall = allowed.step('T_all', 'kN', label.Tall)`${least(found.flatMap((each) => each.Tall ?? []))}`;
    return {
      outputs: { ...embedded, Qall, Tall, exposed, bed, downdrag: Qn },
      highlights: [Qall, Tall, section.spun?.axial ?? section.column?.phiPnMax, Qn].filter(
        (each) => each !== undefined,
      ),
      drawings: pileDrawings(embedded, bed, Qall),
      plots: [capacityPlot(sheet, embedded)],
    };
  },
});

import type { Point } from '@bentang/analysis';
import { fill, notApplicable, notChecked, text, valueIn } from '@bentang/sheet';
import type { Choice, Problem, Quantity, Sheet, Text } from '@bentang/sheet';
import { seismic } from '@bentang/standards';
import { designBasis, type DesignBasis } from '../design-basis';
import {
  choice,
  group,
  link,
  number,
  setting,
  table,
  variant,
  type InputsOf,
  type NumberField,
  type TableField,
} from '../fields';
import type { Plot } from '../figures';
import { defineKind } from '../kind';
import { unless } from '../problems';

function layers(value: NumberField): TableField<Record<'thickness' | 'value', NumberField>> {
  const thickness = number('t', 'm', text('Thickness', 'Tebal'), { min: 0.1, max: 100, initial: 2 });
  return table(text('Layers, from the top', 'Lapisan, dari atas'), { thickness, value }, undefined, {
    maxRows: 60,
    initial: [{ thickness: 30 }],
  });
}

const acceleration = (symbol: string, label: Text, max: number, initial: number): NumberField =>
  number(symbol, '-', label, { min: 0.01, max, initial });

const inputs = {
  basis: link(
    designBasis,
    text('Design basis', 'Dasar perencanaan'),
    text('It gives the importance.', 'Menentukan tingkat kepentingan.'),
  ),
  hazard: group(
    text('Hazard on rock', 'Bahaya gempa di batuan dasar'),
    {
      PGA: acceleration('PGA', text('Peak acceleration', 'Percepatan puncak'), 1.5, 0.25),
      Ss: acceleration('S_s', text('Acceleration at 0.2 s', 'Percepatan 0,2 detik'), 4, 0.5),
      S1: acceleration('S_1', text('Acceleration at 1 s', 'Percepatan 1 detik'), 2, 0.2),
      firstColumn: setting<seismic.FirstColumn>(
        text('First column of Fa', 'Kolom pertama Fa'),
        { '0.25': text('Ss ≤ 0.25', 'Ss ≤ 0,25'), '0.5': text('Ss ≤ 0.5', 'Ss ≤ 0,5') },
        text('Most sources print 0.25.', 'Sebagian besar sumber mencantumkan 0,25.'),
      ),
    },
    text(
      'In g, from the bridge maps: 7% in 75 years. The maps of SNI 1726 are another hazard.',
      'Dalam g, dari peta gempa jembatan: 7% dalam 75 tahun. Peta SNI 1726 memakai tingkat bahaya lain.',
    ),
  ),
  site: variant(
    text('Site', 'Situs'),
    { key: 'from', label: text('Class from', 'Kelas dari'), initial: 'class' },
    {
      class: {
        label: text('A stated class', 'Kelas yang ditetapkan'),
        fields: {
          class: choice<seismic.SiteClass | 'SF'>(
            text('Site class', 'Kelas situs'),
            {
              SA: text('SA, hard rock', 'SA, batuan keras'),
              SB: text('SB, rock', 'SB, batuan'),
              SC: text('SC, very dense', 'SC, tanah keras'),
              SD: text('SD, medium', 'SD, tanah sedang'),
              SE: text('SE, soft', 'SE, tanah lunak'),
              SF: text('SF, special', 'SF, tanah khusus'),
            },
            { initial: 'SD' },
          ),
        },
      },
      N: {
        label: text('SPT blow counts', 'Nilai N-SPT'),
        fields: { blows: layers(number('N', '-', text('Blows', 'Nilai N'), { min: 0, max: 300, initial: 20 })) },
      },
      Vs: {
        label: text('Shear wave speeds', 'Kecepatan gelombang geser'),
        fields: {
          speeds: layers(number('V_s', 'm/s', text('Speed', 'Kecepatan'), { min: 10, max: 5000, initial: 250 })),
        },
      },
      Su: {
        label: text('Undrained strengths', 'Kuat geser tak teralir'),
        fields: {
          strengths: layers(number('S_u', 'kPa', text('Strength', 'Kuat geser'), { min: 0, max: 2000, initial: 75 })),
        },
      },
    },
  ),
  structure: group(
    text('Response', 'Respons'),
    {
      period: number('T', 's', text('Period', 'Periode'), { min: 0, max: 10, initial: 0.5 }),
      support: choice<seismic.SeismicPart>(
        text('Resisted by', 'Dipikul oleh'),
        {
          wall: text('Wall pier', 'Pilar dinding'),
          column: text('Single column', 'Kolom tunggal'),
          columns: text('Several columns', 'Kolom majemuk'),
          'concrete-piles': text('Concrete pile bent', 'Tiang beton tegak'),
          'concrete-piles-raked': text('Raked concrete piles', 'Tiang beton miring'),
          'steel-piles': text('Steel pile bent', 'Tiang baja tegak'),
          'steel-piles-raked': text('Raked steel piles', 'Tiang baja miring'),
          'abutment-connection': text('Joint at an abutment', 'Hubungan ke kepala jembatan'),
          'pier-connection': text('Joint at a pier', 'Hubungan ke pilar'),
        },
        { initial: 'wall' },
      ),
    },
    text(
      'The period is the whole bridge’s. A single span needs none.',
      'Periode seluruh jembatan. Bentang tunggal tidak memerlukannya.',
    ),
  ),
};

const label = {
  special: text(
    'Class SF has no factors in the standard. It needs a study of the site.',
    'Kelas SF tidak memiliki faktor dalam standar. Diperlukan studi khusus situs.',
  ),
  noLayers: text('List at least one layer.', 'Isi sedikitnya satu lapisan.'),
  depth: text('The log reaches 30 m', 'Data tanah mencapai 30 m'),
  needed: text('Depth that sets the class', 'Kedalaman penentu kelas situs'),
  stated: text('The class is stated, not derived.', 'Kelas situs ditetapkan, bukan dihitung.'),
  short: text(
    'The log ends at {depth} m, so class {name} rests on that depth alone. Deeper soil could change it.',
    'Data tanah berakhir pada {depth} m, sehingga kelas {name} hanya berdasar kedalaman itu. Tanah yang lebih dalam dapat mengubahnya.',
  ),
  highest: text(
    'Highest mean that deeper soil could give',
    'Rata-rata tertinggi yang mungkin dengan tanah lebih dalam',
  ),
  settled: text(
    'The log ends at {depth} m, but the class is SE whatever lies below.',
    'Data tanah berakhir pada {depth} m, tetapi kelasnya SE apa pun tanah di bawahnya.',
  ),
  spectrum: text(
    'Design spectrum, site class {name}, zone {zone}',
    'Spektrum rencana, kelas situs {name}, zona {zone}',
  ),
  T: text('Period', 'Periode'),
  elastic: text('Elastic, Csm', 'Elastik, Csm'),
  reduced: text('Csm / R'),
  force: text('Earthquake force over weight', 'Gaya gempa dibagi berat'),
};

export interface Earthquake extends seismic.Spectrum {
  readonly basis: DesignBasis;
  readonly site: seismic.Site;
  /** At the stated period. */
  readonly Csm: Quantity;
}

type SiteInputs = InputsOf<typeof inputs>['site'];

function layersOf(site: Exclude<SiteInputs, { from: 'class' }>): readonly seismic.SoilLayer[] {
  return site.from === 'N' ? site.blows : site.from === 'Vs' ? site.speeds : site.strengths;
}

function validate({ site }: InputsOf<typeof inputs>): Problem[] {
  return site.from === 'class'
    ? unless(site.class.option !== 'SF', site.class, label.special)
    : unless(layersOf(site).length > 0, site.choice, label.noLayers);
}

function siteOf(s: Sheet, site: SiteInputs): { site: seismic.Site; mean?: Quantity } {
  const provision = seismic.provisions.siteClass;
  if (site.from === 'class') {
    s.check('depth', label.depth, () => notApplicable(provision, label.stated, site.choice));
    const stated = site.class as Choice<seismic.SiteClass>;
    return { site: { siteClass: stated.option, because: [stated] } };
  }
  const { mean, depth } = seismic.harmonicMean(s, site.from, layersOf(site));
  const found = seismic.classify(s, site.from, mean);
  const needed = s.constant('H_req', 'm', label.needed, 30);
  s.check('depth', label.depth, (s) => {
    if (depth.base >= needed.base) return { provision, demand: needed, capacity: depth };
    const values = { depth: valueIn(depth), name: found.siteClass };
    // With rigid ground below the log, the mean would rise by this much and no more.
    const highest = s.step('mean_max', mean.unit.name, label.highest)`${mean} * ${needed} / ${depth}`;
    const best = seismic.classify(s, site.from, highest);
    return best.siteClass === 'SE'
      ? notApplicable(provision, fill(label.settled, values), ...best.because)
      : notChecked(provision, fill(label.short, values), depth, mean);
  });
  return { site: found, mean };
}

function spectrumPlot(sheet: Sheet, spectrum: seismic.Spectrum, site: seismic.Site, R: Quantity): Plot {
  const s = sheet.untraced();
  const [T0, Ts] = [valueIn(spectrum.T0), valueIn(spectrum.Ts)];
  const end = Math.max(4, Math.ceil(2 * Ts));
  const periods = [0, T0, ...Array.from({ length: 41 }, (_, i) => Ts * (end / Ts) ** (i / 40))];
  const points = periods.map((T): Point => [
    T,
    seismic.responseCoefficient(s, spectrum, s.constant('T', 's', label.T, T)).base,
  ]);
  return {
    id: 'spectrum',
    title: fill(label.spectrum, { name: site.siteClass, zone: spectrum.zone.base }),
    xUnit: 's',
    yUnit: 'g',
    series: [
      { label: label.elastic, role: 'demand', points },
      { label: label.reduced, role: 'part', points: points.map(([T, C]) => [T, C / R.base]) },
    ],
  };
}

export const earthquake = defineKind<typeof inputs, Earthquake>({
  id: 'earthquake',
  title: text('Earthquake', 'Gempa'),
  description: text(
    'The site class, design spectrum, zone and response modification of SNI 2833:2016.',
    'Kelas situs, spektrum rencana, zona, dan faktor modifikasi respons menurut SNI 2833:2016.',
  ),
  inputs,
  notCovered: [
    text(
      'The rules by soil type: over 3 m of soft plastic clay is SE, and liquefiable soil, peat and very deep or plastic clay are SF. State the class if one applies.',
      'Ketentuan menurut jenis tanah: lempung lunak plastis lebih dari 3 m termasuk SE; tanah berpotensi likuefaksi, gambut, dan lempung sangat tebal atau plastis termasuk SF. Tetapkan kelasnya bila berlaku.',
    ),
    text(
      'Multimode and time-history analysis, which an irregular bridge needs.',
      'Analisis multimoda dan riwayat waktu, yang diperlukan jembatan tak beraturan.',
    ),
  ],
  validate,
  calculate(sheet, { basis, hazard, structure, site: given }) {
    const { site, mean } = siteOf(sheet.section('site', text('Site class', 'Kelas situs')), given);
    const s = sheet.section('spectrum', text('Spectrum', 'Spektrum'));
    const spectrum = seismic.designSpectrum(s, site, hazard, hazard.firstColumn.option);
    const Csm = seismic.responseCoefficient(s, spectrum, structure.period);
    const R = seismic.responseModification(s, structure.support, basis.combinations.importance);
    const force = s.under(seismic.provisions.force).step('E_Q/W', '-', label.force)`${Csm} / ${R}`;
    const { As, SDS, SD1, zone } = spectrum;
    return {
      outputs: { ...spectrum, basis, site, Csm },
      highlights: [...(mean ? [mean] : []), As, SDS, SD1, zone, Csm, R, force],
      plots: [spectrumPlot(s, spectrum, site, R)],
    };
  },
});

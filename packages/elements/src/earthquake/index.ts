import type { Point } from '@bentang/analysis';
import { CalculationProblem, fill, notApplicable, text, valueIn } from '@bentang/sheet';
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
import { soilProfile } from '../soil-profile';
import { classOfLog, depthTitle } from './site';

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
      soil: {
        label: text('A soil profile', 'Profil tanah'),
        fields: { soil: link(soilProfile, text('Soil', 'Tanah')) },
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
  stated: text('The class is stated, not derived.', 'Kelas situs ditetapkan, bukan dihitung.'),
  linked: text('The soil profile checks its own log.', 'Profil tanah memeriksa datanya sendiri.'),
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

function layersOf(site: Extract<SiteInputs, { from: seismic.SoilMeasure }>): readonly seismic.SoilLayer[] {
  return site.from === 'N' ? site.blows : site.from === 'Vs' ? site.speeds : site.strengths;
}

function validate({ site }: InputsOf<typeof inputs>): Problem[] {
  if (site.from === 'soil') return [];
  return site.from === 'class'
    ? unless(site.class.option !== 'SF', site.class, label.special)
    : unless(layersOf(site).length > 0, site.choice, label.noLayers);
}

function siteOf(s: Sheet, site: SiteInputs): { site: seismic.Site; mean?: Quantity } {
  if (site.from !== 'class' && site.from !== 'soil') return classOfLog(s, site.from, layersOf(site));
  const reason = site.from === 'class' ? label.stated : label.linked;
  s.check('depth', depthTitle, () => notApplicable(seismic.provisions.siteClass, reason, site.choice));
  if (site.from === 'soil') {
    if (!site.soil.site) throw new CalculationProblem({ path: 'site.soil', message: label.special });
    return { site: site.soil.site, mean: site.soil.mean };
  }
  const stated = site.class as Choice<seismic.SiteClass>;
  return { site: { siteClass: stated.option, because: [stated] } };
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
      'The rules by soil type: over 3 m of soft plastic clay is SE, and liquefiable soil, peat and very deep or plastic clay are SF. A linked soil profile applies all but liquefaction; otherwise state the class.',
      'Ketentuan menurut jenis tanah: lempung lunak plastis lebih dari 3 m termasuk SE; tanah berpotensi likuefaksi, gambut, dan lempung sangat tebal atau plastis termasuk SF. Profil tanah yang ditautkan menerapkan semuanya kecuali likuefaksi; selain itu tetapkan kelasnya.',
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
      highlights: [...(mean && given.from !== 'soil' ? [mean] : []), As, SDS, SD1, zone, Csm, R, force],
      plots: [spectrumPlot(s, spectrum, site, R)],
    };
  },
});

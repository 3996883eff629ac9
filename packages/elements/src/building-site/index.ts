import { CalculationProblem, fill, text, type Choice, type Quantity, type Sheet } from '@bentang/sheet';
import { buildingSeismic as code, seismic } from '@bentang/standards';
import { designBasis } from '../design-basis';
import { choice, group, number, optionalLink, table, variant, type InputsOf, type NumberField } from '../fields';
import type { Plot } from '../figures';
import { defineKind } from '../kind';

const thicknessOf = (symbol: string, en: string, id: string): NumberField =>
  number(symbol, 'm', text(en, id), { min: 0, max: 200, initial: 0, optional: true });

const inputs = {
  basis: optionalLink(
    designBasis,
    text('Design basis', 'Dasar perencanaan'),
    text(
      'Only for its overridden factors. A building’s steel is always to SNI 1729:2020.',
      'Hanya untuk faktor yang diganti. Baja gedung selalu menurut SNI 1729:2020.',
    ),
  ),
  edition: choice<code.Edition>(
    text('Spectrum', 'Spektrum'),
    { 2019: text('SNI 1726:2019'), 2012: text('SNI 1726:2012') },
    {
      initial: '2019',
      help: text(
        'The older edition has other site coefficients, and scales modal forces to 85% of the static base shear.',
        'Edisi lama memakai koefisien situs lain, dan menskalakan gaya ragam ke 85% geser dasar statik.',
      ),
    },
  ),
  risk: choice<code.Risk>(
    text('Risk category', 'Kategori risiko'),
    {
      I: text('I, little risk to life', 'I, risiko rendah'),
      II: text('II, homes, offices, shops', 'II, hunian, kantor, toko'),
      III: text('III, crowds', 'III, keramaian'),
      IV: text('IV, hospitals, schools', 'IV, rumah sakit, sekolah'),
    },
    { initial: 'II' },
  ),
  hazard: group(
    text('Hazard', 'Bahaya gempa'),
    {
      Ss: number('S_s', '-', text('Acceleration at 0.2 s, in g', 'Percepatan 0,2 detik, dalam g'), {
        min: 0.02,
        max: 3,
        initial: 0.7,
      }),
      S1: number('S_1', '-', text('Acceleration at 1 s, in g', 'Percepatan 1 detik, dalam g'), {
        min: 0.01,
        max: 1.5,
        initial: 0.3,
      }),
      TL: number('T_L', 's', text('Long-period transition', 'Transisi periode panjang'), {
        min: 4,
        max: 20,
        initial: 20,
      }),
    },
    text(
      'On rock, from the maps of SNI 1726. The bridge maps give another hazard.',
      'Di batuan dasar, dari peta SNI 1726. Peta jembatan memberikan bahaya yang berbeda.',
    ),
  ),
  site: variant(
    text('Site', 'Situs'),
    { key: 'from', label: text('Class', 'Kelas'), initial: 'stated' },
    {
      stated: {
        label: text('As stated', 'Ditetapkan'),
        fields: {
          class: choice<seismic.SiteClass>(
            text('Site class', 'Kelas situs'),
            {
              SA: text('SA, hard rock', 'SA, batuan keras'),
              SB: text('SB, rock', 'SB, batuan'),
              SC: text('SC, very dense', 'SC, tanah keras'),
              SD: text('SD, medium', 'SD, tanah sedang'),
              SE: text('SE, soft', 'SE, tanah lunak'),
            },
            { initial: 'SD' },
          ),
        },
      },
      log: {
        label: text('From an SPT log', 'Dari data SPT'),
        fields: {
          layers: table(
            text('Layers', 'Lapisan'),
            {
              thickness: number('d', 'm', text('Thickness', 'Tebal'), { min: 0.1, max: 100, initial: 30 }),
              value: number('N', '-', text('Blow count', 'Nilai N'), { min: 0, max: 300, initial: 20 }),
            },
            text('From the surface down, to 30 m or more.', 'Dari permukaan ke bawah, hingga 30 m atau lebih.'),
            { initial: [{}] },
          ),
          soft: thicknessOf('H_s', 'Soft plastic clay', 'Lempung lunak plastis'),
          peat: thicknessOf('H_o', 'Peat or organic clay', 'Gambut atau lempung organik'),
          plastic: thicknessOf('H_p', 'Clay with PI over 75', 'Lempung dengan PI di atas 75'),
          clay: thicknessOf('H_c', 'Soft to medium clay', 'Lempung lunak hingga teguh'),
        },
      },
    },
  ),
};

const label = {
  site: text('Site class', 'Kelas situs'),
  spectrum: text('Design spectrum', 'Spektrum desain'),
  plot: text(
    'Design spectrum: class {site}, category {category}',
    'Spektrum desain: kelas {site}, kategori {category}',
  ),
  Sa: text('Acceleration, in g', 'Percepatan, dalam g'),
  T: text('Period', 'Periode'),
  short: text(
    'The log reaches {depth} m, and the site class needs 30 m. Add the deeper layers, or state the class.',
    'Data hanya mencapai {depth} m, sedangkan kelas situs memerlukan 30 m. Tambahkan lapisan, atau tetapkan kelasnya.',
  ),
  special: text(
    'These soils make the site class SF, which has no tabulated spectrum: it needs a study of the site.',
    'Tanah ini menjadikan kelas situs SF, yang tidak memiliki spektrum tabel: diperlukan studi khusus situs.',
  ),
};

export interface BuildingSite {
  readonly spectrum: code.Spectrum;
  readonly category: code.Category;
  readonly risk: Choice<code.Risk>;
  readonly Ie: Quantity;
  readonly plot: Plot;
}

function siteOf(s: Sheet, site: InputsOf<typeof inputs>['site']): seismic.Site & { readonly mean?: Quantity } {
  if (site.from === 'stated') return { siteClass: site.class.option, because: [site.class] };
  const cited = code.provisions.siteClass;
  const depth = site.layers.reduce((total, { thickness }) => total + thickness.base / 1000, 0);
  if (depth < 30 - 1e-9) throw new CalculationProblem({ path: 'site.layers', message: fill(label.short, { depth }) });
  const { mean } = seismic.harmonicMean(s, 'N', site.layers, cited);
  const found = seismic.byKindOfSoil(s, seismic.classify(s, 'N', mean, cited), site, cited);
  if (!found) throw new CalculationProblem({ path: 'site.from', message: label.special });
  return { ...found, mean };
}

/** In g, at a period in seconds. */
export function accelerationAt(s: Sheet, spectrum: code.Spectrum, period: number): number {
  const quiet = s.untraced();
  return code.spectralAcceleration(quiet, spectrum, quiet.constant('T', 's', label.T, period)).base;
}

export const buildingSite = defineKind<typeof inputs, BuildingSite>({
  id: 'building-site',
  title: text('Building site', 'Situs gedung'),
  description: text(
    'The site class, design spectrum and seismic design category of a building, to SNI 1726.',
    'Kelas situs, spektrum desain, dan kategori desain seismik gedung, menurut SNI 1726.',
  ),
  inputs,
  notCovered: [
    text(
      'Site-specific spectra, which class SF needs, and liquefaction. The class from shear wave velocity or undrained strength.',
      'Spektrum spesifik situs, yang diperlukan kelas SF, dan likuefaksi. Kelas dari kecepatan gelombang geser atau kuat geser tak terdrainase.',
    ),
  ],
  calculate(sheet, { edition, risk, hazard, site: ground }) {
    const site = siteOf(sheet.section('site', label.site), ground);
    const s = sheet.section('spectrum', label.spectrum);
    const spectrum = code.designSpectrum(s, edition, site, hazard);
    const category = code.designCategory(s, spectrum, risk);
    const Ie = code.importanceFactor(s, risk);
    const { Fa, Fv, SDS, SD1, T0, Ts } = spectrum;
    const end = Math.max(5, Math.ceil(2 * Ts.base));
    const periods = [0, T0.base, ...Array.from({ length: 61 }, (_, i) => Ts.base * (end / Ts.base) ** (i / 60))];
    const plot: Plot = {
      id: 'spectrum',
      title: fill(label.plot, { site: site.siteClass, category: category.name }),
      xUnit: 's',
      yUnit: '-',
      series: [{ label: label.Sa, role: 'demand', points: periods.map((T) => [T, accelerationAt(s, spectrum, T)]) }],
    };
    return {
      outputs: { spectrum, category, risk, Ie, plot },
      highlights: [...(site.mean ? [site.mean] : []), Fa, Fv, SDS, SD1, T0, Ts, Ie],
      plots: [plot],
    };
  },
});

import { fill, notApplicable, notChecked, sum, text, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { seismic } from '@bentang/standards';
import { classOfLog } from '../earthquake/site';
import { defineKind } from '../kind';
import { layersDrawing, logPlots } from './figures';
import { inputs, validate } from './inputs';
import { isClay, readLog, thickness, type Log, type Soil, type Stratum } from './log';

const label = {
  log: text('Log', 'Data tanah'),
  site: text('Site class', 'Kelas situs'),
  thickness: text('Thickness', 'Tebal'),
  soft: text('Soft plastic clay', 'Lempung lunak plastis'),
  peat: text('Peat', 'Gambut'),
  plastic: text('Clay with a plasticity index over 75', 'Lempung dengan indeks plastisitas di atas 75'),
  clay: text('Soft to firm clay', 'Lempung lunak hingga sedang'),
  study: text('Need for a study of the site', 'Perlunya studi khusus situs'),
  usual: text(
    'The site is class {name}, unless its sand can liquefy.',
    'Situs termasuk kelas {name}, kecuali bila pasirnya dapat mengalami likuefaksi.',
  ),
  special: text(
    'Peat, or very plastic or very deep clay, makes this class SF. The standard’s spectrum does not apply.',
    'Gambut, atau lempung yang sangat plastis atau sangat tebal, menjadikannya kelas SF. Spektrum standar tidak berlaku.',
  ),
};

function specialSoils(s: Sheet, { strata }: Log): seismic.SpecialSoils {
  const total = (symbol: string, name: Text, found: readonly Stratum[]): Quantity =>
    s.step(symbol, 'm', name)`${sum(found.map(thickness))}`;
  const weaker = (kPa: number): Stratum[] => strata.filter((each) => isClay(each) && each.cu.base < kPa / 1000);
  return {
    soft: total(
      't_soft',
      label.soft,
      weaker(25).filter(({ layer: { PI } }) => PI.base === 0 || PI.base > 0.2),
    ),
    peat: total(
      't_peat',
      label.peat,
      strata.filter(({ layer }) => layer.soil.option === 'peat'),
    ),
    plastic: total(
      't_PI',
      label.plastic,
      strata.filter((each) => isClay(each) && each.layer.PI.base > 0.75),
    ),
    clay: total('t_clay', label.clay, weaker(50)),
  };
}

/** The mean needs only the top 30 m. */
function blowCounts(s: Sheet, { strata }: Log): seismic.SoilLayer[] {
  return strata
    .filter(({ top }) => top.base < 30_000)
    .map((each, i) => ({ value: each.N, thickness: s.step(`h_${i + 1}`, 'm', label.thickness)`${thickness(each)}` }));
}

export const soilProfile = defineKind<typeof inputs, Soil>({
  id: 'soil-profile',
  title: text('Soil profile', 'Profil tanah'),
  description: text(
    'Layers, the water table, and SPT and CPT (sondir) logs. It gives the site class, and the soil for piles and fills.',
    'Lapisan, muka air tanah, serta data SPT dan sondir. Menghasilkan kelas situs dan data tanah untuk tiang dan timbunan.',
  ),
  inputs,
  notCovered: [
    text(
      'Liquefaction, which has an element of its own, and rock.',
      'Likuefaksi, yang memiliki elemen tersendiri, dan batuan.',
    ),
    text(
      'Overconsolidation and swelling. Clay with a compression index is taken as normally consolidated.',
      'Konsolidasi berlebih dan pengembangan. Lempung dengan indeks kompresi dianggap terkonsolidasi normal.',
    ),
  ],
  validate,
  calculate(sheet, given) {
    const log = readLog(sheet.section('log', label.log), given);
    const s = sheet.section('site', label.site);
    const { site: byMean, mean } = classOfLog(s, 'N', blowCounts(s, log));
    const special = specialSoils(s, log);
    const site = seismic.byKindOfSoil(s, byMean, special);
    const provision = seismic.provisions.siteClass;
    s.check('study', label.study, () =>
      site
        ? notApplicable(provision, fill(label.usual, { name: site.siteClass }), ...site.because)
        : notChecked(provision, label.special, special.peat, special.plastic, special.clay),
    );
    return {
      outputs: { ...log, site, mean },
      highlights: [mean, log.depth, special.soft],
      drawings: [layersDrawing(log, site?.siteClass ?? 'SF')],
      plots: logPlots(log),
    };
  },
});

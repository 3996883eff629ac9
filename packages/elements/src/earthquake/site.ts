import { fill, notApplicable, notChecked, text, valueIn, type Quantity, type Sheet } from '@bentang/sheet';
import { seismic } from '@bentang/standards';

export const depthTitle = text('The log reaches 30 m', 'Data tanah mencapai 30 m');

const label = {
  needed: text('Depth that sets the class', 'Kedalaman penentu kelas situs'),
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
};

/** The class by the mean over a log, with a check that the log is deep enough to give it. */
export function classOfLog(
  s: Sheet,
  measure: seismic.SoilMeasure,
  layers: readonly seismic.SoilLayer[],
): { site: seismic.Site; mean: Quantity } {
  const provision = seismic.provisions.siteClass;
  const { mean, depth } = seismic.harmonicMean(s, measure, layers);
  const found = seismic.classify(s, measure, mean);
  const needed = s.constant('H_req', 'm', label.needed, 30);
  s.check('depth', depthTitle, (s) => {
    if (depth.base >= needed.base) return { provision, demand: needed, capacity: depth };
    const values = { depth: valueIn(depth), name: found.siteClass };
    // With rigid ground below the log, the mean would rise by this much and no more.
    const highest = s.step('mean_max', mean.unit.name, label.highest)`${mean} * ${needed} / ${depth}`;
    const best = seismic.classify(s, measure, highest);
    return best.siteClass === 'SE'
      ? notApplicable(provision, fill(label.settled, values), ...best.because)
      : notChecked(provision, fill(label.short, values), depth, mean);
  });
  return { site: found, mean };
}

import type { Point } from '@bentang/analysis';
import {
  f,
  fill,
  isWorse,
  notApplicable,
  text,
  valueIn,
  type Outcome,
  type Quantity,
  type Sheet,
} from '@bentang/sheet';
import { ground } from '@bentang/standards';
import { earthquake } from '../earthquake';
import { link, number, type InputsOf } from '../fields';
import { defineKind } from '../kind';
import { soilProfile } from '../soil-profile';
import { between, middleOf, stressesAt, type Stratum } from '../soil-profile/log';

const inputs = {
  soil: link(soilProfile, text('Soil', 'Tanah')),
  earthquake: link(earthquake, text('Earthquake', 'Gempa')),
  magnitude: number('M_w', '-', text('Magnitude', 'Magnitudo'), { min: 5, max: 9.5, initial: 7.5 }),
  energy: number('E_r', '%', text('Energy of the SPT hammer', 'Energi palu SPT'), { min: 30, max: 100, initial: 60 }),
};
type Inputs = InputsOf<typeof inputs>;

const label = {
  title: text('Liquefaction', 'Likuefaksi'),
  limit: text('Depth to which the method holds', 'Kedalaman berlakunya metode'),
  sand: text('Sand from {from} to {to} m', 'Pasir pada {from}–{to} m'),
  none: text(
    'The log has no sand or gravel below the water table in its top 23 m.',
    'Tidak ada pasir atau kerikil di bawah muka air tanah pada 23 m teratas.',
  ),
  loose: text('The sand is loose enough to liquefy', 'Pasir cukup lepas untuk mengalami likuefaksi'),
  dense: text('The sand is too dense to liquefy.', 'Pasir terlalu padat untuk mengalami likuefaksi.'),
  required: text('Cyclic resistance required', 'Tahanan siklik perlu'),
  plot: text('Ratio of each layer of sand', 'Rasio tiap lapisan pasir'),
  ratio: text('Ratio', 'Rasio'),
  most: text('Limit', 'Batas'),
};

const provision = ground.provisions.liquefaction;

function compare(s: Sheet, { soil, earthquake: { As }, magnitude, energy }: Inputs, stratum: Stratum): Outcome {
  const z = middleOf(s, stratum);
  const stresses = stressesAt(s, soil, z);
  const N = ground.cleanSandBlows(s, { ...stresses, N: stratum.N, energy, fines: stratum.layer.fines });
  const loose = s.under(provision).condition('loose', label.loose, f`${N} < 30`);
  if (loose.base === 0) return notApplicable(provision, label.dense, loose);
  const CSR = ground.cyclicStress(s, As, z, stresses);
  return {
    provision,
    demand: s.step('CRR_req', '-', label.required)`${s.factor(ground.safetyFactors.liquefaction)} * ${CSR}`,
    capacity: ground.cyclicResistance(s.given(loose), { ...stresses, N, magnitude }),
  };
}

export const liquefaction = defineKind<typeof inputs, undefined>({
  id: 'liquefaction',
  title: label.title,
  description: text(
    'Whether saturated sand can liquefy in the design earthquake, by the simplified procedure on the SPT.',
    'Potensi likuefaksi pasir jenuh pada gempa rencana, dengan prosedur sederhana berdasarkan SPT.',
  ),
  inputs,
  notCovered: [
    text(
      'What follows liquefaction: settlement, lateral spreading, and the support that piles lose.',
      'Akibat likuefaksi: penurunan, penyebaran lateral, dan hilangnya dukungan tiang.',
    ),
    text(
      'Silt and sensitive clay. Enter a silt that is not plastic as sand with its fines.',
      'Lanau dan lempung sensitif. Isikan lanau nonplastis sebagai pasir beserta butir halusnya.',
    ),
  ],
  calculate(sheet, given) {
    const { strata, water, depth } = given.soil;
    const s = sheet.section('liquefaction', label.title);
    const metres = (z: Quantity): number => valueIn(z, 'm');
    const sands = between(strata, water, s.under(provision).constant('z_max', 'm', label.limit, 23))
      .filter(({ kind }) => kind !== 'clay')
      .map((each) => ({ ...each, label: fill(label.sand, { from: metres(each.top), to: metres(each.bottom) }) }));
    if (sands.length === 0) {
      s.check('sand', label.title, () => notApplicable(provision, label.none, water, depth));
      return { outputs: undefined };
    }
    const judged = s.governing('sand', label.title, sands, (s, each) => compare(s, given, each));
    const points = sands.flatMap(({ top, bottom }, i): Point[] => {
      const [from, to, ratio] = [metres(top), metres(bottom), judged[i]?.ratio ?? 0];
      return [
        [from, 0],
        [from, ratio],
        [to, ratio],
        [to, 0],
      ];
    });
    const worst = sands[judged.indexOf(judged.reduce((found, each) => (isWorse(each, found) ? each : found)))];
    const at = worst && (metres(worst.top) + metres(worst.bottom)) / 2;
    const series = [
      { label: label.ratio, role: 'demand', points },
      {
        label: label.most,
        role: 'capacity',
        points: [
          [0, 1],
          [Math.min(23, metres(depth)), 1],
        ],
      },
    ] as const;
    return {
      outputs: undefined,
      plots: [{ id: 'ratios', title: label.plot, xUnit: 'm', yUnit: '-', downward: true, at, series }],
    };
  },
});

import type { Point } from '@bentang/analysis';
import { text, type Text } from '@bentang/sheet';
import type { Plot, Series } from '../figures';
import type { Reading } from './checks/along';
import { envelopeAt } from './checks/sagging';
import { camberOf } from './checks/service';
import { forcesAt, type Analysed } from './forces';
import type { Flange } from './stresses';

const label = {
  tension: text('Tension', 'Tarik'),
  compression: text('Compression', 'Tekan'),
  tensionLimit: text('Tension limit', 'Batas tarik'),
  compressionLimit: text('Compression limit', 'Batas tekan'),
  sagging: text('Greatest', 'Terbesar'),
  hogging: text('Least', 'Terkecil'),
  first: text('Stage 1, nominal', 'Tahap 1, nominal'),
  demand: text('Factored', 'Terfaktor'),
  capacity: text('Resistance', 'Tahanan'),
  camber: text('Camber', 'Lawan lendut'),
};

export interface Envelopes extends Readonly<Record<'sagging' | 'hogging', Record<Flange, readonly Reading[]>>> {
  readonly shear: readonly Reading[];
}

function series(name: Text, role: Series['role'], readings: readonly Reading[], sign = 1): Series[] {
  const points = readings.map(({ station, demand, capacity }): Point => [
    station.x,
    sign * (role === 'demand' ? demand : capacity),
  ]);
  return points.length > 0 ? [{ label: name, role, points }] : [];
}

function stressPlot(id: string, title: Text, tension: readonly Reading[], compression: readonly Reading[]): Plot {
  // A flange that is only ever compressed is drawn by its magnitude.
  const sign = tension.length > 0 ? -1 : 1;
  return {
    ...{ id, title, xUnit: 'm', yUnit: 'MPa' },
    series: [
      ...series(label.tension, 'demand', tension),
      ...series(label.compression, 'demand', compression, sign),
      ...series(label.tensionLimit, 'capacity', tension),
      ...series(label.compressionLimit, sign < 0 ? 'floor' : 'capacity', compression, sign),
    ],
  };
}

/** From the same comparisons as the checks. */
export function plotsOf(girder: Analysed, { sagging, hogging, shear }: Envelopes): Plot[] {
  const { stations, nodes } = girder.layout;
  const { first, whole } = camberOf(girder);
  const atNodes = (values: readonly number[]): Point[] => nodes.map((x, node) => [x, values[node] ?? NaN]);
  const bare = stations.map((station): Point => {
    const terms = forcesAt(girder, station).moment.effect.filter(({ stage }) => stage === 0);
    return [station.x, terms.reduce((total, { max }) => total + max.value, 0)];
  });
  return [
    stressPlot(
      'bottom-flange',
      text('Stress in the bottom flange', 'Tegangan sayap bawah'),
      sagging.bottom,
      hogging.bottom,
    ),
    stressPlot('top-flange', text('Stress in the top flange', 'Tegangan sayap atas'), hogging.top, sagging.top),
    {
      ...{ id: 'shear', title: text('Shear in one web', 'Geser pada satu badan'), xUnit: 'm', yUnit: 'kN' },
      series: [...series(label.demand, 'demand', shear), ...series(label.capacity, 'capacity', shear)],
    },
    {
      ...{ id: 'moment', title: text('Factored moment', 'Momen terfaktor'), xUnit: 'm', yUnit: 'kNm' },
      series: [
        { label: label.sagging, role: 'demand', points: stations.map((each) => [each.x, envelopeAt(girder, each, 1)]) },
        {
          label: label.hogging,
          role: 'demand',
          points: stations.map((each) => [each.x, envelopeAt(girder, each, -1)]),
        },
        { label: label.first, role: 'part', points: bare },
      ],
    },
    {
      ...{ id: 'camber', title: label.camber, xUnit: 'm', yUnit: 'mm' },
      series: [
        { label: label.camber, role: 'demand', points: atNodes(whole) },
        { label: label.first, role: 'part', points: atNodes(first) },
      ],
    },
  ];
}

import { f, text, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { concrete, pci } from '@bentang/standards';
import type { Precast } from '../precast';
import type { Station } from '../stations';
import { checkStage, fibreLabel, tensionLimits, type Fibres, type Stage } from './stage';

const label = {
  M: text('Moment from the girder’s weight, on these supports', 'Momen akibat berat gelagar, pada tumpuan ini'),
  cracking: text('Cracking as the hanging girder tilts', 'Retak saat gelagar tergantung miring'),
  failure: text('Sideways stability while hanging', 'Stabilitas lateral saat tergantung'),
};

/** The girder alone at one station, under a prestress and each of some moments. */
export function fibres(
  s: Sheet,
  { section, profile }: Precast,
  station: Station,
  P: Quantity,
  moments: readonly Operand[],
): Fibres {
  const { e } = profile(s, station);
  const suffix = (i: number): string => (moments.length > 1 ? `,${i + 1}` : '');
  return {
    top: moments.map((M, i) =>
      concrete.fibreStress(s, `f_t${suffix(i)}`, fibreLabel.top, section, { P, e, M }, section.h),
    ),
    soffit: moments.map((M, i) => concrete.fibreStress(s, `f_b${suffix(i)}`, fibreLabel.soffit, section, { P, e, M })),
  };
}

/** Transfer, lifting and transport, all with the prestress just after transfer. Returns those stages. */
export function checkHandling(sheet: Sheet, precast: Precast): Stage[] {
  const s = sheet.section(
    'handling',
    text('Transfer, lifting and transport', 'Transfer, pengangkatan, dan pengangkutan'),
  );
  const {
    inputs: { concrete: material, handling, limits },
    L,
    section,
    stations,
    transfer,
    selfWeight,
  } = precast;
  const isSegmental = limits.tension.option === 'segmental';
  const isBare = limits.topBars.option === 'none';
  const edges = precast.stressStations;

  const young = {
    compression: concrete.compressionLimit(s, material.fci, 'temporary', 'f_ci,max'),
    tension: tensionLimits(
      s.scope('young'),
      precast,
      material.fci,
      { ends: isBare ? 'capped' : 'usual', span: isSegmental ? 'none' : isBare ? 'capped' : 'low' },
      limits.tension,
      limits.topBars,
    ),
  };
  const mature = {
    compression: concrete.compressionLimit(s, material.fc, 'temporary'),
    tension: tensionLimits(
      s.scope('mature'),
      precast,
      material.fc,
      { ends: isBare ? 'low' : 'usual', span: isSegmental ? 'none' : isBare ? 'low' : 'usual' },
      limits.tension,
      limits.topBars,
    ),
  };

  const overhung = (s: Sheet, station: Station, a: Quantity): Quantity => {
    const { near } = stations.place(s, station);
    return s
      .under(pci.provisions.handling)
      .step('M', 'kNm', label.M)`${section.w} * (${L} * max(0, ${near} - ${a}) - ${near}^2) / 2`;
  };
  const carried = (id: string, name: Text, a: Quantity, impact: Quantity): Omit<Stage, 'compression' | 'tension'> => ({
    id,
    name,
    stations: stations.with(...edges, ...stations.pair(id, a)),
    stresses: stations.along(id, (s, station) => {
      const M = overhung(s, station, a);
      return fibres(s, precast, station, transfer(s, station).Pi, [
        f`(1 - ${impact}) * ${M}`,
        f`(1 + ${impact}) * ${M}`,
      ]);
    }),
  });
  const stages: Stage[] = [
    {
      id: 'transfer',
      name: text('at transfer', 'saat transfer'),
      stations: stations.with(...edges),
      stresses: stations.along('transfer', (s, station) =>
        fibres(s, precast, station, transfer(s, station).Pi, [selfWeight(s, station)]),
      ),
      ...young,
    },
    { ...carried('lifting', text('in lifting', 'saat diangkat'), handling.liftPoint, handling.liftImpact), ...young },
    {
      ...carried('transport', text('in transport', 'saat diangkut'), handling.truckPoint, handling.truckImpact),
      ...mature,
    },
  ];
  for (const stage of stages) checkStage(s, stage);

  const hanging = s.scope('hanging');
  const { midspan } = stations;
  const M = overhung(hanging, midspan, handling.liftPoint);
  const { cracking, failure } = pci.hangingStability(hanging, {
    L,
    M,
    a: handling.liftPoint,
    rise: handling.liftRise,
    w: section.w,
    E: section.Eci,
    Iy: section.Iy,
    h: section.h,
    yb: section.yb,
    bt: section.bf,
    camber: precast.deflection.transfer,
    top: concrete.fibreStress(
      hanging,
      'f_t',
      fibreLabel.top,
      section,
      { P: transfer(s, midspan).Pi, e: precast.profile(s, midspan).e, M },
      section.h,
    ),
    fr: concrete.ruptureModulus(hanging, material.fci),
  });
  s.check('tilt', label.cracking, () => cracking);
  s.check('stability', label.failure, () => failure);
  return stages;
}

import { text, type Factor, type Provision } from '@bentang/sheet';
import { loadFactor } from '../declare';
import { provisions } from './provisions';

type Pair = Readonly<Record<'max' | 'min', Factor>>;

function pair(
  id: string,
  symbol: string,
  en: string,
  indonesian: string,
  [max, min]: [number, number],
  provision: Provision,
): Pair {
  return {
    max: loadFactor(
      `sni-1725-2016/${id}`,
      `gamma_${symbol}`,
      text(`Load factor, ${en}`, `Faktor beban, ${indonesian}`),
      max,
      provision,
    ),
    min: {
      ...loadFactor(
        `sni-1725-2016/${id}-min`,
        `gamma_${symbol},min`,
        text(`Least load factor, ${en}`, `Faktor beban terkurangi, ${indonesian}`),
        min,
        provision,
      ),
      range: [0, 1],
    },
  };
}

const { selfWeight, superimposed, earth, combinations, combinationRules } = provisions;

/** Ultimate factors: the usual one, and the one for a load that relieves. */
export const permanentFactors = {
  steel: pair('steel', 's', 'steel', 'baja', [1.1, 0.9], selfWeight),
  aluminium: pair('aluminium', 'al', 'aluminium', 'aluminium', [1.1, 0.9], selfWeight),
  precast: pair('precast', 'p', 'precast concrete', 'beton pracetak', [1.2, 0.85], selfWeight),
  'cast-in-place': pair('cast-in-place', 'c', 'cast-in-place concrete', 'beton cor di tempat', [1.3, 0.75], selfWeight),
  timber: pair('timber', 't', 'timber', 'kayu', [1.4, 0.7], selfWeight),
  MA: pair('superimposed', 'MA', 'superimposed dead load', 'beban mati tambahan', [2, 0.7], superimposed),
  'MA-controlled': pair(
    'superimposed-controlled',
    'MA',
    'controlled superimposed load',
    'beban mati tambahan terawasi',
    [1.4, 0.8],
    superimposed,
  ),
  /** Vertical, active and at rest. */
  TA: pair('earth', 'TA', 'earth', 'tekanan tanah', [1.25, 0.8], earth),
  'TA-passive': pair('earth-passive', 'TAp', 'passive earth pressure', 'tekanan tanah pasif', [1.4, 0.7], earth),
  PL: pair(
    'construction',
    'PL',
    'permanent construction effects',
    'pengaruh tetap pelaksanaan',
    [1, 1],
    provisions.construction,
  ),
  PR: pair('prestress', 'PR', 'prestress', 'prategang', [1, 1], provisions.prestress),
  SH: pair('shrinkage', 'SH', 'shrinkage and creep', 'susut dan rangkak', [0.5, 0], provisions.shrinkage),
  EF: pair('buoyancy', 'EF', 'water at a drained level', 'air dengan muka air terbatas', [1, 1], provisions.buoyancy),
  'EF-undrained': pair(
    'buoyancy-undrained',
    'EFu',
    'water at an unlimited level',
    'air dengan muka air tak terbatas',
    [1.1, 0.9],
    provisions.buoyancy,
  ),
} as const;

export type PermanentLoad = keyof typeof permanentFactors;

function traffic(
  id: string,
  symbol: string,
  name: string,
  value: number,
  provision: Provision = combinations,
  indonesian = name,
): Factor {
  const label = text(`Load factor, traffic in ${name}`, `Faktor beban, lalu lintas pada ${indonesian}`);
  return { ...loadFactor(`sni-1725-2016/traffic-${id}`, `gamma_${symbol}`, label, value, provision), range: [0, 3] };
}

export const trafficFactors = {
  'kuat-1': traffic('kuat-1', 'L', 'Kuat I', 1.8),
  'steel-box': traffic('steel-box', 'L', 'Kuat I, steel box girder', 2, combinations, 'Kuat I, gelagar boks baja'),
  'kuat-2': traffic('kuat-2', 'L,II', 'Kuat II', 1.4),
  critical: traffic(
    'critical',
    'EQ',
    'Ekstrem I, critical bridge',
    0.5,
    combinationRules,
    'Ekstrem I, jembatan sangat penting',
  ),
  essential: traffic(
    'essential',
    'EQ',
    'Ekstrem I, essential bridge',
    0.3,
    combinationRules,
    'Ekstrem I, jembatan penting',
  ),
  other: traffic('other', 'EQ', 'Ekstrem I, other bridge', 0, combinationRules, 'Ekstrem I, jembatan lainnya'),
  'ekstrem-2': traffic('ekstrem-2', 'L,E', 'Ekstrem II', 0.5, combinationRules),
  'layan-1': traffic('layan-1', 'L,1', 'Daya layan I', 1),
  'layan-2': traffic('layan-2', 'L,2', 'Daya layan II', 1.3),
  'layan-3': traffic('layan-3', 'L,3', 'Daya layan III', 0.8),
  fatik: traffic('fatik', 'L,F', 'Fatik', 0.75, combinationRules),
} as const;

export const utilitiesInService = loadFactor(
  'sni-1725-2016/utilities-service',
  'gamma_ut',
  text('Load factor, utilities in service', 'Faktor beban, utilitas pada kondisi layan'),
  1.3,
  provisions.utilities,
);

export const loadFactors: readonly Factor[] = [
  ...Object.values(permanentFactors).flatMap(({ max, min }) => [max, min]),
  ...Object.values(trafficFactors),
  utilitiesInService,
];

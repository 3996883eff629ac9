import { text, type Factor } from '@bentang/sheet';
import { resistanceFactor, standard } from '../declare';

const clause = standard('RSNI T-12-2004', '2004');
const seismicClause = standard('SNI 2833:2016', '2016');

export const provisions = {
  modulus: clause('4.4.1.6', 'corroborated'),
  stressLimits: clause('4.4.1.2', 'unconfirmed'),
  tendonStress: clause('4.4.3', 'unconfirmed'),
  factors: clause('4.5.2', 'corroborated'),
  cover: clause('4.6', 'unconfirmed'),
  flexure: clause('5.1', 'unconfirmed'),
  shear: clause('5.2', 'unconfirmed'),
  torsion: clause('5.4', 'unconfirmed'),
  slabMoment: clause('5.5', 'unconfirmed'),
  slabThickness: clause('5.5.2', 'corroborated'),
  leastSteel: clause('5.5.3', 'unconfirmed'),
  distributionSteel: clause('5.5.4', 'unconfirmed'),
  shrinkageSteel: clause('5.5.5', 'unconfirmed'),
  punching: clause('5.6', 'unconfirmed'),
  column: clause('5.7', 'unconfirmed'),
  slenderness: clause('5.7.6', 'unconfirmed'),
  columnBars: clause('5.7.8', 'unconfirmed'),
  corbel: clause('5.9', 'unconfirmed'),
  anchorage: clause('5.11', 'unconfirmed'),
  effectiveWidth: clause('6.2', 'unconfirmed'),
  prestressedFlexure: clause('6.6', 'unconfirmed'),
  prestressedShear: clause('6.8', 'unconfirmed'),
  deflection: clause('9.2', 'unconfirmed'),
  seismicColumn: seismicClause('7, columns', 'unconfirmed'),
  confinement: seismicClause('7, confinement', 'unconfirmed'),
  wallPier: seismicClause('7, wall piers', 'unconfirmed'),
} as const;

const factor = (id: string, en: string, indonesian: string, value: number): Factor =>
  resistanceFactor(
    `rsni-t-12-2004/${id}`,
    text(`Resistance factor, ${en}`, `Faktor reduksi, ${indonesian}`),
    value,
    provisions.factors,
  );

export const phi = {
  flexure: factor('flexure', 'flexure of concrete', 'lentur beton', 0.8),
  shear: factor('shear', 'shear in concrete', 'geser beton', 0.7),
  interface: factor('interface', 'shear across a joint', 'geser antarmuka', 0.7),
  tied: { ...factor('tied', 'compression with ties', 'tekan dengan sengkang', 0.65), symbol: 'phi_c' },
  spiral: { ...factor('spiral', 'compression with a spiral', 'tekan dengan spiral', 0.7), symbol: 'phi_c' },
  bearing: factor('bearing', 'bearing on concrete', 'tumpuan beton', 0.7),
  hinge: {
    ...factor('hinge', 'a confined column in an earthquake', 'kolom terkekang saat gempa', 0.9),
    provision: provisions.seismicColumn,
  },
} as const;

import { text, type Factor } from '@bentang/sheet';
import { resistanceFactor, standard } from '../declare';

const clause = standard('SNI 2847:2019', '2019');

export const provisions = {
  coefficients: clause('6.5', 'unconfirmed'),
  slabSpacing: clause('7.7.2.3', 'unconfirmed'),
  leastSteel: clause('7.6.1, 9.6.1, 24.4', 'unconfirmed'),
  pileShare: clause('13.4.2.5', 'unconfirmed'),
  anchorTension: clause('17.4', 'unconfirmed'),
  anchorShear: clause('17.5', 'unconfirmed'),
  anchorInteraction: clause('17.6', 'unconfirmed'),
  wallBars: clause('18.10.2', 'unconfirmed'),
  wallShear: clause('18.10.4', 'corroborated'),
  boundaryNeed: clause('18.10.6.2, 18.10.6.3', 'corroborated'),
  boundary: clause('18.10.6.4', 'unconfirmed'),
  tieBeam: clause('18.13.3', 'unconfirmed'),
  factors: clause('21.2', 'unconfirmed'),
  flexure: clause('22.2', 'unconfirmed'),
  axial: clause('22.4', 'unconfirmed'),
  shear: clause('22.5', 'unconfirmed'),
  punching: clause('22.6', 'corroborated'),
  deflection: clause('24.2', 'unconfirmed'),
} as const;

const factor = (id: string, en: string, indonesian: string, value: number, symbol = 'phi'): Factor => ({
  ...resistanceFactor(
    `sni-2847-2019/${id}`,
    text(`Resistance factor, ${en}`, `Faktor reduksi, ${indonesian}`),
    value,
    provisions.factors,
  ),
  symbol,
});

export const phi = {
  tension: factor('tension', 'tension-controlled concrete', 'beton terkendali tarik', 0.9, 'phi_t'),
  compression: factor('compression', 'compression-controlled concrete', 'beton terkendali tekan', 0.65, 'phi_c'),
  shear: factor('shear', 'shear in a building’s concrete', 'geser beton gedung', 0.75),
  brittleShear: factor(
    'brittle-shear',
    'a wall that shears before it yields',
    'dinding yang gagal geser sebelum leleh',
    0.6,
  ),
  anchorage: factor('anchorage', 'concrete round an anchor', 'beton di sekitar angkur', 0.7),
} as const;

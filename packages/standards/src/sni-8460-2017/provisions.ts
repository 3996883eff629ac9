import { text, type Factor, type Provision } from '@bentang/sheet';
import { standard } from '../declare';

const clause = standard('SNI 8460:2017', '2017');

/** The standard sets the limits and leaves the methods open, so most of these name the method too. */
export const provisions = {
  investigation: clause('5.2', 'unconfirmed'),
  soil: clause('5, correlations with N', 'unconfirmed'),
  slope: clause('7.5', 'unconfirmed'),
  drains: clause('6, preloading and drains', 'unconfirmed'),
  bearing: clause('9.2.3', 'unconfirmed'),
  settlement: clause('9.2.4', 'unconfirmed'),
  pileSafety: clause('9.2.3.1', 'corroborated'),
  spt: clause('9.7, α method and Meyerhof', 'unconfirmed'),
  nakazawa: clause('9.7, Nakazawa', 'unconfirmed'),
  bazaraa: clause('9.7, Meyerhof and Bazaraa', 'unconfirmed'),
  cpt: clause('9.7, de Ruiter and Beringen', 'unconfirmed'),
  sondir: clause('9.7, direct sondir method', 'unconfirmed'),
  pileSection: clause('9.7, strength of the pile', 'unconfirmed'),
  uplift: clause('9.7, uplift', 'unconfirmed'),
  downdrag: clause('9.7, downdrag', 'unconfirmed'),
  group: clause('9.7.1', 'unconfirmed'),
  rigidCap: clause('9.7, rigid cap', 'unconfirmed'),
  lateral: clause('9.7.3, Broms', 'unconfirmed'),
  deflection: clause('9.7.3.1', 'unconfirmed'),
  stability: clause('10.2.5', 'unconfirmed'),
  liquefaction: clause('12, simplified procedure', 'unconfirmed'),
} as const;

function safety(id: string, en: string, indonesian: string, value: number, provision: Provision): Factor {
  const label = text(`Factor of safety, ${en}`, `Faktor keamanan, ${indonesian}`);
  return { id: `sni-8460-2017/${id}`, symbol: 'FS', label, value, provision, range: [1, 3] };
}

export const safetyFactors = {
  overturning: safety('overturning', 'overturning', 'guling', 2, provisions.stability),
  sliding: safety('sliding', 'sliding', 'geser', 1.5, provisions.stability),
  bearing: safety('bearing', 'bearing', 'daya dukung', 3, provisions.bearing),
  slope: safety('slope', 'slopes and fills', 'lereng dan timbunan', 1.5, provisions.slope),
  earthquake: safety('earthquake', 'stability in an earthquake', 'stabilitas saat gempa', 1.1, provisions.stability),
  liquefaction: safety('liquefaction', 'liquefaction', 'likuefaksi', 1.1, provisions.liquefaction),
  pile: safety('pile', 'piles', 'tiang', 2.5, provisions.pileSafety),
  pileBySpt: safety(
    'pile-nakazawa',
    'piles by Nakazawa or Bazaraa',
    'tiang menurut Nakazawa atau Bazaraa',
    3,
    provisions.nakazawa,
  ),
  uplift: safety('uplift', 'uplift of a pile', 'cabut tiang', 3, provisions.uplift),
  lateral: safety('lateral', 'lateral load on a pile', 'beban lateral tiang', 2.5, provisions.lateral),
  overload: {
    id: 'sni-8460-2017/overload',
    symbol: 'k_EQ',
    label: text('Rise of a pile’s allowable load in an earthquake', 'Kenaikan daya dukung izin tiang saat gempa'),
    value: 1.5,
    provision: provisions.pileSafety,
    range: [1, 2],
  },
} as const satisfies Record<string, Factor>;

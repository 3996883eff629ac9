import { text, type Comparison, type Quantity, type Sheet } from '@bentang/sheet';
import { studStrength } from '../sni-03-1729-2002/connections';
import { phi, provisions } from './provisions';

const label = {
  phiQn: text('Design resistance of one stud in a bridge', 'Kuat rencana satu paku geser pada jembatan'),
  height: text('Least height', 'Tinggi minimum'),
  diameter: text('Greatest diameter', 'Diameter maksimum'),
  pitchMin: text('Least pitch', 'Jarak memanjang minimum'),
  pitchMax: text('Greatest pitch', 'Jarak memanjang maksimum'),
  gauge: text('Least gauge', 'Jarak melintang minimum'),
};

/** Never above the resistance that either building edition gives, so it serves both. */
export function studResistance(s: Sheet, stud: Record<'Asc' | 'fu' | 'fc' | 'Ec', Quantity>): Quantity {
  return s
    .under(provisions.studs)
    .step('phi Q_n', 'kN', label.phiQn)`${s.factor(phi.studs)} * ${studStrength(s, stud)}`;
}

const provision = provisions.studs;
const atLeast = (demand: Quantity, capacity: Quantity): Comparison => ({ provision, demand, capacity });

export function studHeight(s: Sheet, d: Quantity, height: Quantity): Comparison {
  return atLeast(s.under(provision).step('H_min', 'mm', label.height)`4 * ${d}`, height);
}

export function studDiameter(s: Sheet, d: Quantity, tf: Quantity): Comparison {
  return atLeast(d, s.under(provision).step('d_max', 'mm', label.diameter)`2.5 * ${tf}`);
}

/** The older bridge code's limit, which is the stricter, and allows for a flange in tension. */
export function studDiameterOnFlange(s: Sheet, d: Quantity, tf: Quantity, isInTension: boolean): Comparison {
  const step = s.under(provisions.studsOnFlange).step('d_max', 'mm', label.diameter);
  return {
    provision: provisions.studsOnFlange,
    demand: d,
    capacity: isInTension ? step`1.5 * ${tf}` : step`2 * ${tf}`,
  };
}

export function leastStudPitch(s: Sheet, d: Quantity, pitch: Quantity): Comparison {
  return atLeast(s.under(provision).step('p_min', 'mm', label.pitchMin)`6 * ${d}`, pitch);
}

export function greatestStudPitch(s: Sheet, pitch: Quantity): Comparison {
  return atLeast(pitch, s.under(provision).constant('p_max', 'mm', label.pitchMax, 600));
}

export function studGauge(s: Sheet, d: Quantity, gauge: Quantity): Comparison {
  return atLeast(s.under(provision).step('g_min', 'mm', label.gauge)`4 * ${d}`, gauge);
}

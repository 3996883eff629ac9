import { text, type Factor, type Quantity, type Sheet } from '@bentang/sheet';
import { loadFactor, standard } from '../declare';
import { provisions as general } from './provisions';

// What a truss needs beyond a girder: its drag, and factors for loads that relieve.

export const provisions = { outline: standard('RSNI T-02-2005', '2005')('7.6.2', 'unconfirmed') } as const;

const label = {
  drag: text('Drag coefficient of a truss', 'Koefisien seret rangka'),
  pressure: text('Design wind pressure', 'Tekanan angin rencana'),
  area: text('Least exposed area of a truss bridge', 'Luas terpapar minimum jembatan rangka'),
};

const reduced = (id: string, symbol: string, en: string, indonesian: string, value: number): Factor => ({
  ...loadFactor(
    `rsni-t-02-2005/${id}-min`,
    `gamma_${symbol},min`,
    text(`Least load factor, ${en}`, `Faktor beban terkurangi, ${indonesian}`),
    value,
    general.combinations,
  ),
  range: [0, 1],
});

export const loadFactors = {
  steel: reduced('steel', 's', 'steel self weight', 'berat sendiri baja', 0.9),
  'cast-in-place': reduced('cast-in-place', 'c', 'cast-in-place concrete', 'beton cor di tempat', 0.75),
  precast: reduced('precast', 'p', 'precast concrete', 'beton pracetak', 0.85),
  MA: reduced('superimposed', 'MA', 'superimposed dead load', 'beban mati tambahan', 0.7),
  temperature: loadFactor(
    'rsni-t-02-2005/temperature',
    'gamma_T',
    text('Load factor, temperature', 'Faktor beban, temperatur'),
    1.2,
    general.combinations,
  ),
} as const;

export function windPressure(sheet: Sheet, Vw: Quantity): Quantity {
  const s = sheet.under(general.windOnStructure);
  return s.empirical('P_D', 'kPa', label.pressure, [
    'm/s',
  ])`0.0006 * ${s.constant('C_w', '-', label.drag, 1.2)} * ${Vw}^2`;
}

/** `outline` is the area within the outermost members. */
export function leastExposedArea(s: Sheet, outline: Quantity): Quantity {
  return s.under(provisions.outline).step('A_b', 'm2', label.area)`0.30 * ${outline}`;
}

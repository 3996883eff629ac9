import { text, type Factor, type Provision } from '@bentang/sheet';
import { resistanceFactor } from '../declare';
import type { SteelCode } from './code';

type Name = keyof SteelCode['phi'];

/** The editions agree on every factor but two. */
export function steelFactors(
  edition: string,
  provisions: SteelCode['provisions'],
  own: Record<'column' | 'composite', number>,
): Record<Name, Factor> {
  const phi = (id: string, en: string, indonesian: string, value: number, provision: Provision): Factor =>
    resistanceFactor(
      `${edition}/${id}`,
      text(`Resistance factor, ${en}`, `Faktor reduksi, ${indonesian}`),
      value,
      provision,
    );
  return {
    flexure: phi('flexure', 'flexure', 'lentur', 0.9, provisions.flexure),
    shear: phi('shear', 'shear', 'geser', 0.9, provisions.shear),
    column: phi('column', 'compression', 'tekan', own.column, provisions.column),
    bearing: phi('bearing', 'bearing', 'tumpu', 0.75, provisions.bearingStiffener),
    webYield: phi('web-yield', 'web yielding', 'leleh badan', 1, provisions.web),
    webCrippling: phi('web-crippling', 'web crippling', 'lipat badan', 0.75, provisions.web),
    composite: phi('composite', 'composite flexure', 'lentur komposit', own.composite, provisions.composite),
    weld: phi('weld', 'fillet welds', 'las sudut', 0.75, provisions.weld),
  };
}

import { text, type Factor, type Provision } from '@bentang/sheet';
import { resistanceFactor } from '../declare';
import type { SteelCode } from './code';

type Name = keyof SteelCode['phi'];

/** The editions agree on every factor but those in `own`. */
export function steelFactors(
  edition: string,
  provisions: SteelCode['provisions'],
  own: Record<'column' | 'composite' | 'shearYield' | 'slipSlotAlong', number>,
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
    yield: phi('yield', 'yielding in tension', 'leleh tarik', 0.9, provisions.tension),
    fracture: phi('fracture', 'fracture', 'fraktur', 0.75, provisions.tension),
    shearYield: phi(
      'shear-yield',
      'yielding of a plate in shear',
      'leleh geser pelat',
      own.shearYield,
      provisions.plate,
    ),
    bolt: phi('bolt', 'bolts', 'baut', 0.75, provisions.bolts),
    slip: phi('slip', 'slip, standard holes', 'slip, lubang standar', 1, provisions.slip),
    slipOversize: phi('slip-oversize', 'slip, oversize holes', 'slip, lubang besar', 0.85, provisions.slip),
    slipSlotAcross: phi(
      'slip-slot-across',
      'slip, slots across the force',
      'slip, slot tegak lurus gaya',
      0.7,
      provisions.slip,
    ),
    slipSlotAlong: phi(
      'slip-slot-along',
      'slip, slots along the force',
      'slip, slot sejajar gaya',
      own.slipSlotAlong,
      provisions.slip,
    ),
  };
}

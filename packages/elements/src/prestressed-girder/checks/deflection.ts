import { f, sum, text, type Formula, type Quantity } from '@bentang/sheet';
import { concrete, pci, truckDeflection, uniformDeflection } from '@bentang/standards';
import type { Erected } from '../erected';

const label = {
  deck: text('Deflection from the slab, panels and diaphragms', 'Lendutan akibat pelat, pelat dek, dan diafragma'),
  sdl: text('Deflection from later permanent load', 'Lendutan akibat beban tetap berikutnya'),
  lane: text('Deflection from lane load D', 'Lendutan akibat beban lajur D'),
  truck: text('Deflection from truck T', 'Lendutan akibat truk T'),
  live: text('Deflection under traffic', 'Lendutan akibat lalu lintas'),
  permanent: text('Camber or sag under permanent load', 'Lawan lendut atau lendutan akibat beban tetap'),
};

/** At midspan, downward positive. */
export type Deflections = Readonly<Record<'deck' | 'sdl' | 'erection' | 'final', Quantity>>;

const present = (...loads: (Quantity | undefined)[]): Formula => sum(loads.filter((load) => load !== undefined));

export function checkDeflection({ precast, sheet, composite: { Ic }, line }: Erected): Deflections {
  const {
    L,
    section: { Ec, I },
    inputs: { limits, loads },
  } = precast;
  const { share, wTD, P } = line;
  const provision = concrete.provisions.deflection;
  const s = sheet.scope('deflection');
  const deck = s.step(
    'delta_deck',
    'mm',
    label.deck,
  )`${uniformDeflection(present(line.wPanels, line.wDiaphragms, share.wSlab), L, Ec, I)}`;
  const sdl = s.step('delta_sdl', 'mm', label.sdl)`${uniformDeflection(present(share.wBarrier, share.wMA), L, Ec, Ic)}`;
  const { erection, final } = pci.longTermDeflection(s, { ...precast.deflection, deck, sdl });

  sheet.check('live-deflection', label.live, (s) => {
    const lane = s.step(
      'delta_TD',
      'mm',
      label.lane,
    )`${uniformDeflection(wTD, L, Ec, Ic)} + ${P} * ${L}^3 / (48 * ${Ec} * ${Ic})`;
    // A heavy axle at midspan, or one to each side of it.
    const axles = f`max(${truckDeflection(L, [0, 4, 5])}, ${truckDeflection(L, [2, 2, 7])})`;
    const truck = s.step(
      'delta_TT',
      'mm',
      label.truck,
    )`(1 + ${loads.truckAllowance}) * ${share.truck} * ${axles} / (${Ec} * ${Ic})`;
    const walkers = share.wTP ? [uniformDeflection(share.wTP, L, Ec, Ic)] : [];
    return {
      provision,
      demand: s.step('delta', 'mm', label.live)`${sum([f`max(${lane}, ${truck})`, ...walkers])}`,
      capacity: concrete.deflectionLimit(s, L, limits.deflection),
    };
  });
  sheet.check('permanent-deflection', label.permanent, (s) => ({
    provision,
    demand: s.step('delta', 'mm', label.permanent)`max(abs(${final}), abs(${erection} + ${deck} + ${sdl}))`,
    capacity: concrete.deflectionLimit(s, L, 'permanent'),
  }));
  return { deck, sdl, erection, final };
}

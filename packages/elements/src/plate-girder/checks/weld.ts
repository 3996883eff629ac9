import { f, text, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import { doubleFillet, type ISection } from '@bentang/standards';
import type { Girder } from '../girder';

const label = {
  steel: text('Weld strength, steel section', 'Kekuatan las, penampang baja'),
  composite: text('Weld strength, composite section', 'Kekuatan las, penampang komposit'),
  size: text('Least weld size', 'Ukuran las minimum'),
  Q: text('First moment beyond the busier weld', 'Momen statis di luar las yang paling terbebani'),
  v: text('Shear flow', 'Aliran geser'),
};

function flangeMoments({ top, bottom, d }: ISection, y: Quantity): [top: Formula, bottom: Formula] {
  return [
    f`${top.b} * ${top.t} * (${d} - ${top.t} / 2 - ${y})`,
    f`${bottom.b} * ${bottom.t} * (${y} - ${bottom.t} / 2)`,
  ];
}

/** The whole end shear is put on each section in turn: the truth lies between them. */
export function checkWeld(
  sheet: Sheet,
  { code, section, composite: { short }, endShear, inputs: { weld, steel } }: Girder,
): void {
  const s = sheet.section('weld', text('Flange-to-web welds', 'Las sayap ke badan'));
  const provision = code.provisions.weld;
  const capacity = doubleFillet(s, code, { leg: weld.leg, fuw: weld.fuw, t: section.tw, fu: steel.fu });
  const shearFlow = (s: Sheet, Q: Formula, I: Quantity): Quantity =>
    s.step('v_u', 'kN/m', label.v)`${endShear.ultimate} * ${s.step('Q', 'mm3', label.Q)`${Q}`} / ${I}`;

  s.check('strength', label.steel, (s) => {
    const [top, bottom] = flangeMoments(section, section.ys);
    return { provision, demand: shearFlow(s, f`max(${top}, ${bottom})`, section.Ix), capacity };
  });
  s.check('strength-composite', label.composite, (s) => {
    const [top, bottom] = flangeMoments(section, short.y);
    return { provision, demand: shearFlow(s, f`max(${short.Q} + ${top}, ${bottom})`, short.I), capacity };
  });
  s.check('minimum-size', label.size, (s) => ({
    provision: code.provisions.weldSize,
    demand: code.minimumFillet(s, section),
    capacity: weld.leg,
  }));
}

import { f, literal, sum, type Formula, type Operand } from '@bentang/sheet';

// Loads on a simple span. One whole truck T governs there with its rear axles at their closest:
// 225, 225 and 50 kN at 4 and 5 m.
// `x` is measured from the nearer support.

const [HEAVY, LIGHT] = [literal(225, 'kN'), literal(50, 'kN')];
const [REAR, FRONT, WHOLE] = [literal(4, 'm'), literal(5, 'm'), literal(9, 'm')];

/** The reaction at the near support, with the last axle at `x`. */
export function truckShear(L: Operand, x?: Operand): Formula {
  const beyond = x ? f`${L} - ${x}` : L;
  return f`(${HEAVY} * (${beyond} + max(0, ${beyond} - ${REAR})) + ${LIGHT} * max(0, ${beyond} - ${WHOLE})) / ${L}`;
}

/** A heavy axle stands at `x` and the other towards midspan. The light one is on whichever side is worse. */
export function truckMoment(L: Operand, x: Operand): Formula {
  const beyond = f`${L} - ${x}`;
  const heavy = f`${HEAVY} * ${x} * (${beyond} + max(0, ${beyond} - ${REAR}))`;
  return f`(${heavy} + ${LIGHT} * max(0, ${x} * (${beyond} - ${WHOLE}), (${x} - ${FRONT}) * ${beyond})) / ${L}`;
}

/** The greatest moment anywhere in a span of up to 10 m, on which the light axle plays no part. */
export function truckMomentOnShortSpan(L: Operand): Formula {
  return f`${HEAVY} * max(${L} / 4, max(0, ${L} - ${REAR} / 2)^2 / (2 * ${L}))`;
}

/** The midspan deflection times EI, with the axles at these distances from midspan, in m. */
export function truckDeflection(L: Operand, offsets: readonly [heavy: number, heavy: number, light: number]): Formula {
  const axles = offsets.map((offset, i) => {
    const a = f`max(0, ${L} / 2 - ${literal(offset, 'm')})`;
    return f`${i < 2 ? HEAVY : LIGHT} * ${a} * (3 * ${L}^2 - 4 * ${a}^2)`;
  });
  return f`${sum(axles)} / 48`;
}

export function uniformMoment(w: Operand, x: Operand, L: Operand): Formula {
  return f`${w} * ${x} * (${L} - ${x}) / 2`;
}

/** At midspan. */
export function uniformDeflection(w: Operand, L: Operand, E: Operand, I: Operand): Formula {
  return f`5 * ${w} * ${L}^4 / (384 * ${E} * ${I})`;
}

export type Quadrature = readonly (readonly [place: number, weight: number])[];

/** Gauss-Legendre points on (0, 1): exact for a polynomial of degree 2 × count - 1. */
export function gauss(count: number): Quadrature {
  return Array.from({ length: count }, (_, i) => {
    let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let pass = 0; pass < 8; pass++) {
      let [value, before] = [1, 0];
      for (let n = 1; n <= count; n++) [value, before] = [((2 * n - 1) * x * value - (n - 1) * before) / n, value];
      slope = (count * (x * value - before)) / (x * x - 1);
      x -= value / slope;
    }
    return [(1 - x) / 2, 1 / ((1 - x * x) * slope * slope)];
  });
}

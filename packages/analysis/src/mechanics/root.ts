/** A root between two places where `f` differs in sign: false position (Illinois), with every third step a halving. */
export function rootBetween(f: (x: number) => number, from: number, to: number, tolerance: number): number {
  let [a, b, fa, fb] = [from, to, f(from), f(to)];
  if (Math.abs(fa) <= tolerance) return a;
  for (let step = 1; step < 200 && Math.abs(fb) > tolerance && Math.abs(b - a) > 1e-15; step++) {
    const x = step % 3 === 0 ? (a + b) / 2 : (a * fb - b * fa) / (fb - fa);
    const fx = f(x);
    if (fx * fb < 0) [a, fa] = [b, fb];
    else fa /= 2;
    [b, fb] = [x, fx];
  }
  return b;
}

import { f, fill, sum, text, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';

/** A prism: its section in the x–z plane, with the place of its centroid. */
export interface Block extends Readonly<Record<'area' | 'x' | 'z', Operand>> {
  readonly name: Text;
}

/** A weight, its moment about x = 0, and its moment about z = 0 as if it acted along x. */
export type Mass = Readonly<Record<'W' | 'Wx' | 'Wz', Quantity>>;

const label = {
  W: text('Weight: {name}', 'Berat: {name}'),
  x: text('Lever arm: {name}', 'Lengan: {name}'),
  z: text('Height of the centroid: {name}', 'Tinggi titik berat: {name}'),
  Wx: text('Weight times lever arm: {name}', 'Berat kali lengan: {name}'),
  Wz: text('Weight times height: {name}', 'Berat kali tinggi: {name}'),
};

/** `perArea` is the unit weight times the breadth across. The steps are `W_<id>` and so on. */
export function weigh(s: Sheet, id: string, name: Text, perArea: Operand, blocks: readonly Block[]): Mass {
  const parts = blocks.map((block, i) => {
    const mark = `${id}${i + 1}`;
    const of = (template: Text): Text => fill(template, { name: block.name });
    return {
      W: s.step(`W_${mark}`, 'kN', of(label.W))`${perArea} * ${block.area}`,
      x: s.step(`x_${mark}`, 'm', of(label.x))`${block.x}`,
      z: s.step(`z_${mark}`, 'm', of(label.z))`${block.z}`,
    };
  });
  return {
    W: s.step(`W_${id}`, 'kN', fill(label.W, { name }))`${sum(parts.map(({ W }) => W))}`,
    Wx: s.step(`Sigma Wx_${id}`, 'kNm', fill(label.Wx, { name }))`${sum(parts.map(({ W, x }) => f`${W} * ${x}`))}`,
    Wz: s.step(`Sigma Wz_${id}`, 'kNm', fill(label.Wz, { name }))`${sum(parts.map(({ W, z }) => f`${W} * ${z}`))}`,
  };
}

import { text, valueIn } from '@bentang/sheet';
import type { Material, Physical } from '../physical';
import { instanced, ORIGIN } from '../physical/members';
import { body, centred, rectangle, vector } from '../physical/solids';
import type { Scene } from '../scene';
import type { FrameInputs } from './inputs';

const DRAWN = text(
  'A member is drawn as a rectangle of its area and its Iz. Its unit weight tells steel from concrete.',
  'Batang digambar sebagai persegi panjang dengan luas dan Iz yang sama. Berat isinya membedakan baja dari beton.',
);

/** From the unit weight, in kN/m³. */
const tradeOf = (weight: number): Material['trade'] =>
  weight >= 70 && weight <= 85 ? 'steel' : weight >= 18 && weight <= 30 ? 'concrete' : 'other';

export function physicalOf({ members, sections }: FrameInputs, { points, bars }: Scene): Physical {
  const byName = new Map(sections.map((section) => [section.name, section]));
  const place = ([x = 0, y = 0, z = 0]: readonly number[] = []): Record<'x' | 'y' | 'z', number> => ({ x, y, z });
  const placed = bars.flatMap(({ name, from, to, axis, up }, i) => {
    const section = byName.get(members[i]?.section ?? '');
    return section
      ? {
          name,
          section,
          up: place(up),
          from: place(axis?.from ?? points[from]?.at),
          to: place(axis?.to ?? points[to]?.at),
        }
      : [];
  });
  const parts = instanced(
    placed,
    ({ section, up }) => `${section.name} ${up.x} ${up.y} ${up.z}`,
    ({ section: { name, A, Iz, unitWeight }, up }, to) => {
      const area = A.base / 1e6;
      // A bar whose Iz was only a placeholder still gets proportions that can be seen.
      const depth = Math.min(
        8 * Math.sqrt(area),
        Math.max(Math.sqrt(area) / 8, Math.sqrt((12 * Iz.base) / A.base) / 1000),
      );
      const solid = {
        profile: rectangle(centred(area / depth), centred(depth)),
        from: ORIGIN,
        to,
        up: vector(up.x, up.y, up.z),
        area,
      };
      return { name: text(name), body: body('member', { trade: tradeOf(valueIn(unitWeight)), grade: '' }, solid) };
    },
  );
  return { notes: [DRAWN], parts };
}

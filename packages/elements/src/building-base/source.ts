import { CalculationProblem, f, fill, sum, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import type { buildingLoads } from '@bentang/standards';
import type { Building } from '../building';
import { under, unfactored } from '../building/effects';
import { sameName } from '../building/grid';
import type { Force } from '../building/members/loaded';
import { components, type Component } from '../substructure/actions';
import type { BaseInputs, BaseLoad } from './inputs';

const label = {
  unknown: text(
    'The building has no column or wall named "{name}". Name one, such as {example}.',
    'Gedung tidak memiliki kolom atau dinding bernama "{name}". Sebutkan satu, misalnya {example}.',
  ),
};

export interface Source extends Readonly<Record<'x' | 'y', Quantity>> {
  readonly shaking: buildingLoads.Shaking;
  /** At the top of the cap. Undefined where there is none. */
  force(s: Sheet, load: BaseLoad, component: Component): Operand | undefined;
}

function linkedSource({ analysis, members }: Building, name: string): Source {
  const all = [...members.columns.flat(), ...members.walls.flat()].filter(({ part }) => part.level.storey === 1);
  const found = all.find(({ part }) => sameName(part.stem, name) || sameName(part.name, name));
  if (!found)
    throw new CalculationProblem({
      path: 'source.member',
      message: fill(label.unknown, { name, example: all[0]?.part.stem ?? '' }),
    });
  const { part, foot } = found;
  const { sections, shaking, earthquake } = analysis;
  const isTurned = 'row' in part && part.row.along.option === 'y';
  const [long, thick] =
    'row' in part
      ? [part.row.length, sections.wall(part).t]
      : [sections.column(part).along.x.side, sections.column(part).along.y.side];
  const forces: Record<Component, Force> = isTurned
    ? { P: 'Pu', Tx: 'Vy', Ty: 'Vx', Mx: 'My', My: 'Mx' }
    : { P: 'Pu', Tx: 'Vx', Ty: 'Vy', Mx: 'Mx', My: 'My' };
  return {
    shaking,
    ...(isTurned ? { x: thick, y: long } : { x: long, y: thick }),
    force(s, load, component) {
      const effect = foot.effects[forces[component]];
      if (under(effect, load) === 0) return undefined;
      // An upright member's moment about its local y turns against the force along y. Lateral effects are magnitudes.
      const isAgainst = component === 'My' && !/^[WE]/.test(load);
      return unfactored(s, components[component], isAgainst ? effect.map((value) => -value) : effect, load, [
        earthquake.x.Vd,
        earthquake.y.Vd,
      ]);
    },
  };
}

export function sourceOf(source: BaseInputs['source']): Source {
  if (source.from === 'building') return linkedSource(source.building, source.member);
  const { x, y, rho, site, loads } = source;
  return {
    ...{ x, y, shaking: { SDS: site.spectrum.SDS, horizontal: { x: rho, y: rho } } },
    force(_, load, component) {
      const terms = loads
        .filter((row) => row.load.option === load && row[component].base !== 0)
        .map((row) => row[component]);
      if (terms.length === 0) return undefined;
      return /^[WE]/.test(load) && component === 'P' ? f`abs(${sum(terms)})` : sum(terms);
    },
  };
}

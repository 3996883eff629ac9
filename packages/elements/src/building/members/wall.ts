import { f, text, type JudgedCase, type Quantity, type Sheet } from '@bentang/sheet';
import { buildingConcrete as rules } from '@bentang/standards';
import { checkEach, type Force, type Loaded } from './loaded';
import { wallStrength, type WallSection } from './wall-section';

/** One storey of a wall with its forces, from a building or typed. `hw` is the height of the whole wall. */
export interface Wall extends Readonly<Record<'lw' | 'hw' | 'hu', Quantity>> {
  cases(forces: readonly Force[], state?: 'design' | 'earthquake' | 'every'): readonly Loaded[];
}

export const wallTopics = {
  axial: text('Axial force', 'Gaya aksial'),
  interaction: text('Axial force and bending', 'Gaya aksial dan lentur'),
  shear: text('Shear', 'Geser'),
};

const label = { N: text('Size of the axial force', 'Besar gaya aksial') };

export function checkWalls(sheet: Sheet, section: WallSection, walls: readonly Wall[]): (readonly JudgedCase[])[] {
  const { t, fc, fy, shearFactor } = section;
  const isCompared = shearFactor.option === 'compared';
  return [
    checkEach(
      sheet,
      'axial',
      wallTopics.axial,
      walls,
      (wall) => wall.cases([]),
      (s, loaded, { lw }) => {
        const Pu = loaded.force(s, 'Pu');
        const capacity = wallStrength(s, section, lw).axial(s)[Pu.base < 0 ? 'tension' : 'compression'];
        return { provision: rules.provisions.axial, demand: s.step('N_u', 'kN', label.N)`abs(${Pu})`, capacity };
      },
    ),
    checkEach(
      sheet,
      'interaction',
      wallTopics.interaction,
      walls,
      (wall) => wall.cases(['Mx']),
      (s, loaded, { lw }) => ({
        provision: rules.provisions.flexure,
        demand: loaded.force(s, 'Mx'),
        capacity: wallStrength(s, section, lw).design(s, loaded.force(s, 'Pu')),
      }),
    ),
    checkEach(
      sheet,
      'shear',
      wallTopics.shear,
      walls,
      (wall) => wall.cases(['Vx'], isCompared ? 'every' : 'design'),
      (s, loaded, { lw, hw }) => {
        const Vu = loaded.force(s, 'Vx');
        const rho = rules.curtainRatio(s, 'rho_t', { bar: section.horizontal, spacing: section.horizontalSpacing, t });
        const { Vn } = rules.wallShear(s, { t, lw, hw, fc, fy, rho });
        const state = isCompared ? wallStrength(s, section, lw).nominal(s, loaded.force(s, 'Pu')) : undefined;
        const outlasts = state && f`${Vn} * ${loaded.force(s, 'Mx')} > ${Vu} * ${state.Mn}`;
        return {
          provision: rules.provisions.wallShear,
          demand: Vu,
          capacity: rules.designWallShear(s.given(shearFactor), Vn, outlasts),
        };
      },
    ),
  ];
}

import { f, fill, text, type Case, type Operand, type Provision, type Sheet } from '@bentang/sheet';
import { loads2016, railway } from '@bentang/standards';
import type { DesignBasis } from '../design-basis';
import type { Action, Load } from './actions';

/** Allowable loads and factors of safety go with `service` and `earthquake`, whose permanent loads are unfactored. */
export type State = 'service' | 'earthquake' | 'ultimate';

export interface Combination extends Case {
  readonly state: State;
  readonly hasEarthquake: boolean;
  readonly provision: Provision;
  /** On a load that worsens the effect, or relieves it. Undefined where the load is left out. */
  factor(load: Load, isAdverse: boolean): Operand | 1 | undefined;
  /** The superstructure is not there yet. */
  readonly lacksDeck?: boolean;
}

/** What settles the combinations. */
export interface Combining {
  readonly basis: DesignBasis;
  /** Traffic on a steel box girder has a greater factor. */
  readonly steelBox?: boolean;
  /** A railway also takes wind with its trains at full strength. */
  readonly rail?: boolean;
  /** The combinations of another edition, or of a building. */
  readonly instead?: (s: Sheet) => Combination[];
  /** An abutment that is backfilled before its deck is placed. */
  readonly isFilledFirst?: boolean;
}

const label = {
  direction: text('{name}, earthquake along {axis}', '{name}, gempa arah {axis}'),
  trainWind: text('Kuat I with wind', 'Kuat I dengan angin'),
  early: text('Backfilled, before the deck', 'Sudah ditimbun, sebelum bangunan atas'),
  working: text('{name}, unfactored', '{name}, beban kerja'),
};

export const isPermanent = (load: Load): load is loads2016.PermanentLoad => load in loads2016.permanentFactors;

const table = loads2016.combinations;
const WITH_UPLIFT: readonly loads2016.Combination[] = [table['kuat-3'], table['layan-4']];

function withTrainWind(s: Sheet, strength: Combination): Combination {
  return {
    ...strength,
    label: label.trainWind,
    provision: railway.provisions.combinations,
    factor(load, isAdverse) {
      if (!isAdverse || (load !== 'EWs' && load !== 'EWL')) return strength.factor(load, isAdverse);
      const gamma = s.factor(railway.loadFactors.wind);
      return load === 'EWL' ? gamma : f`0.3 * ${gamma}`;
    },
  };
}

/** Those of SNI 1725:2016 that these actions call for, whichever edition gave the loads. */
export function combinationsOf(s: Sheet, combining: Combining, actions: readonly Action[]): Combination[] {
  const { basis, steelBox, rail, isFilledFirst, instead } = combining;
  if (instead) return instead(s);
  const settings = { ...basis.combinations, steelBox };
  const has = (...loads: Load[]): boolean => actions.some(({ load }) => loads.includes(load));
  const from = (row: loads2016.Combination, state: State, axis?: 'x' | 'y'): Combination => {
    const name = axis ? fill(label.direction, { name: row.name, axis }) : row.name;
    return {
      label: state === 'earthquake' ? fill(label.working, { name }) : name,
      state,
      hasEarthquake: axis !== undefined,
      provision: loads2016.provisions.combinationRules,
      factor(load, isAdverse) {
        if (isPermanent(load)) {
          if (state !== 'ultimate') return 1;
          return loads2016.permanentFactor(s, settings, row, load, isAdverse ? 'max' : 'min') ?? 1;
        }
        if (!isAdverse) return undefined;
        if (load === 'EQX' || load === 'EQY') return axis && ((load === 'EQX') === (axis === 'x') ? 1 : f`0.3`);
        if (load === 'uplift') return WITH_UPLIFT.includes(row) ? this.factor('EWs', true) : undefined;
        return loads2016.transientFactor(s, settings, row, load);
      },
    };
  };
  const axes = (['x', 'y'] as const).filter((axis) => has(axis === 'x' ? 'EQX' : 'EQY'));
  return [
    ...loads2016.serviceCombinations.map((row) => from(row, 'service')),
    ...(isFilledFirst ? [{ ...from(table['layan-1'], 'service'), label: label.early, lacksDeck: true }] : []),
    ...axes.map((axis) => from(table['ekstrem-1'], 'earthquake', axis)),
    ...loads2016.ultimateCombinations.filter(({ state }) => state === 'strength').map((row) => from(row, 'ultimate')),
    ...(rail ? [withTrainWind(s, from(table['kuat-1'], 'ultimate'))] : []),
    ...axes.map((axis) => from(table['ekstrem-1'], 'ultimate', axis)),
    ...(has('TC', 'EU') ? [from(table['ekstrem-2'], 'ultimate')] : []),
  ];
}

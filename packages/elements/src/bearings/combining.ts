import { f, type Sheet } from '@bentang/sheet';
import type { DeckLoad } from '@bentang/standards';
import type { DesignBasis } from '../design-basis';
import type { RoadLoads } from '../road-loads';
import { isPermanent, type Combination, type Combining } from '../substructure/combinations';
import { combinationsOf, type Combination as Row, type LoadFactor } from '../truss/combinations';

const CLASSES: readonly DeckLoad[] = ['steel', 'precast', 'cast-in-place', 'MA'];

/** RSNI T-02-2005 takes shrinkage and settlement unfactored, and friction at 1.3. */
function from2005(row: Row, state: 'ultimate' | 'service', axis?: 'x' | 'y'): Combination {
  const read = (factor?: LoadFactor): ReturnType<Combination['factor']> => factor && (factor.written ?? 1);
  return {
    ...{ state, label: row.name, provision: row.provision, hasEarthquake: axis !== undefined },
    factor(load, isAdverse) {
      if (isPermanent(load))
        return read(row.permanent[CLASSES.findIndex((each) => each === load)]?.[isAdverse ? 'max' : 'min']) ?? 1;
      if (!isAdverse) return undefined;
      if (load === 'EQX' || load === 'EQY')
        return (load === 'EQX') === (axis === 'x') ? read(row.EQ) : row.EQ?.written && f`0.3 * ${row.EQ.written}`;
      if (load === 'BF') return state === 'ultimate' ? f`1.3` : 1;
      if (load === 'ES') return 1;
      return load === 'traffic' || load === 'EWs' || load === 'EWL'
        ? read(row[load])
        : load === 'EUn'
          ? read(row.ET)
          : undefined;
    },
  };
}

function rowsOf(s: Sheet, loads: RoadLoads): Combination[] {
  const { ultimate, service } = combinationsOf(s, loads, CLASSES);
  return [
    ...service.map((row) => from2005(row, 'service')),
    ...ultimate.flatMap((row) =>
      row.EQ ? (['x', 'y'] as const).map((axis) => from2005(row, 'ultimate', axis)) : [from2005(row, 'ultimate')],
    ),
  ];
}

/** A road's girders and bearings keep to the edition that gave its loads. A railway's follow SNI 1725:2016. */
export function combiningFor(basis: DesignBasis, road: RoadLoads | undefined, steelBox: boolean): Combining {
  return { basis, steelBox, rail: !road, instead: road?.settings2005 && ((s) => rowsOf(s, road)) };
}

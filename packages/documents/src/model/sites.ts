import type { Vector } from '@bentang/elements/physical';
import { carriersOf, layoutsOf, originAt, type Built, type Layout } from './bridges';
import { plus } from './geometry';

export type Zone = 'superstructure' | 'support' | 'approach' | 'alone';

/** One place where an element is built, about the origin of the element `root`. */
export interface Site {
  /** Tells it from the element's other sites, whatever their sizes. */
  readonly key: string;
  readonly root: string;
  readonly zone: Zone;
  readonly at: Vector;
  /** By half a turn in plan. */
  readonly isTurned: boolean;
  /** Of the span that it lies in. */
  readonly length?: number;
  /** Among the supports of its bridge, from 1. */
  readonly station?: number;
}

/** In m, from the last bearings to the road where no abutment says. */
const SET_BACK = 0.5;

export const pointAt = ({ at, isTurned }: Pick<Site, 'at' | 'isTurned'>, [x, y, z]: Vector): Vector =>
  plus(at, isTurned ? [-x, -y, z] : [x, y, z]);

const alone = (root: string): Site => ({ key: '', root, zone: 'alone', at: [0, 0, 0], isTurned: false });

/** Gives the sites of any element. One whose place is taken has none. */
export function siteFinder(all: readonly Built[]): (id: string) => Site[] {
  const byId = new Map(all.map((each) => [each.id, each]));
  const [carriers, layouts] = [carriersOf(all), layoutsOf(all)];

  /** A bridge that shares a pier with another starts where that one ends. */
  function originOf(layout: Layout, passed: readonly Layout[] = []): Site {
    for (const before of layouts.values()) {
      const station = before.stations.find(({ support }) => support?.next === layout.id);
      if (!station?.support || passed.includes(before)) continue;
      const origin = originOf(before, [...passed, layout]);
      const shift: Vector = [
        station.row.x + 2 * station.support.seat[0],
        0,
        station.row.seat - (layout.rows[0]?.seat ?? 0),
      ];
      return { ...origin, key: `${layout.id} `, at: plus(origin.at, shift) };
    }
    return alone(layout.id);
  }

  function within(layout: Layout, key: string, zone: Zone, at: Vector, more?: Partial<Site>): Site {
    const origin = originOf(layout);
    return { ...origin, key: origin.key + key, zone, at: plus(origin.at, at), ...more };
  }

  function approaches(layout: Layout, shift: Vector): Site[] {
    const follows = originOf(layout).root !== layout.id;
    return [...layout.stations.slice(0, follows ? 0 : 1), ...layout.stations.slice(-1)].flatMap((station) => {
      const { key, row, isTurned, support } = station;
      if (support?.next) return [];
      const road = support?.road
        ? pointAt({ at: originAt(station, support), isTurned }, support.road)
        : pointAt({ at: [row.x, 0, layout.surface], isTurned }, [-SET_BACK, 0, 0]);
      return within(layout, key, 'approach', pointAt({ at: road, isTurned }, shift), { isTurned });
    });
  }

  function sitesOf(id: string): Site[] {
    const element = byId.get(id);
    if (!element) return [];
    const { stands, bridge } = element.physical;
    const own = layouts.get(id);
    if (own)
      return own.starts.map((x, i) => within(own, String(i + 1), 'superstructure', [x, 0, 0], { length: own.length }));
    // Another kind of superstructure on the same deck is an alternative.
    if (bridge && carriers.get(bridge.id)?.kind !== element.kind) return [];
    if (!stands) return [alone(id)];
    if (stands.on === 'element')
      return sitesOf(stands.element).map((site) => ({ ...site, at: pointAt(site, stands.at ?? [0, 0, 0]) }));

    const layout = stands.bridge === undefined ? [...layouts.values()][0] : layouts.get(stands.bridge);
    if (!layout) return [alone(id)];
    switch (stands.on) {
      case 'bearings':
        return layout.rows
          .filter(({ bearing }) => bearing === id)
          .flatMap(({ key, x, soffit, across }) =>
            across.map((y, i) => within(layout, `${key}.${i + 1}`, 'superstructure', [x, y, soffit])),
          );
      case 'seats':
        return layout.rows.map(({ key, x, seat }) => within(layout, key, 'superstructure', [x, 0, seat]));
      case 'support':
        return layout.stations.flatMap((station, i) =>
          station.support?.id === id
            ? within(layout, station.key, 'support', originAt(station, station.support), {
                isTurned: station.isTurned,
                station: i + 1,
              })
            : [],
        );
      case 'approach': {
        const most = (size: 'reach' | 'depth'): number =>
          Math.max(...all.map(({ physical: { stands } }) => (stands?.on === 'approach' ? (stands[size] ?? 0) : 0)));
        const shift: Vector = stands.reach
          ? [0, 0, 0]
          : [-most('reach'), 0, stands.depth === undefined ? -most('depth') : 0];
        const { root } = originOf(layout);
        return [...layouts.values()]
          .filter((each) => (stands.bridge ? each === layout : originOf(each).root === root))
          .flatMap((each) => approaches(each, shift));
      }
    }
  }
  return sitesOf;
}

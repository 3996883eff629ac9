import { f, fill, literal, remembered, text, type Case, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import type { Position } from '../road-loads';
import { positionNames } from '../superstructure';
import { ends, type End } from './courses';
import type { Distance } from './paths';

const label = {
  case: text('x = {x} m'),
  section: text('At x = {x} m', 'Pada x = {x} m'),
  placed: text('{position}, at x = {x} m', '{position}, pada x = {x} m'),
  x: text('From the left support', 'Dari tumpuan kiri'),
  near: text('From the nearer support', 'Dari tumpuan terdekat'),
};

const DIVISIONS = 20;

export interface Station extends Case {
  /** Starts the id of each step that is written for it. */
  readonly id: string;
  /** In mm: from the left support, and from the nearer one. */
  readonly x: number;
  readonly near: number;
  readonly side: 'left' | 'right';
  readonly formula: Formula;
}

/** A value at any station. It is worked out once untraced, and written down once if a traced check asks for it. */
export type AlongSpan<T> = (s: Sheet, station: Station) => T;

/** What the steps at a station belong to: a part of the precast girder's work, or of that in one position. */
type Scope = string | readonly [position: Position, part: string];

export type Place = Readonly<Record<'x' | 'near', Quantity>>;

export class Stations {
  /** Every twentieth of the span. */
  readonly regular: readonly Station[];
  readonly support: Station;
  readonly midspan: Station;
  readonly place: AlongSpan<Place>;
  readonly untraced: Sheet;

  constructor(
    private readonly root: Sheet,
    private readonly L: Quantity,
  ) {
    this.untraced = root.untraced();
    const part = (i: number, id = `at-${(100 * i) / DIVISIONS}`): Station =>
      this.station(id, (L.base * i) / DIVISIONS, f`${literal(i / DIVISIONS)} * ${L}`);
    this.support = part(0, 'support');
    this.midspan = part(DIVISIONS / 2, 'midspan');
    this.regular = Array.from({ length: DIVISIONS + 1 }, (_, i) =>
      i === 0 ? this.support : 2 * i === DIVISIONS ? this.midspan : part(i),
    );
    this.place = this.along('', (s, { formula }) => {
      const x = s.step('x', 'm', label.x)`${formula}`;
      return { x, near: s.step('x_s', 'm', label.near)`min(${x}, ${L} - ${x})` };
    });
  }

  /** The two stations at a length from each support. */
  pair(id: string, length: Quantity): Station[] {
    return ends.map((end) => this.from(end, id, { traced: length, plain: length.base }));
  }

  from(end: End, id: string, { traced, plain }: Distance): Station {
    const { L } = this;
    return this.at(
      `${id}-${end}`,
      end === 'left' ? { traced, plain } : { traced: f`${L} - ${traced}`, plain: L.base - plain },
    );
  }

  at(id: string, { traced, plain }: Distance): Station {
    return this.station(id, plain, f`${traced}`);
  }

  /** The regular stations and more, in order. Of two in one place, the first listed stays. */
  with(...more: readonly Station[]): Station[] {
    const byPlace = new Map<number, Station>();
    for (const station of [...this.regular, ...more]) remembered(byPlace, Math.round(1000 * station.x), () => station);
    return [...byPlace.values()].sort((a, b) => a.x - b.x);
  }

  /** What is `symmetric` is worked out for one half of the span only. */
  along<T>(scope: Scope, calculate: (s: Sheet, station: Station) => T, symmetric = false): AlongSpan<T> {
    const traced = new Map<Station, T>();
    const plain = new Map<Station | number, T>();
    return (s, station) => {
      if (!s.tracing)
        return remembered(plain, symmetric ? Math.round(1000 * station.near) : station, () =>
          calculate(this.untraced, station),
        );
      return remembered(traced, station, () => {
        const [position, part] = typeof scope === 'string' ? [undefined, scope] : scope;
        const x = station.x / 1000;
        const section = position
          ? this.root.section(`${station.id}.${position}`, fill(label.placed, { position: positionNames[position], x }))
          : this.root.section(station.id, fill(label.section, { x }));
        return calculate(part ? section.scope(part) : section, station);
      });
    };
  }

  private station(id: string, x: number, formula: Formula): Station {
    const L = this.L.base;
    return {
      id,
      x,
      formula,
      near: Math.min(x, L - x),
      side: x <= L / 2 ? 'left' : 'right',
      label: fill(label.case, { x: x / 1000 }),
    };
  }
}

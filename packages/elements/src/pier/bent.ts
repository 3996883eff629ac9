import { Frame, type FrameLoad, type FrameModel } from '@bentang/analysis';
import { text, valueIn, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import type { SeatedLine } from '../substructure/deck';
import type { Shares } from '../substructure/shares';
import type { Pier } from './shape';

// The head and its columns as a plane frame across the bridge, in kN and m.

type Cause = keyof Shares;
/** One force for a unit of each cause, with Ty and My acting at the middle of the head. */
export type Coefficients = Readonly<Record<Cause, number>>;
type Foot = Readonly<Record<'P' | 'Ty' | 'My', number>>;

const label = {
  method: text(
    'The head and its columns as a plane frame with fixed feet, loaded through the bearings',
    'Kepala pilar dan kolomnya sebagai portal bidang berkaki jepit, dibebani melalui perletakan',
  ),
  causes: {
    deck: text('For each kN from the deck', 'Untuk tiap kN dari bangunan atas'),
    own: text('For each kN of the pier', 'Untuk tiap kN berat pilar'),
    Ty: text('For each kN along y', 'Untuk tiap kN arah y'),
    My: text('For each kNm along y', 'Untuk tiap kNm arah y'),
  } satisfies Record<Cause, Text>,
};

const each = <T>(value: (cause: Cause) => T): Record<Cause, T> => ({
  deck: value('deck'),
  own: value('own'),
  Ty: value('Ty'),
  My: value('My'),
});
const metres = (length: Quantity): number => valueIn(length, 'm');

export class Bent {
  /** The y of each bearing. */
  readonly bearings: readonly number[];
  /** From the feet to the middle of the head. */
  readonly height: number;
  private readonly places: SeatedLine['places'];
  private readonly half: number;
  private readonly columns: readonly number[];
  private readonly feet: Readonly<Record<Cause, readonly Foot[]>>;
  private readonly facts: readonly Quantity[];

  constructor(pier: Pier, { bearings, spacing, places }: SeatedLine) {
    const { given, column, headDepth, web } = pier;
    const n = bearings.base;
    // A single bearing passes its moment down over its own width.
    const even = n > 1 ? Array.from({ length: n }, (_, i) => (i - (n - 1) / 2) * metres(spacing)) : [-0.25, 0.25];
    this.bearings = places?.map(({ y }) => y) ?? even;
    this.places = places;
    this.height = metres(given.stem.height) + metres(headDepth) / 2;
    this.half = metres(given.head.length) / 2;
    this.columns = pier.columns.map(({ y }) => metres(y));
    this.facts = [
      bearings,
      spacing,
      given.head.length,
      given.stem.count,
      given.stem.spacing,
      given.stem.height,
      headDepth,
      web,
      column.I.y,
      column.Ag,
    ];
    this.feet = this.columns.length > 1 ? this.solve(pier) : this.alone();
  }

  /** What a column puts on the base slab, with its moment taken `above` its foot. */
  foot(index: number, force: keyof Foot, above = 0): Coefficients {
    return each((cause) => {
      const { P = NaN, Ty = NaN, My = NaN } = this.feet[cause][index] ?? {};
      return { P, Ty, My: My - Ty * above }[force];
    });
  }

  /** The sagging moment in the head at `y`, or the shear just before it, from all that lies before it. */
  head(y: number, effect: 'M' | 'V'): Coefficients {
    const lever = (at: number): number => (at < y ? (effect === 'M' ? y - at : 1) : 0);
    const reach = y + this.half;
    return each((cause) => {
      const held = this.feet[cause].map(({ P, Ty, My }, i) => {
        const at = this.columns[i] ?? NaN;
        return P * lever(at) - (effect === 'M' && at < y ? My - Ty * this.height : 0);
      });
      const laid = this.bearings.map((at) => -this.onBearing(cause, at) * lever(at));
      const spread = cause === 'own' ? (reach / (2 * this.half)) * (effect === 'M' ? reach / 2 : 1) : 0;
      return [...held, ...laid].reduce((all, term) => all + term, -spread);
    });
  }

  /** As steps, for actions about a point `below` the middle of the head. `where` is what else the force rests on. */
  shares(
    s: Sheet,
    found: Coefficients,
    effect: 'force' | 'moment',
    below = 0,
    where: readonly Quantity[] = [],
  ): Shares {
    return each((cause) => {
      const unit = cause === 'My' ? (effect === 'moment' ? '-' : '1/m') : effect === 'moment' ? 'm' : '-';
      const value = cause === 'Ty' ? found.Ty - below * found.My : found[cause];
      const how = { method: 'pier-frame', description: label.method, inputs: [...this.facts, ...where] };
      return s.solved(`c_${cause}`, unit, label.causes[cause], { ...how, value, scale: 100 });
    });
  }

  private onBearing(cause: Cause, y: number): number {
    if (cause === 'deck') return 1 / this.bearings.length;
    if (cause !== 'My') return 0;
    return (
      this.places?.find((each) => each.y === y)?.perMoment ?? y / this.bearings.reduce((all, at) => all + at ** 2, 0)
    );
  }

  private alone(): Record<Cause, Foot[]> {
    const pressed = [{ P: 1, Ty: 0, My: 0 }];
    return { deck: pressed, own: pressed, Ty: [{ P: 0, Ty: 1, My: this.height }], My: [{ P: 0, Ty: 0, My: 1 }] };
  }

  private solve({ column, headDepth, web }: Pier): Record<Cause, Foot[]> {
    const stops = [-this.half, ...this.columns, this.half];
    const section = (A: number, I: number): Omit<FrameModel['members'][number], 'id' | 'from' | 'to'> => ({
      E: 25e6,
      G: 1e7,
      A,
      Iy: I,
      Iz: I,
      J: I,
    });
    const beam = section(metres(web) * metres(headDepth), (metres(web) * metres(headDepth) ** 3) / 12);
    const post = section(valueIn(column.Ag, 'm2'), valueIn(column.I.y, 'm4'));
    const frame = new Frame({
      nodes: [
        ...stops.map((x, i) => ({ id: `top${i}`, x, y: 0, z: this.height })),
        ...this.columns.map((x, i) => ({ id: `foot${i}`, x, y: 0, z: 0 })),
      ],
      members: [
        ...stops.slice(1).map((_, i) => ({ id: `beam${i}`, from: `top${i}`, to: `top${i + 1}`, ...beam })),
        ...this.columns.map((_, i) => ({ id: `column${i}`, from: `foot${i}`, to: `top${i + 1}`, ...post })),
      ],
      supports: this.columns.map((_, i) => ({ node: `foot${i}`, fixed: ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] })),
    });
    const loadsOf = (cause: Cause): FrameLoad[] => {
      if (cause === 'Ty')
        return this.columns.map((_, i) => ({ type: 'nodal', node: `top${i + 1}`, fx: 1 / this.columns.length }));
      if (cause === 'own')
        return stops
          .slice(1)
          .map((_, i) => ({ type: 'distributed', member: `beam${i}`, direction: 'globalZ', w1: -0.5 / this.half }));
      return this.bearings.map((y) => {
        const i = Math.max(
          0,
          stops.findLastIndex((stop, k) => stop <= y && k < stops.length - 1),
        );
        return {
          type: 'point',
          member: `beam${i}`,
          direction: 'globalZ',
          value: -this.onBearing(cause, y),
          at: y - (stops[i] ?? NaN),
        };
      });
    };
    return each((cause) => {
      const solution = frame.solve(loadsOf(cause));
      return this.columns.map((_, i) => {
        const { fx, fz, my } = solution.reaction(`foot${i}`);
        return { P: fz, Ty: -fx, My: -my };
      });
    });
  }
}

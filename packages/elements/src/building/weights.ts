import { fill, sum, text, valueIn, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { buildingSeismic as code } from '@bentang/standards';
import { tidy } from './effects';
import type { Gravity } from './gravity';
import { metres, type Axis, type Level } from './grid';
import type { Layout, Part } from './layout';

const label = {
  section: text('Seismic weight', 'Berat seismik'),
  z: text('Height of level {storey} above the base', 'Tinggi lantai {storey} dari dasar'),
  w: text('Seismic weight of level {storey}', 'Berat seismik lantai {storey}'),
  W: text('Seismic weight', 'Berat seismik'),
  dead: text('Dead load of the building', 'Beban mati gedung'),
  least: text('Seismic weight by the model’s own loads', 'Berat seismik menurut beban model'),
  stated: text('The stated weight covers the model’s loads', 'Berat yang ditetapkan mencakup beban model'),
  summed: text(
    'The floor, its beams and cladding, and half of the columns and walls below and above it',
    'Lantai, balok dan fasadnya, serta separuh kolom dan dinding di bawah dan di atasnya',
  ),
  model: text('Summed over the model', 'Dijumlahkan dari model'),
};

export interface LevelMass extends Readonly<Record<'w' | 'z', Quantity>> {
  readonly level: Level;
  /** The node at the centre of mass. */
  readonly node: string;
  readonly centre: Readonly<Record<Axis, number>>;
  /** The square of the radius of gyration in plan, in m². */
  readonly spread: number;
  /** In kN: the level's dead load, and its live load. */
  readonly dead: number;
  readonly live: number;
}

export interface Weights extends Readonly<Record<'W' | 'dead', Quantity>> {
  readonly levels: readonly LevelMass[];
}

/** A weight spread over a rectangle whose diagonal is `size`. */
type Lump = Readonly<Record<'weight' | 'x' | 'y' | 'size', number>>;

const total = (lumps: readonly Lump[], term: (lump: Lump) => number = () => 1): number =>
  lumps.reduce((all, lump) => all + lump.weight * term(lump), 0);

const alongPart = ({ from, to }: Part, weight: number, size = Math.hypot(to.x - from.x, to.y - from.y)): Lump => ({
  weight,
  size,
  x: (from.x + to.x) / 2,
  y: (from.y + to.y) / 2,
});

export function weightsOf(sheet: Sheet, layout: Layout, gravity: Gravity): Weights {
  const s = sheet.section('weight', label.section).under(code.provisions.weight);
  const solved = (symbol: string, title: Text, description: Text, value: number): Quantity =>
    s.solved(symbol, 'kN', title, { method: 'building-weights', description, inputs: [], value: tidy(value) });
  const uprights = [...layout.columns, ...layout.walls];
  const beams = [...layout.girders, ...layout.secondaries];
  let [below, modelled]: [Quantity | undefined, number] = [undefined, 0];

  const levels = layout.levels.map((level): LevelMass => {
    const { storey, row } = level;
    const overFloor = (pressure: (load: ReturnType<Gravity['floor']>) => number): Lump[] =>
      level.bays.map(({ from, size, floor }) => ({
        weight: pressure(gravity.floor(floor)) * size.x * size.y,
        ...{ x: from.x + size.x / 2, y: from.y + size.y / 2, size: Math.hypot(size.x, size.y) },
      }));
    const dead = [
      ...overFloor(({ D }) => valueIn(D)),
      ...beams
        .filter((part) => part.level === level)
        .map((part) => alongPart(part, gravity.beam(part).own * part.span)),
      ...uprights
        .filter((part) => part.level === level || part.level.storey === storey + 1)
        .map((part) => alongPart(part, gravity.weight(part) / 2, 'row' in part ? metres(part.row.length) : 0)),
    ];
    const own = [...dead, ...overFloor(({ seismic }) => valueIn(seismic))];
    modelled += total(own);
    const isStated = row.weight.base > 0;
    const lumps = isStated ? overFloor(() => 1) : own;
    const centre = { x: total(lumps, ({ x }) => x) / total(lumps), y: total(lumps, ({ y }) => y) / total(lumps) };
    const title = fill(label.w, { storey });
    const z = (below = s.step(
      `z_${storey}`,
      'm',
      fill(label.z, { storey }),
    )`${sum(below ? [below, row.height] : [row.height])}`);
    return {
      ...{
        level,
        z,
        centre,
        node: `centre/${storey}`,
        dead: total(dead),
        live: total(overFloor(({ L }) => valueIn(L))),
      },
      w: isStated
        ? s.step(`w_${storey}`, 'kN', title)`${row.weight}`
        : solved(`w_${storey}`, title, label.summed, total(own)),
      spread:
        total(lumps, ({ x, y, size }) => (x - centre.x) ** 2 + (y - centre.y) ** 2 + size ** 2 / 12) / total(lumps),
    };
  });

  const W = s.step('W', 'kN', label.W)`${sum(levels.map(({ w }) => w))}`;
  if (layout.levels.some(({ row }) => row.weight.base > 0)) {
    const demand = solved('W_model', label.least, label.model, modelled);
    s.check('stated', label.stated, () => ({ provision: code.provisions.weight, demand, capacity: W }));
  }
  const onBase = uprights
    .filter(({ level }) => level.storey === 1)
    .reduce((all, part) => all + gravity.weight(part) / 2, 0);
  return {
    levels,
    W,
    dead: solved(
      'D',
      label.dead,
      label.model,
      levels.reduce((all, { dead }) => all + dead, onBase),
    ),
  };
}

import type { Train } from '@bentang/analysis';
import { f, fill, greatest, least, literal, sum, text, valueIn } from '@bentang/sheet';
import type { Operand, Problem, Quantity, Sheet, Text } from '@bentang/sheet';
import { railway } from '@bentang/standards';
import { unless } from '../problems';
import type { RailInputs, Vehicle } from './inputs';

const MOST_AXLES = 300;

const label = {
  vehicle: text('Weight of {name}', 'Berat {name}'),
  perMetre: text('Weight of {name} per length', 'Berat {name} per satuan panjang'),
  train: text('Weight of the heaviest formation', 'Berat rangkaian terberat'),
  axle: text('Heaviest axle', 'Gandar terberat'),
  heaviest: text('Weight of the heaviest vehicle', 'Berat sarana terberat'),
  closest: text('Least distance between axles', 'Jarak gandar terdekat'),
  group: text('RM 1921, {n} axles', 'RM 1921, {n} gandar'),
  long: text('RM 1921, long train', 'RM 1921, rangkaian panjang'),
  none: text(
    'There is no train. List a formation, or set a share of RM 1921.',
    'Belum ada kereta. Isi satu rangkaian, atau tetapkan persentase RM 1921.',
  ),
  unknown: text(
    '"{part}" is not a number of one of the vehicles, which are: {names}. Write a formation as "2 Loco + 20 Wagon".',
    '"{part}" bukan jumlah dari salah satu sarana, yaitu: {names}. Tulis rangkaian seperti "2 Lok + 20 Gerbong".',
  ),
  tooLong: text('A formation has at most {most} axles.', 'Satu rangkaian paling banyak memiliki {most} gandar.'),
  twice: text('An earlier vehicle has this name.', 'Nama ini sudah dipakai sarana sebelumnya.'),
  overlap: text(
    'Bogies with these axles must be more than {base} m apart.',
    'Bogie dengan gandar seperti ini harus berjarak lebih dari {base} m.',
  ),
  short: text(
    'The axles span {base} m, so the vehicle must be at least 0.5 m longer than that.',
    'Gandar membentang {base} m, sehingga sarana harus sedikitnya 0,5 m lebih panjang.',
  ),
};

export interface NamedTrain {
  readonly name: Text;
  readonly axles: Train;
}

export interface Trains extends Readonly<Record<'axle' | 'vehicle' | 'closest', Quantity>> {
  /** Of the formations that are listed. */
  readonly weight?: Quantity;
  /** The axles of the heaviest vehicle. */
  readonly heaviest: Train;
  /** All that the axles rest on. */
  readonly sources: readonly Quantity[];
  /** A train of any length is cut to those that can govern on these spans, in m. */
  on(spans: readonly number[]): NamedTrain[];
}

interface Part {
  readonly written: string;
  readonly count: number;
  readonly vehicle?: Vehicle;
}

const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function partsOf(consist: string, vehicles: readonly Vehicle[]): Part[] {
  return consist.split('+').map((piece) => {
    const written = piece.trim();
    const whole = vehicles.find(({ name }) => sameName(name, written));
    if (whole) return { written, count: 1, vehicle: whole };
    const [, count = '', rest = ''] = /^([1-9]\d*)(?:\s*[x×*]\s+|\s*[×*]|\s+)(.+)$/.exec(written) ?? [];
    return { written, count: Number(count), vehicle: vehicles.find(({ name }) => sameName(name, rest)) };
  });
}

const metres = (length: Quantity): number => valueIn(length, 'm');
const bogieBase = ({ axles, wheelbase }: Vehicle): number => (axles.base - 1) * metres(wheelbase);
const wholeBase = (vehicle: Vehicle): number =>
  (vehicle.bogies.base - 1) * metres(vehicle.centres) + bogieBase(vehicle);

/** The axles are centred between the couplers. */
function axlesOf(vehicles: readonly Vehicle[]): Train {
  let reached = 0;
  const axles = vehicles.flatMap((vehicle) => {
    const first = reached + (metres(vehicle.length) - wholeBase(vehicle)) / 2;
    reached += metres(vehicle.length);
    return Array.from({ length: vehicle.bogies.base * vehicle.axles.base }, (_, i) => ({
      load: valueIn(vehicle.axle, 'kN'),
      offset:
        first +
        Math.floor(i / vehicle.axles.base) * metres(vehicle.centres) +
        (i % vehicle.axles.base) * metres(vehicle.wheelbase),
    }));
  });
  return axles.map(({ load, offset }) => ({ load, offset: offset - (axles[0]?.offset ?? 0) }));
}

export function trainProblems({ vehicles, formations, traffic }: RailInputs): Problem[] {
  const names = vehicles.map(({ name }) => name).join(', ');
  return [
    ...(formations.length === 0 && traffic.rm1921.base === 0 ? [{ path: 'formations', message: label.none }] : []),
    ...vehicles.flatMap((vehicle, row) => [
      ...(vehicles.findIndex(({ name }) => sameName(name, vehicle.name)) < row
        ? [{ path: `vehicles.${row}.name`, message: label.twice }]
        : []),
      ...unless(
        vehicle.bogies.base === 1 || metres(vehicle.centres) >= bogieBase(vehicle) + 0.5,
        vehicle.centres,
        label.overlap,
        {
          base: bogieBase(vehicle) + 0.5,
        },
      ),
      ...unless(metres(vehicle.length) >= wholeBase(vehicle) + 0.5, vehicle.length, label.short, {
        base: wholeBase(vehicle),
      }),
    ]),
    ...formations.flatMap(({ consist }, row): Problem[] => {
      const path = `formations.${row}.consist`;
      const parts = partsOf(consist, vehicles);
      const unknown = parts.find(({ vehicle }) => !vehicle);
      if (unknown) return [{ path, message: fill(label.unknown, { part: unknown.written, names }) }];
      const axles = parts.reduce(
        (n, { count, vehicle }) => n + count * (vehicle ? vehicle.bogies.base * vehicle.axles.base : 0),
        0,
      );
      return axles > MOST_AXLES ? [{ path, message: fill(label.tooLong, { most: MOST_AXLES }) }] : [];
    }),
  ];
}

function rm1921(scale: number, spans: readonly number[]): NamedTrain[] {
  const runs = (n: number): number[] => spans.map((_, i) => spans.slice(i, i + n).reduce((a, b) => a + b));
  const lengths = [0, Math.min(...spans), ...[1, 2, 3].map((n) => Math.max(...runs(n)))];
  const long = [railway.rmLocomotive, ...lengths.map((length) => railway.rmTrain(2, length))];
  return [
    ...railway.rmGroups.map((axles) => ({ name: fill(label.group, { n: axles.length }), axles })),
    ...long
      .filter((axles, i) => long.findIndex((other) => other.length === axles.length) === i)
      .map((axles) => ({ name: label.long, axles })),
  ].map(({ name, axles }) => ({ name, axles: axles.map(({ load, offset }) => ({ load: scale * load, offset })) }));
}

export function trainsOf(s: Sheet, { vehicles, formations, traffic }: RailInputs): Trains {
  const consists = formations.map(({ consist }) => ({ name: text(consist), parts: partsOf(consist, vehicles) }));
  const used = vehicles
    .map((vehicle, row) => ({ vehicle, own: s.scope(`vehicle${row + 1}`) }))
    .filter(({ vehicle }) => consists.some(({ parts }) => parts.some((part) => part.vehicle === vehicle)))
    .map(({ vehicle, own }) => {
      const { name, axle, bogies, axles, length } = vehicle;
      const weight = own.step('W', 'kN', fill(label.vehicle, { name }))`${bogies} * ${axles} * ${axle}`;
      void own.step('w', 'kN/m', fill(label.perMetre, { name }))`${weight} / ${length}`;
      return { vehicle, weight };
    });
  const weights = consists.map(({ name, parts }, row) => {
    const terms = parts.flatMap(({ count, vehicle }) =>
      used.filter((each) => each.vehicle === vehicle).map(({ weight }) => f`${literal(count)} * ${weight}`),
    );
    return s.step(`W_${row + 1}`, 'kN', fill(label.vehicle, { name }))`${sum(terms)}`;
  });

  const { rm1921: share } = traffic;
  const ofScheme = (term: Operand): Operand[] => (share.base > 0 ? [term] : []);
  const gaps = used.flatMap(({ vehicle: { length, bogies, centres, axles, wheelbase } }) => [
    f`${length} - (${bogies} - 1) * ${centres} - (${axles} - 1) * ${wheelbase}`,
    ...(axles.base > 1 ? [wheelbase] : []),
    ...(bogies.base > 1 ? [f`${centres} - (${axles} - 1) * ${wheelbase}`] : []),
  ]);
  const scheme = share.base > 0 ? s.under(railway.provisions.longTrain) : s;
  const vehicle = scheme.step(
    'W_v',
    'kN',
    label.heaviest,
  )`${greatest([...used.map(({ weight }) => weight), ...ofScheme(f`${share} * 168[t]`)])}`;
  const heaviest = used.find(({ weight }) => weight.base === vehicle.base);
  const listed = consists.map(({ name, parts }) => ({
    name,
    axles: axlesOf(parts.flatMap(({ count, vehicle }) => (vehicle ? new Array<Vehicle>(count).fill(vehicle) : []))),
  }));
  return {
    vehicle,
    axle: s.step(
      'P',
      'kN',
      label.axle,
    )`${greatest([...used.map((each) => each.vehicle.axle), ...ofScheme(f`${share} * 20[t]`)])}`,
    closest: s.step('s_min', 'm', label.closest)`${least([...gaps, ...ofScheme(f`1.2[m]`)])}`,
    weight: weights.length > 0 ? s.step('W', 'kN', label.train)`${greatest(weights)}` : undefined,
    heaviest: heaviest
      ? axlesOf([heaviest.vehicle])
      : railway.rmLocomotive.map(({ load, offset }) => ({ load: share.base * load, offset })),
    sources: [...weights, vehicle],
    on: (spans) => [...listed, ...(share.base > 0 ? rm1921(share.base, spans) : [])],
  };
}

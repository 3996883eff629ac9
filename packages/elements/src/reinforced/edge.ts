import { f, text, type Formula, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, type Permanent } from '@bentang/standards';
import type { RoadLoads } from '../road-loads';

const label = {
  barrier: text('Moment, barrier', 'Momen, penghalang'),
  MA: text('Moment, footway and all else that is superimposed', 'Momen, trotoar dan beban mati tambahan lain'),
  utilities: text('Moment, utilities within MA', 'Momen, utilitas dalam MA'),
  area: text('Loaded area of footway', 'Luas trotoar yang dibebani'),
  TP: text('Moment, pedestrians', 'Momen, pejalan kaki'),
  leaning: text(
    'Moment, pedestrians on the footway and against the railing',
    'Momen, pejalan kaki di trotoar dan mendorong sandaran',
  ),
};

/** The moment of a unit pressure that lies from `outer` to `inner` of the deck's edge, about a root at `reach`. */
export function pressureMoment(reach: Quantity, outer: Operand, inner: Operand): Formula {
  return f`(max(0, ${reach} - ${outer})^2 - max(0, ${reach} - ${inner})^2) / 2`;
}

export interface EdgeMoments extends Readonly<Record<'TP' | 'leaning', Quantity>> {
  readonly permanent: Permanent;
  readonly utilities?: Quantity;
}

/**
 * What stands on the deck's edge, about a root `reach` from it, on a strip `b` wide. `rail` is the height of the railing
 * above the root, and `surfacing` is any moment of it per width.
 */
export function edgeMoments(
  s: Sheet,
  { deck, rules }: RoadLoads,
  { reach, b }: Record<'reach' | 'b', Quantity>,
  rail: Operand,
  surfacing?: Formula,
): EdgeMoments {
  const { barrier, footway, kerb, walkway } = deck;
  const arm = f`max(0, ${reach} - ${barrier.width} / 2)`;
  const laid = f`${footway.thickness} * ${footway.unitWeight} * ${pressureMoment(reach, barrier.width, kerb)} + ${barrier.services} * ${arm}`;
  const pressure = rules.pedestrianPressure(s, {
    area: s.step('A_TP', 'm2', label.area)`${walkway} * ${b}`,
    width: walkway,
  });
  const TP = s.step(
    'M_TP',
    'kNm',
    label.TP,
  )`${pressure} * ${b} * ${pressureMoment(reach, barrier.width, f`${barrier.width} + ${walkway}`)}`;
  return {
    permanent: [
      [
        barrier.counted.option === 'self-weight' ? 'cast-in-place' : 'MA',
        s.step('M_bar', 'kNm', label.barrier)`${barrier.weight} * ${b} * ${arm}`,
      ],
      ['MA', s.step('M_MA', 'kNm', label.MA)`${surfacing ? f`${laid} + ${surfacing}` : laid} * ${b}`],
    ],
    utilities:
      barrier.utilities.base > 0
        ? s.step('M_ut', 'kNm', label.utilities)`${barrier.utilities} * ${b} * ${arm}`
        : undefined,
    TP,
    leaning: s.step('M_TP,r', 'kNm', label.leaning)`${TP} + ${aashto.pedestrianThrust(s, b)} * ${rail}`,
  };
}

import { FrameError, type FrameFault } from '@bentang/analysis';
import { CalculationProblem, fill, text, type Text } from '@bentang/sheet';
import type { FrameInputs } from './inputs';
import type { RowLoad } from './model';

const PAST = text(
  '{loading} is past buckling, which comes at {factor} times its load.',
  '{loading} melampaui beban tekuk, yang terjadi pada {factor} kali bebannya.',
);
const UNBALANCED = text(
  'Stiffnesses differ too widely for a solution in equilibrium.',
  'Kekakuan terlalu jauh berbeda untuk memperoleh solusi yang setimbang.',
);
const and = (first: Text, en: string, id: string): Text => text(`${first.en} ${en}`, `${first.id} ${id}`);

/** The faults that the tables can cause once they are validated. */
const messages: Partial<Record<FrameFault, Text>> = {
  'too-large': text('The frame is too large to solve.', 'Rangka terlalu besar untuk diselesaikan.'),
  duplicate: text('Node {name} is already in a diaphragm.', 'Titik {name} sudah berada dalam suatu diafragma.'),
  'zero-length': text(
    'Member {member} has no length: its ends are at the same place.',
    'Batang {member} tidak memiliki panjang: kedua ujungnya berimpit.',
  ),
  'offsets-overlap': text(
    'The rigid offsets of member {member} leave none of it flexible.',
    'Ofset kaku batang {member} tidak menyisakan bagian yang lentur.',
  ),
  'off-member': text(
    '{value} m is off member {member}, which is {length} m long.',
    '{value} m berada di luar batang {member}, yang panjangnya {length} m.',
  ),
  'reversed-range': text('The load must end after it starts.', 'Beban harus berakhir setelah titik mulainya.'),
  'spring-on-fixed': text(
    'Node {node} has a spring in {direction}, which its support also fixes.',
    'Titik {node} memiliki pegas pada {direction}, yang juga ditahan tumpuannya.',
  ),
  'settlement-on-free': text(
    'Node {node} settles in {direction}, but no support fixes that.',
    'Titik {node} bergeser pada {direction}, tetapi tidak ada tumpuan yang menahannya.',
  ),
  'diaphragm-fixed': text(
    'Node {node} is in this diaphragm, so it cannot be fixed in {direction}. Use a spring.',
    'Titik {node} berada dalam diafragma ini, sehingga tidak boleh ditahan pada {direction}. Gunakan pegas.',
  ),
  'no-mass': text(
    'No mass is free to move. Let a load case count as mass.',
    'Tidak ada massa yang bebas bergerak. Jadikan suatu kasus beban sebagai massa.',
  ),
  'loose-node': text(
    'Node {node} is loose: no member is joined to it.',
    'Titik {node} lepas: tidak ada batang yang tersambung padanya.',
  ),
  'loose-member': text(
    'The releases of member {member} leave it free to move in local {direction}.',
    'Pelepasan ujung batang {member} membuatnya bebas bergerak pada {direction} lokal.',
  ),
  mechanism: text(
    'The frame is a mechanism: node {node} is free to move in {direction}.',
    'Rangka merupakan mekanisme: titik {node} bebas bergerak pada {direction}.',
  ),
  'member-buckles': and(PAST, 'Member {member} bows.', 'Batang {member} melengkung.'),
  buckles: and(PAST, 'Node {node} moves most, in {direction}.', 'Titik {node} bergerak paling jauh, pada {direction}.'),
  'near-buckling': text(
    '{loading} is too near buckling, at {factor} times its load, for a second-order solution.',
    '{loading} terlalu dekat dengan beban tekuk, pada {factor} kali bebannya, untuk solusi orde kedua.',
  ),
  'out-of-balance': and(
    UNBALANCED,
    'It is worst at node {node}, in {direction}.',
    'Terburuk di titik {node}, pada {direction}.',
  ),
  'reactions-out-of-balance': UNBALANCED,
  'not-converged': text('The modes did not converge. Ask for fewer.', 'Ragam tidak konvergen. Kurangi jumlahnya.'),
};

export const pastBuckling = PAST;

export function refuse(path: string, message: Text, values: Parameters<typeof fill>[1] = {}): never {
  throw new CalculationProblem({ path, message: fill(message, values) });
}

/** The loads being solved, and the cell that names them. */
export interface Attempt {
  readonly name: string;
  readonly path: string;
  readonly loads: readonly RowLoad[];
}

function pathOf({ path, fault, details }: FrameError, inputs: FrameInputs, attempt?: Attempt): string {
  const [part, index, field] = path.split('.');
  const load = part === 'loads' && attempt?.loads[Number(index)];
  if (load) return `${load.row}.${field ?? 'member'}`;
  if (part === 'nodes' && index) return `nodes.${index}.name`;
  if (part === 'members') return index ? `members.${index}.${field === 'releases' ? 'end' : 'name'}` : part;
  if (part === 'diaphragms') return `diaphragms.${index}.z`;
  if (fault !== 'spring-on-fixed') return attempt?.path ?? '';
  return `springs.${inputs.springs.findIndex(({ node }) => node === details.node)}.${details.direction}`;
}

/** Runs the solver, and puts what it refuses on the cell at fault. */
export function explained<Result>(inputs: FrameInputs, attempt: Attempt | undefined, solve: () => Result): Result {
  try {
    return solve();
  } catch (error) {
    const message = error instanceof FrameError && messages[error.fault];
    if (!message) throw error;
    return refuse(pathOf(error, inputs, attempt), message, { ...error.details, loading: attempt?.name ?? '' });
  }
}

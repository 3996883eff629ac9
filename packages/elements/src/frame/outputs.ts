import { ACTIONS, FrameError, FREEDOMS, memberEnvelope, SECTION_FORCES } from '@bentang/analysis';
import type { Action, FrameSolution, Freedom, SectionForce } from '@bentang/analysis';
import { fill, text, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import type { Analysed, Solved } from './analyse';
import { pastBuckling, refuse } from './problems';
import { displacementNames, forceNames, reactionNames, traced, type Described, type Source } from './quantities';

/** A load case or combination by its name, or the peaks under the spectrum, which are magnitudes. */
export type FrameLoading = string | { readonly spectrum: 'x' | 'y' };

type Traced<Name extends string> = Readonly<Record<Name, Quantity>>;

/** `blame` is the asking element's input that takes the problem if the frame cannot answer. */
interface Question {
  readonly blame: string;
}

/**
 * What a linked element may ask. Each answer is written on the asker's sheet, so give each its own `scope`. Distances
 * are in m from the member's start.
 */
export interface FrameOutputs {
  readonly members: readonly string[];
  readonly supports: readonly string[];
  readonly cases: readonly string[];
  readonly combinations: readonly string[];
  length(s: Sheet, question: Question & { member: string }): Quantity;
  forces(
    s: Sheet,
    question: Question & { loading: FrameLoading; member: string; at: number; side?: -1 | 1 },
  ): Traced<SectionForce>;
  /** The extreme of one force over the combinations, anywhere on the member unless `at` is given, with its companions. */
  governing(
    s: Sheet,
    question: Question & { member: string; force: SectionForce; bound: 'max' | 'min'; at?: number },
  ): { readonly loading: string; readonly at: number; readonly forces: Traced<SectionForce> };
  reaction(s: Sheet, question: Question & { loading: FrameLoading; node: string }): Traced<Action>;
  displacement(s: Sheet, question: Question & { loading: FrameLoading; node: string }): Traced<Freedom>;
}

const words = {
  node: text('The frame has no node named "{name}".', 'Rangka tidak memiliki titik bernama "{name}".'),
  member: text('The frame has no member named "{name}".', 'Rangka tidak memiliki batang bernama "{name}".'),
  support: text('The frame has no support at "{name}".', 'Rangka tidak memiliki tumpuan di "{name}".'),
  loading: text(
    'The frame has no load case or combination named "{name}".',
    'Rangka tidak memiliki kasus beban atau kombinasi bernama "{name}".',
  ),
  unloaded: text('The frame has no members or no loads yet.', 'Rangka belum memiliki batang atau beban.'),
  noSpectrum: text('The frame has no response spectrum.', 'Rangka tidak memiliki spektrum respons.'),
  off: text(
    '{value} m is off member {member}, which is {length} m long.',
    '{value} m berada di luar batang {member}, yang panjangnya {length} m.',
  ),
  length: text('Length of the member', 'Panjang batang'),
  geometry: text('Member {member} of the frame.', 'Batang {member} pada rangka.'),
  onMember: text('member {member} at {at} m', 'batang {member} pada {at} m'),
  atNode: text('node {node}', 'titik {node}'),
  linear: text(
    'First-order frame analysis of {loading}: {place}.',
    'Analisis rangka orde pertama untuk {loading}: {place}.',
  ),
  'second-order': text(
    'Second-order frame analysis of {loading}: {place}.',
    'Analisis rangka orde kedua untuk {loading}: {place}.',
  ),
  spectrum: text(
    'Response spectrum along {axis}, by CQC: {place}.',
    'Spektrum respons arah {axis}, dengan CQC: {place}.',
  ),
};

export const placeOn = (member: string, at: number): Text =>
  fill(words.onMember, { member, at: Number(at.toFixed(3)) });
export const placeAt = (node: string): Text => fill(words.atNode, { node });

export function sourceOf({ name, solution }: Solved, place: Text, inputs: readonly Quantity[]): Source {
  return {
    method: `frame.${solution.order}`,
    description: fill(words[solution.order], { loading: name, place }),
    inputs,
  };
}

/** `anchor` is an input of the frame, by which the asker's working leads here. */
export function outputsOf(analysed: Analysed | undefined, anchor: Quantity): FrameOutputs {
  const loadings = [...(analysed?.cases ?? []), ...(analysed?.combinations ?? [])];

  const answered = <Answer>(blame: string, answer: (ready: Analysed) => Answer): Answer => {
    try {
      return answer(analysed ?? refuse(blame, words.unloaded));
    } catch (error) {
      if (!(error instanceof FrameError)) throw error;
      return refuse(
        blame,
        error.fault === 'off-member' ? words.off : words[error.details.what === 'node' ? 'node' : 'member'],
        error.details,
      );
    }
  };
  const standing = (solved: Solved, blame: string): Solved => {
    const factor = solved.buckling?.[0]?.factor ?? Infinity;
    return factor > 1 ? solved : refuse(blame, pastBuckling, { loading: solved.name, factor });
  };
  const six = <Name extends string>(
    s: Sheet,
    { loading, blame }: Question & { loading: FrameLoading },
    place: Text,
    [names, described]: readonly [readonly Name[], Readonly<Record<Name, Described>>],
    read: (solution: FrameSolution) => Readonly<Record<Name, number>>,
  ): Traced<Name> =>
    answered(blame, ({ spectra }) => {
      const all = (valueOf: (name: Name) => number, source: Source): Traced<Name> =>
        Object.fromEntries(
          names.map((name) => [name, traced(s, described[name], valueOf(name), source)]),
        ) as Traced<Name>;
      if (typeof loading === 'string') {
        const solved = standing(
          loadings.find(({ name }) => name === loading) ?? refuse(blame, words.loading, { name: loading }),
          blame,
        );
        const values = read(solved.solution);
        return all((name) => values[name], sourceOf(solved, place, [anchor]));
      }
      const response = spectra?.[loading.spectrum] ?? refuse(blame, words.noSpectrum);
      const description = fill(words.spectrum, { axis: loading.spectrum.toUpperCase(), place });
      return all((name) => response.peak((mode) => read(mode)[name]), {
        method: 'frame.spectrum',
        description,
        inputs: [anchor],
      });
    });

  const forces: FrameOutputs['forces'] = (s, question) => {
    const { member, at, side } = question;
    return six(s, question, placeOn(member, at), [SECTION_FORCES, forceNames], (solution) =>
      solution.forces(member, at, side),
    );
  };

  return {
    members: analysed?.frame.model.members.map(({ id }) => id) ?? [],
    supports: analysed?.supported ?? [],
    cases: analysed?.cases.map(({ name }) => name) ?? [],
    combinations: analysed?.combinations.map(({ name }) => name) ?? [],
    forces,
    length: (s, { member, blame }) =>
      answered(blame, ({ frame }) =>
        traced(s, { symbol: 'L', unit: 'm', label: words.length, scale: 1 }, frame.geometry(member).length, {
          method: 'frame.geometry',
          description: fill(words.geometry, { member }),
          inputs: [anchor],
        }),
      ),
    governing: (s, { member, force, bound, at: distance, blame }) =>
      answered(blame, ({ design }) => {
        if (design.length === 0) refuse(blame, words.unloaded);
        const solutions = design.map((solved) => standing(solved, blame).solution);
        const { solution, at, side } = memberEnvelope(solutions, member, distance)[force][bound];
        const loading = design[solution]?.name ?? '';
        return { loading, at, forces: forces(s, { loading, member, at, side, blame }) };
      }),
    reaction(s, question) {
      const { node, blame } = question;
      if (!analysed?.supported.includes(node)) refuse(blame, words.support, { name: node });
      return six(s, question, placeAt(node), [ACTIONS, reactionNames], (solution) => solution.reaction(node));
    },
    displacement: (s, question) =>
      six(s, question, placeAt(question.node), [FREEDOMS, displacementNames], (solution) =>
        solution.displacement(question.node),
      ),
  };
}

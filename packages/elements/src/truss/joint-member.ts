import { fill, text, type Problem, type Sheet, type Text } from '@bentang/sheet';
import { iShape, pipeShape, rolledSections, type SteelCode, type SteelShape } from '@bentang/standards';
import { designBasis } from '../design-basis';
import { group, link, number, taking, variant } from '../fields';
import type { Fields, GroupField, InputsOf, NumberField, VariantField } from '../fields';
import { truss, type Joined } from '.';
import { elasticModulus, strengthProblems, type Member } from './members';
import { pipeSizes, profile, shortName, strengths, weldedSizes } from './section-inputs';

// The member at a joint: one of a truss, or one that is typed in.

const label = {
  member: text('Member', 'Batang'),
  unknown: text(
    'The truss has no member named "{name}". Its 3D view shows their names. A stringer’s joint takes typed forces.',
    'Rangka tidak memiliki batang bernama "{name}". Namanya tampak pada tampilan 3D. Sambungan gelagar memanjang memakai gaya yang diketik.',
  ),
  mixed: text(
    'Members that share a joint must have one section, but these have {sections}.',
    'Batang dengan sambungan yang sama harus berpenampang sama, tetapi batang ini memakai {sections}.',
  ),
};

export const typedForce = (symbol: string, unit: string, title: Text, initial: number, help?: Text): NumberField =>
  number(symbol, unit, title, { min: 0, max: 200_000, initial, help, optional: initial === 0 });

export const typedMoments = {
  Mx: taking('moment', typedForce('M_x,u', 'kNm', text('Moment about the strong axis', 'Momen sumbu kuat'), 0)),
  My: taking('minorMoment', typedForce('M_y,u', 'kNm', text('Moment about the weak axis', 'Momen sumbu lemah'), 0)),
};

const length = (symbol: string, title: Text): NumberField =>
  number(symbol, 'm', title, {
    min: 0.1,
    max: 100,
    initial: 5,
    optional: true,
    help: text('Only for the member’s strength in compression.', 'Hanya untuk kuat tekan batang.'),
  });

export const typedLengths = {
  Lx: length('L_x', text('Effective length, strong axis', 'Panjang efektif, sumbu kuat')),
  Ly: length('L_y', text('Effective length, weak axis', 'Panjang efektif, sumbu lemah')),
};

const typed = {
  basis: link(designBasis, text('Design basis', 'Dasar perencanaan')),
  section: variant(
    text('Section', 'Penampang'),
    { key: 'type', label: text('Type', 'Jenis'), initial: 'welded' },
    {
      welded: { label: text('Welded H', 'H las'), fields: weldedSizes },
      rolled: { label: text('Rolled', 'Profil gilas'), fields: { profile } },
      pipe: { label: text('Pipe', 'Pipa'), fields: pipeSizes },
    },
  ),
  ...strengths(355, 490),
};

const linked = {
  truss: link(truss, text('Truss', 'Rangka')),
  members: {
    ...shortName(
      text('Members', 'Batang'),
      text(
        'Names from the 3D view, with commas between: D2L, or D2 for both trusses. The greatest forces among them are taken.',
        'Nama dari tampilan 3D, dipisahkan koma: D2L, atau D2 untuk kedua rangka. Gaya terbesar di antaranya yang dipakai.',
      ),
    ),
    maxLength: 500,
    initial: 'D2',
  },
};

type MemberField<F extends Fields> = VariantField<
  'from',
  {
    typed: { label: Text; fields: typeof typed & { forces: GroupField<F> } };
    truss: { label: Text; fields: typeof linked };
  }
>;

export function memberField<F extends Fields>(forces: F): MemberField<F> {
  return variant(
    label.member,
    { key: 'from', label: text('Member and forces', 'Batang dan gaya'), initial: 'typed' },
    {
      typed: {
        label: text('Typed here', 'Diketik di sini'),
        fields: {
          ...typed,
          forces: group(
            text('Forces', 'Gaya'),
            forces,
            text('Factored, on the whole member.', 'Terfaktor, pada seluruh batang.'),
          ),
        },
      },
      truss: { label: text('From a truss', 'Dari rangka'), fields: linked },
    },
  );
}

type Typed = { readonly from: 'typed' } & InputsOf<typeof typed>;
type Linked = { readonly from: 'truss' } & InputsOf<typeof linked>;

const namesOf = ({ members }: Linked): string[] => members.split(/[\s,;]+/).filter(Boolean);

const membersOf = (given: Linked): Member[] => namesOf(given).flatMap((name) => given.truss.membersNamed(name));

export function memberProblems(given: Typed | Linked): Problem[] {
  if (given.from === 'typed') return strengthProblems(given);
  const path = 'member.members';
  const unknown = namesOf(given).find((name) => given.truss.membersNamed(name).length === 0);
  const sections = [...new Set(membersOf(given).map(({ section }) => section.name))];
  if (unknown !== undefined || sections.length === 0)
    return [{ path, message: fill(label.unknown, { name: unknown ?? given.members }) }];
  return sections.length > 1 ? [{ path, message: fill(label.mixed, { sections: sections.join(', ') }) }] : [];
}

export interface JointMember {
  readonly code: SteelCode;
  readonly shape: SteelShape;
  /** The input to blame for a member that does not suit the joint. */
  readonly path: string;
  /** Absent for a typed member. */
  readonly analysed?: Joined;
}

export function jointMember(s: Sheet, given: Typed | Linked): JointMember {
  if (given.from === 'truss') {
    const [first, ...others] = membersOf(given);
    if (!first) throw new RangeError('The joint names no member');
    const analysed = given.truss.joined([first, ...others]);
    return { code: given.truss.loads.basis.steel, shape: analysed.shape, path: 'member.members', analysed };
  }
  const { section, fy, fu } = given;
  const steel = { E: elasticModulus(s), fy, fu };
  const shape =
    section.type === 'pipe'
      ? pipeShape(s, steel, section)
      : iShape(s, steel, section.type === 'rolled' ? rolledSections.platesOf(s, section.profile) : section);
  return { code: given.basis.steel, shape, path: 'member.section.type' };
}

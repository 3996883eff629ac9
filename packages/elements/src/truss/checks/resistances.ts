import { text, type Quantity, type Sheet } from '@bentang/sheet';
import { memberFracture, tensionYield, type BucklingLengths, type SteelCode } from '@bentang/standards';
import type { Member } from '../members';

const label = {
  between: text('Between the points that hold the member.', 'Antara titik-titik yang menahan batang.'),
  x: text('Unbraced length, strong axis', 'Panjang tak terkekang, sumbu kuat'),
  y: text('Unbraced length, weak axis', 'Panjang tak terkekang, sumbu lemah'),
  Lx: text('Effective length, strong axis', 'Panjang efektif, sumbu kuat'),
  Ly: text('Effective length, weak axis', 'Panjang efektif, sumbu lemah'),
  Lb: text('Length between restraints against twisting', 'Panjang antara pengekang puntir'),
  Cb: text(
    'Moment gradient factor, taken as for a uniform moment',
    'Faktor gradien momen, diambil untuk momen seragam',
  ),
  phiTn: text('Design tensile resistance', 'Kuat tarik rencana'),
};

export type Lengths = Required<BucklingLengths> & Readonly<Record<'x' | 'y', Quantity>>;

/** The resistances of members. With tracing off, members that are alike share them. */
export class Resistances {
  private readonly known = new Map<string, Map<string, Quantity>>();
  private readonly knownLengths = new Map<string, Lengths>();
  private readonly keys = new Map<Member, string>();

  constructor(private readonly code: SteelCode) {}

  /** A factor under 1 does not shorten the length for twisting. */
  lengths(s: Sheet, member: Member): Lengths {
    const key = this.keyOf(member);
    const known = s.tracing ? undefined : this.knownLengths.get(key);
    if (known) return known;
    const [x, y] = (['x', 'y'] as const).map((axis) =>
      s.solved(`l_${axis}`, 'm', label[axis], {
        method: 'truss-length',
        description: label.between,
        inputs: [],
        value: Number(member.held[axis].toFixed(6)),
      }),
    ) as [Quantity, Quantity];
    const Lx = s.step('L_x', 'm', label.Lx)`${member.Kx} * ${x}`;
    const Ly = s.step('L_y', 'm', label.Ly)`${member.Ky} * ${y}`;
    const lengths = { x, y, Lx, Ly, Lz: s.step('L_b', 'm', label.Lb)`max(${y}, ${Ly})` };
    if (!s.tracing) this.knownLengths.set(key, lengths);
    return lengths;
  }

  tension(s: Sheet, member: Member): Quantity {
    const { shape, end } = member.section;
    return this.shared(s, member, 'tension', () => {
      const yielding = tensionYield(s, this.code, shape.A, shape.fy);
      return s
        .under(this.code.provisions.tension)
        .step('phi T_n', 'kN', label.phiTn)`min(${yielding}, ${memberFracture(s, this.code, shape, end)})`;
    });
  }

  compression(s: Sheet, member: Member, lengths: Lengths): Quantity {
    return this.shared(
      s,
      member,
      'compression',
      () => this.code.members.compression(s, member.section.shape, lengths).phiNn,
    );
  }

  strongAxis(s: Sheet, member: Member, { Lz }: Lengths): Quantity {
    return this.shared(s, member, 'strong', () =>
      this.code.members.strongAxis(s, this.code, member.section.shape, {
        Lb: Lz,
        Cb: s.constant('C_b', '-', label.Cb, 1),
      }),
    );
  }

  weakAxis(s: Sheet, member: Member): Quantity {
    return this.shared(s, member, 'weak', () => this.code.members.weakAxis(s, this.code, member.section.shape));
  }

  private keyOf(member: Member): string {
    const { section, held, Kx, Ky } = member;
    const key = this.keys.get(member) ?? [held.x.toFixed(6), held.y.toFixed(6), Kx.base, Ky.base, section.name].join();
    this.keys.set(member, key);
    return key;
  }

  private shared(s: Sheet, member: Member, what: string, calculate: () => Quantity): Quantity {
    if (s.tracing) return calculate();
    const key = this.keyOf(member);
    const own = this.known.get(key) ?? new Map<string, Quantity>();
    const value = own.get(what) ?? calculate();
    this.known.set(key, own.set(what, value));
    return value;
  }
}

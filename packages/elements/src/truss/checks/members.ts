import { f, fill, isWorse, judge, notApplicable, sum, text } from '@bentang/sheet';
import type { Formula, JudgedCase, Outcome, Quantity, Sheet, Text } from '@bentang/sheet';
import { beamColumn, eulerLoad, fatigue2020, holeShare, slendernessOf, trussBridge } from '@bentang/standards';
import type { Analysis } from '../analyse';
import { COMPRESSION, EITHER, extremeOf, forceNames, TENSION, type Extreme } from '../design-forces';
import { rounded, type Effect, type MemberEffects } from '../effects';
import { groupNames, groups } from '../groups';
import type { Member } from '../members';
import { crossBeamChecks } from './cross-beams';
import type { MemberCheck } from './floor';
import { Resistances } from './resistances';
import { stringerChecks } from './stringers';

export const topics = {
  tension: text('tension', 'tarik'),
  holes: text('share of holes', 'bagian lubang'),
  compression: text('compression', 'tekan'),
  interaction: text('axial force with bending', 'aksial dengan lentur'),
  flexure: text('bending', 'lentur'),
  pour: text('bending during the pour', 'lentur saat pengecoran'),
  shear: text('shear', 'geser'),
  slenderness: text('slenderness', 'kelangsingan'),
  deflection: text('deflection', 'lendutan'),
  fatigue: text('fatigue', 'fatik'),
} satisfies Record<string, Text>;

export type MemberChecks = Partial<Record<keyof typeof topics, MemberCheck>>;

const label = {
  title: text('{group}, {topic}'),
  noTension: text('No combination puts it in tension.', 'Tidak ada kombinasi yang membuatnya tertarik.'),
  noCompression: text('No combination compresses it.', 'Tidak ada kombinasi yang membuatnya tertekan.'),
  compressed: text('Some combination compresses it', 'Ada kombinasi yang membuatnya tertekan'),
  noHoles: text('It has no bolt holes.', 'Tidak memiliki lubang baut.'),
  range: {
    N: text('Range of the axial force', 'Rentang gaya aksial'),
    Mx: text('Range of the moment about the strong axis', 'Rentang momen sumbu kuat'),
    My: text('Range of the moment about the weak axis', 'Rentang momen sumbu lemah'),
  },
  crossing: text(
    'One truck crosses in an outer lane, with its dynamic allowance.',
    'Satu truk melintas di lajur tepi, dengan faktor beban dinamis.',
  ),
  stress: text('Stress range at the corner of the section', 'Rentang tegangan di sudut penampang'),
};

/** One combination's forces on a member. Each is at its own worst place and under its own worst traffic. */
interface Together extends Readonly<Record<'N' | 'Mx' | 'My', Extreme>> {
  readonly sense: 'T' | 'C';
}

/** Leaves out each combination that another matches or beats in all three forces. */
function candidatesOf({ combinations, sway }: Analysis, { N, Mx, My }: MemberEffects): Together[] {
  const all = combinations.ultimate.flatMap((combination): Together[] => {
    const one = [combination];
    const moments = { Mx: extremeOf(Mx, EITHER, one, sway), My: extremeOf(My, EITHER, one, sway) };
    const [pull, push] = [extremeOf(N, TENSION, one), extremeOf(N, COMPRESSION, one)];
    return [
      ...(pull.value >= 0 ? [{ sense: 'T' as const, N: pull, ...moments }] : []),
      ...(push.value > 0 || pull.value < 0 ? [{ sense: 'C' as const, N: push, ...moments }] : []),
    ];
  });
  const covers = (a: Together, b: Together): boolean =>
    a.sense === b.sense && a.N.value >= b.N.value && a.Mx.value >= b.Mx.value && a.My.value >= b.My.value;
  return all.filter(
    (each, i) => !all.some((other, k) => k !== i && covers(other, each) && (k < i || !covers(each, other))),
  );
}

export function effectsOn({ forces }: Analysis, member: Member): MemberEffects {
  const effects = forces.get(member);
  if (!effects) throw new RangeError(`${member.name} is not in the frame`);
  return effects;
}

/** Adds the ranges of the three stresses, though they need not peak together. */
export function stressRange(s: Sheet, analysis: Analysis, member: Member): Formula {
  const { A, Sx, Sy } = member.section.shape;
  const effects = effectsOn(analysis, member);
  const range = (force: 'N' | 'Mx' | 'My', symbol: string, unit: string): Quantity =>
    s.solved(symbol, unit, label.range[force], {
      method: 'truss-range',
      description: label.crossing,
      inputs: [analysis.inputs.loads.wheel],
      value: rounded(effects[force].reduce((most: number, { traffic }: Effect) => Math.max(most, traffic.range), 0)),
    });
  return sum([
    f`${range('N', 'Delta N', 'kN')} / ${A}`,
    f`${range('Mx', 'Delta M_x', 'kNm')} / ${Sx}`,
    f`${range('My', 'Delta M_y', 'kNm')} / ${Sy}`,
  ]);
}

function frameChecks(analysis: Analysis, resistances: Resistances): MemberChecks {
  const { inputs, combinations, writer } = analysis;
  const code = inputs.loads.basis.steel;
  const known = new Map<Member, Record<'T' | 'C', Extreme>>();
  const axial = (member: Member): Record<'T' | 'C', Extreme> => {
    const { N } = effectsOn(analysis, member);
    const found = known.get(member) ?? {
      T: extremeOf(N, TENSION, combinations.ultimate),
      C: extremeOf(N, COMPRESSION, combinations.ultimate),
    };
    known.set(member, found);
    return found;
  };
  const force = (s: Sheet, member: Member, sense: 'T' | 'C'): Quantity =>
    writer.design(s, forceNames[sense], axial(member)[sense]);

  const together = (s: Sheet, member: Member, { sense, N, Mx, My }: Together): Outcome => {
    const { shape } = member.section;
    const Nu = writer.design(s, forceNames[sense], N);
    const moments = { x: writer.design(s, forceNames.Mx, Mx), y: writer.design(s, forceNames.My, My) };
    const lengths = resistances.lengths(s, member);
    const phiNn =
      sense === 'T'
        ? resistances.tension(s.scope('axial'), member)
        : resistances.compression(s.scope('axial'), member, lengths);
    const phiMn = {
      x: resistances.strongAxis(s.scope('x'), member, lengths),
      y: resistances.weakAxis(s.scope('y'), member),
    };
    const bending = (['x', 'y'] as const).map((axis) => ({
      axis,
      Mu: moments[axis],
      phiMn: phiMn[axis],
      Ne: sense === 'C' ? eulerLoad(s, code, shape, axis, lengths[`L${axis}`]) : undefined,
    }));
    return beamColumn(s, code, { Nu, phiNn }, bending);
  };

  return {
    tension(s, member) {
      const demand = force(s, member, 'T');
      const provision = code.provisions.tension;
      return demand.base > 0
        ? { provision, demand, capacity: resistances.tension(s, member) }
        : notApplicable(provision, label.noTension, demand);
    },
    ...(code.members.holeLimit !== undefined && {
      holes(s: Sheet, member: Member) {
        const { shape, end } = member.section;
        const provision = code.provisions.shearLag;
        if (shape.type === 'pipe' || end.holes.base === 0) return notApplicable(provision, label.noHoles, end.holes);
        const share = axial(member).T.value > 0 && holeShare(s, code, shape, end);
        return share || notApplicable(provision, label.noTension, force(s, member, 'T'));
      },
    }),
    compression(s, member) {
      const demand = force(s, member, 'C');
      const provision = code.provisions.compression;
      if (demand.base === 0) return notApplicable(provision, label.noCompression, demand);
      return { provision, demand, capacity: resistances.compression(s, member, resistances.lengths(s, member)) };
    },
    interaction(s, member) {
      const quiet = s.untraced();
      const { candidate, outcome } = candidatesOf(analysis, effectsOn(analysis, member))
        .map((each) => ({ candidate: each, outcome: together(quiet, member, each) }))
        .reduce((worst, next) => (isWorse(judge(next.outcome), judge(worst.outcome)) ? next : worst));
      return s.tracing ? together(s, member, candidate) : outcome;
    },
    slenderness(sheet, member) {
      const C = force(sheet, member, 'C');
      const lengths = resistances.lengths(sheet, member);
      const { shape } = member.section;
      const { slenderness: rule } = inputs.limits;
      return sheet.branch('compressed', label.compressed, f`${C} > 0`, {
        yes(s): Outcome {
          const limit =
            rule.option === 'bridge'
              ? trussBridge.compressionSlenderness(s.given(rule))
              : code.members.slendernessLimit(s.given(rule), 'compression');
          return {
            provision: limit.provision ?? code.provisions.slenderness,
            demand: slendernessOf(s, shape, lengths),
            capacity: limit,
          };
        },
        no: (s) => ({
          provision: code.provisions.slenderness,
          demand: slendernessOf(s, shape, { Lx: lengths.x, Ly: lengths.y }),
          capacity: code.members.slendernessLimit(s, member.role === 'truss' ? 'main-tie' : 'secondary-tie'),
        }),
      });
    },
    fatigue(s, member) {
      const { memberDetail } = inputs.limits;
      const isSlotted = member.section.shape.type === 'pipe' && memberDetail.option !== "E'";
      return {
        provision: fatigue2020.provision,
        demand: s.step('Delta f', 'MPa', label.stress)`${stressRange(s, analysis, member)}`,
        capacity: fatigue2020.stressRange(s, isSlotted ? 'E' : memberDetail, inputs.loads.cycles),
      };
    },
  };
}

/** One check for each group and limit state. Every check of a group has its members as cases, in the same order. */
export function checkMembers(sheet: Sheet, analysis: Analysis): Map<Member, JudgedCase[]> {
  const resistances = new Resistances(analysis.inputs.loads.basis.steel);
  const general = frameChecks(analysis, resistances);
  const crossBeam = {
    interaction: general.interaction,
    ...crossBeamChecks(sheet, analysis, resistances, (s, member) => stressRange(s, analysis, member)),
  };
  const stringer = stringerChecks(sheet, analysis);
  const verdicts = new Map<Member, JudgedCase[]>(analysis.members.map((member) => [member, []]));
  for (const group of groups) {
    const members = analysis.members.filter((member) => member.group === group);
    if (members.length === 0) continue;
    const s = sheet.section(group, groupNames[group]);
    const checks: MemberChecks = group === 'stringer' ? stringer : group === 'cross-beam' ? crossBeam : general;
    for (const topic of Object.keys(topics) as (keyof typeof topics)[]) {
      const compare = checks[topic];
      if (!compare) continue;
      const title = fill(label.title, { group: groupNames[group], topic: topics[topic] });
      const judged = s.governing(topic, title, members, compare);
      members.forEach((member, i) => verdicts.get(member)?.push(...judged.slice(i, i + 1)));
    }
  }
  return verdicts;
}

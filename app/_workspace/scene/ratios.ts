import type { Scene, SceneBar } from '@bentang/elements';
import type { CheckRecord, Judgement } from '@bentang/sheet';

/** Each colour serves up to its ratio. */
export const BANDS = [
  { upTo: 0.5, colour: '#5b8fc7' },
  { upTo: 0.75, colour: '#17734a' },
  { upTo: 0.9, colour: '#b59a00' },
  { upTo: 1, colour: '#e06c00' },
  { upTo: Infinity, colour: '#b9122b' },
] as const;

export const bandOf = (ratio: number): (typeof BANDS)[number] => BANDS.find(({ upTo }) => ratio <= upTo) ?? BANDS[4];

/** One check, as it falls on one bar. */
export interface BarCheck extends Judgement {
  readonly check: CheckRecord;
  /** What follows the section in its id. */
  readonly topic: string;
}

export function checksOn({ checks: place }: SceneBar, checks: readonly CheckRecord[]): BarCheck[] {
  return checks.flatMap((check) => {
    const own = check.section === place?.section ? check.cases?.all[place.case] : undefined;
    return own
      ? [{ check, topic: check.id.slice(check.section.length + 1), verdict: own.verdict, ratio: own.ratio }]
      : [];
  });
}

/** A demand with no capacity is worse than any ratio. */
const sizeOf = ({ verdict, ratio }: Judgement): number | undefined =>
  ratio ?? (verdict === 'fail' ? Infinity : undefined);

/** Without a topic, among all of them. */
export function worstOf(all: readonly BarCheck[], topic?: string): BarCheck | undefined {
  return all
    .filter((each) => (!topic || each.topic === topic) && sizeOf(each) !== undefined)
    .reduce<BarCheck | undefined>(
      (worst, each) => ((sizeOf(each) ?? 0) > ((worst && sizeOf(worst)) ?? -1) ? each : worst),
      undefined,
    );
}

/** For each bar. It is undefined where the limit state does not apply. */
export function ratiosOf({ bars }: Scene, checks: readonly CheckRecord[], topic?: string): (number | undefined)[] {
  return bars.map((bar) => {
    if (!topic) return bar.ratio;
    const worst = worstOf(checksOn(bar, checks), topic);
    return worst && sizeOf(worst);
  });
}

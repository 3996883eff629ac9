import { readNumber, type DecimalMark, type Text } from '@bentang/sheet';
import type { Counterpart } from './claim';

/** A hand calculation carries rounded values forward, and so drifts by about this much. */
const DRIFT = 0.005;
/** A value printed with few digits would fit almost any factor, so a hint allows no more than this. */
const SLIP_FIT = 0.02;
const SLIPS = [9.81, 10, 100, 1e3, 1e4, 1e6];

/** The claim is about `factor` times too large or too small. */
export interface Slip {
  readonly factor: number;
  readonly isLarger: boolean;
}

export type Agreement =
  | {
      /** `agrees`: to the digits printed. `close`: not to those, but within the drift of rounding. */
      readonly state: 'agrees' | 'close' | 'differs';
      /** In the subject's unit. */
      readonly claimed: number;
      /** As a share of Bentang's value. Null where that is zero or missing. */
      readonly difference: number | null;
      readonly slip?: Slip;
    }
  | { readonly state: 'unreadable'; readonly message: Text };

/** `1.9 × 10^10` and `1.9×10¹⁰` as `1.9e10`, so that a unit may follow. */
function withExponent(printed: string): string {
  return printed.replace(
    /\s*[x×*·]\s*10\s*(?:\^\s*\(?([-−]?\d+)\)?|(⁻?[⁰¹²³⁴-⁹]+))/,
    (_, plain?: string, raised = '') => `e${plain ?? String(raised).normalize('NFKC')}`.replace('−', '-'),
  );
}

/** Half a unit in the last place, found by reading the number again with another last digit. Arithmetic has none. */
function roundingOf(printed: string, claimed: number, unit: string, mark: DecimalMark): number {
  const [, head, last, tail] = /^([-+−–]?[\d.,\s]*)(\d)((?:e[-+]?\d+)?\s*(?:%|[a-z]\S*)?)$/i.exec(printed) ?? [];
  if (last === undefined) return 0;
  const other = readNumber(`${head}${last === '9' ? 8 : Number(last) + 1}${tail}`, unit, mark);
  // A bare 0 has no digit to speak for it, and must not pass for 0.4.
  const share = claimed === 0 && !/[.,]/.test(printed) ? 0.005 : 0.5;
  return other.ok ? share * Math.abs(other.value - claimed) : 0;
}

function slipOf(claimed: number, value: number, rounding: number): Slip | undefined {
  const times = Math.max(claimed / value, value / claimed);
  const misfit = (factor: number): number => Math.abs(times / factor - 1);
  const factor = SLIPS.reduce((best, each) => (misfit(each) < misfit(best) ? each : best));
  const fits = misfit(factor) <= Math.min(SLIP_FIT, DRIFT + rounding / Math.abs(claimed));
  return fits ? { factor, isLarger: Math.abs(claimed) > Math.abs(value) } : undefined;
}

export function agreementOf(
  typed: string,
  mark: DecimalMark,
  { value, unit, on }: Pick<Counterpart, 'value' | 'unit' | 'on'>,
): Agreement {
  const printed = withExponent(typed.trim());
  const reading = readNumber(printed, unit, mark);
  if (!reading.ok) return { state: 'unreadable', message: reading.message };
  const claimed = reading.value;
  if (value === null) return { state: 'differs', claimed, difference: null };
  const compared = { claimed, difference: value === 0 ? null : (claimed - value) / Math.abs(value) };
  const [gap, rounding] = [Math.abs(claimed - value), roundingOf(printed, claimed, unit, mark)];
  // However it was rounded, a ratio that passes does not agree with one that fails.
  const hidesFailure = on === 'ratio' && claimed <= 1 && value > 1;
  if (!hidesFailure && gap <= rounding + 1e-9 * Math.abs(value)) return { state: 'agrees', ...compared };
  if (!hidesFailure && gap <= DRIFT * Math.abs(value)) return { state: 'close', ...compared };
  return { state: 'differs', ...compared, slip: slipOf(claimed, value, rounding) };
}

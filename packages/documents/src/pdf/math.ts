import { GREEK, lettersOf, type Language, type Notation } from '@bentang/sheet';
import { breakable, FENCES, functionName, numberWords, signWords } from '../report/breaking';

/** A string in Typst's code. Whatever it holds stays text. */
export const quoted = (words: string): string => `"${words.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;

function letter(name: string, isUpright: boolean): string {
  if (Object.hasOwn(GREEK, name)) return GREEK[name] ?? '';
  if (/^[a-zA-Z]'?$/.test(name)) return isUpright ? `upright(${name})` : name;
  return quoted(name);
}

/** Typst's own functions keep their fences as tall as what they hold. */
const isBuiltIn = (name: string): boolean => name === 'sqrt' || name in FENCES;

function typeset(written: Notation, language: Language): string {
  const of = (part: Notation): string => typeset(part, language);
  switch (written.type) {
    case 'symbol':
      return lettersOf(written.symbol)
        .map(
          ({ name, subscript }) =>
            letter(name, false) + (subscript === undefined ? '' : `_(${letter(subscript, true)})`),
        )
        .join(' ');
    case 'number': {
      const [digits, exponent, unit] = numberWords(written, language);
      const unitWithPowers = quoted(unit)
        .replace(/[²³⁴⁵⁶]/g, (power) => `"^${'²³⁴⁵⁶'.indexOf(power) + 2}"`)
        .replace(/""$/, '');
      return (
        quoted(exponent ? `${digits}×10` : digits) + (exponent && `^${quoted(exponent)}`) + (unit && unitWithPowers)
      );
    }
    case 'sign': {
      const words = signWords(written.sign, language);
      return written.sign === 'beside' ? ' thin ' : words.length > 1 ? quoted(words) : ` ${words} `;
    }
    case 'row':
      return written.parts.map(of).join('');
    case 'fraction':
      return ` frac(${of(written.above)},${of(written.below)})`;
    case 'power':
      return ` attach(${of(written.base)},tr:${of(written.exponent)})`;
    case 'call': {
      const { name, body } = written;
      return name && isBuiltIn(name)
        ? ` ${name}(${of(body)})`
        : ` ${name ? quoted(functionName(name)) : ''}(${of(body)})`;
    }
    case 'operand':
      return of(written.body);
  }
}

/** Typst breaks a line after an operator. To break at a comma or a word as well, the equation is ended there. */
export function mathOf(written: Notation, language: Language): string {
  const pieces = breakable(written).map((part) => {
    if (typeof part === 'string') return quoted(part);
    const isBreak = part.type === 'sign' && ['comma', 'and', 'or'].includes(part.sign);
    return typeset(part, language) + (isBreak ? ')$#sym.zws;$display(' : '');
  });
  return `$display(${pieces.join('')})$`;
}

import { ImportedXmlComponent } from 'docx';
import { GREEK, lettersOf, type Language, type Notation } from '@bentang/sheet';
import { breakable, FENCES, functionName, numberWords, signWords, widthOf } from '../report/breaking';

// Word's own equations. The library's classes cannot set upright letters or other fences, so these are built as elements.

type Element = ImportedXmlComponent;

function element(name: string, children: readonly (Element | string)[], attributes?: Record<string, string>): Element {
  const made = new ImportedXmlComponent(`m:${name}`, attributes);
  for (const child of children) made.push(child);
  return made;
}

const property = (name: string, value: string): Element => element(name, [], { 'm:val': value });

/** Upright words are marked as plain text, or LibreOffice reads them as commands. */
function run(words: string, isUpright = true): Element {
  const isPlain = isUpright && !/^[=+−×<>≤≥\u2009]$/.test(words);
  const font = new ImportedXmlComponent('w:rPr');
  font.push(new ImportedXmlComponent('w:rFonts', { 'w:ascii': 'Cambria Math', 'w:hAnsi': 'Cambria Math' }));
  return element('r', [
    ...(isPlain ? [element('rPr', [element('nor', [])]), font] : []),
    element('t', [words], { 'xml:space': 'preserve' }),
  ]);
}

const letter = (name: string, isUpright: boolean): Element =>
  Object.hasOwn(GREEK, name)
    ? run(GREEK[name] ?? '', false)
    : run(name.replace("'", '′'), isUpright || /[a-zA-Z]{2}/.test(name));

const raised = (base: Element[], exponent: Element[]): Element =>
  element('sSup', [element('e', base), element('sup', exponent)]);

function typeset(written: Notation, language: Language): Element[] {
  const of = (part: Notation): Element[] => typeset(part, language);
  switch (written.type) {
    case 'symbol':
      return lettersOf(written.symbol).map(({ name, subscript }) =>
        subscript === undefined
          ? letter(name, false)
          : element('sSub', [element('e', [letter(name, false)]), element('sub', [letter(subscript, true)])]),
      );
    case 'number': {
      const [digits, exponent, unit] = numberWords(written, language);
      return exponent
        ? [run(`${digits}×`), raised([run('10')], [run(exponent)]), ...(unit ? [run(unit)] : [])]
        : [run(digits + unit)];
    }
    case 'sign':
      return [run(signWords(written.sign, language))];
    case 'row':
      return written.parts.flatMap(of);
    case 'fraction':
      return [element('f', [element('num', of(written.above)), element('den', of(written.below))])];
    case 'power':
      return [raised(of(written.base), of(written.exponent))];
    case 'call': {
      const { name } = written;
      const body = element('e', of(written.body));
      if (name === 'sqrt')
        return [element('rad', [element('radPr', [property('degHide', '1')]), element('deg', []), body])];
      const [open, close] = (name && FENCES[name]) ?? ['(', ')'];
      const fenced = element('d', [element('dPr', [property('begChr', open), property('endChr', close)]), body]);
      return functionName(name) ? [run(functionName(name)), fenced] : [fenced];
    }
    case 'operand':
      return of(written.body);
  }
}

/** In characters, at the larger size in which LibreOffice sets equations. */
const LINE = 80;

/** LibreOffice cannot break an equation, so a long one is cut at its signs, which stand between the pieces as text. */
export function equationsOf(written: Notation, language: Language): (Element | string)[] {
  const terms: { sign?: Notation & { type: 'sign' }; parts: (Notation | string)[] }[] = [{ parts: [] }];
  for (const part of breakable(written)) {
    if (typeof part === 'object' && part.type === 'sign' && part.sign !== 'negate' && part.sign !== 'beside')
      terms.push({ sign: part, parts: [] });
    else terms.at(-1)?.parts.push(part);
  }
  const pieces: (Element | string)[] = [];
  let [equation, width] = [element('oMath', []), 0];
  for (const { sign, parts } of terms) {
    const own = parts.reduce((total, part) => total + (typeof part === 'string' ? part.length : widthOf(part)), 2);
    if (sign && width + own > LINE) {
      pieces.push(equation, ` ${signWords(sign.sign, language)} `);
      [equation, width] = [element('oMath', []), 0];
    } else if (sign) parts.unshift(sign);
    for (const each of parts.flatMap((part) => (typeof part === 'string' ? run(part) : typeset(part, language))))
      equation.push(each);
    width += own;
  }
  return [...pieces, equation];
}

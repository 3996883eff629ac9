import { ImportedXmlComponent } from 'docx';
import { GREEK, lettersOf, type Language, type Notation } from '@bentang/sheet';
import { breakable, FENCES, functionName, numberWords, signWords } from '../report/breaking';

// Word's own equations. The library's classes cannot set upright letters or other fences, so these are built as elements.

type Element = ImportedXmlComponent;

function element(name: string, children: readonly (Element | string)[], attributes?: Record<string, string>): Element {
  const made = new ImportedXmlComponent(`m:${name}`, attributes);
  for (const child of children) made.push(child);
  return made;
}

const property = (name: string, value: string): Element => element(name, [], { 'm:val': value });

const run = (words: string, isUpright = true): Element =>
  element('r', [
    ...(isUpright ? [element('rPr', [property('sty', 'p')])] : []),
    element('t', [words], { 'xml:space': 'preserve' }),
  ]);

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

export function equationOf(written: Notation, language: Language): Element {
  return element(
    'oMath',
    breakable(written).flatMap((part) => (typeof part === 'string' ? run(part) : typeset(part, language))),
  );
}

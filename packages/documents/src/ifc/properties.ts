import { STEEL_DENSITY, trades, type Part } from '@bentang/elements/physical';
import { cite, type Language } from '@bentang/sheet';
import type { Piece } from '../model';
import { checksOf, severityOf, type Condition } from '../model/condition';
import { lengthOf } from '../model/geometry';
import { itemsOf, summed, volumeOfPart } from '../quantities/measure';
import { releaseOf, reviewOf, type Source } from '../source';
import { volumeSet } from './classes';
import { enumerated, integer, label, typed, type Entities, type Token } from './step';

export type Properties = Readonly<Record<string, Token | undefined>>;

const words = (value?: string): Token | undefined => (value ? typed('IfcText', value) : undefined);
const word = (value?: string): Token | undefined => (value ? typed('IfcLabel', label(value)) : undefined);
const whole = (value?: number): Token | undefined =>
  value === undefined ? undefined : typed('IfcInteger', integer(value));

/** Rounded up, so that a failing ratio stays above 1. */
const ratioOf = (ratio?: number): Token | undefined =>
  ratio === undefined ? undefined : typed('IfcRatioMeasure', Math.ceil(ratio * 1e4 - 1e-9) / 1e4);

/** The same for all the pieces that have the same checks. */
export function reviewProperties({ checkers }: Piece, { review }: Condition, source: Source): Properties {
  const reviews = checkers.flatMap((checker) =>
    checksOf(checker, source.results.find(({ id }) => id === checker.element)?.checks ?? []).map(({ id }) =>
      reviewOf(source, checker.element, id),
    ),
  );
  const settled = reviews.filter(({ state }) => state === 'approved' || state === 'accepted');
  const isApproved = reviews.length > 0 && settled.length === reviews.length;
  // Names stand only beside an approval of every check.
  const decisions = isApproved ? settled.flatMap((each) => each.decisions) : [];
  const last = decisions
    .map(({ at }) => at)
    .sort()
    .at(-1);
  return {
    State: word(review ?? 'not-checked'),
    Approved: typed('IfcBoolean', enumerated(isApproved ? 'T' : 'F')),
    Checks: whole(reviews.length),
    ChecksApproved: whole(settled.length),
    ApprovedBy: words([...new Set(decisions.map(({ by }) => by))].join('; ')),
    ApprovedAt: last ? typed('IfcDateTime', last) : undefined,
    Version: whole(source.version),
    Revision: word(releaseOf(source)?.revision),
  };
}

export function checkProperties(
  { checkers }: Piece,
  { element, verdict, ratio }: Condition,
  { results, language }: Source,
): Properties {
  const result = results.find(({ id }) => id === element);
  // Which check governs one member of many is on that element's page.
  const isWhole = checkers.some((checker) => checker.element === element && checker.ratio === undefined);
  const governing =
    isWhole && verdict !== 'not-checked'
      ? result?.checks.reduce((a, b) => (severityOf(b) > severityOf(a) ? b : a))
      : undefined;
  return {
    Element: word(element),
    Kind: word(result?.kind),
    Verdict: word(verdict),
    Ratio: ratioOf(ratio),
    GoverningCheck: words(governing?.title[language]),
    Clause: words(governing && cite(governing.provision)),
    Fingerprint: word(governing?.fingerprint),
  };
}

export function propertySet(file: Entities, key: string, name: string, properties: Properties): Token {
  const all = Object.entries(properties).flatMap(([property, value]) =>
    value ? file.shared('IfcPropertySingleValue', property, undefined, value, undefined) : [],
  );
  return file.rooted('IfcPropertySet', key, name, undefined, all);
}

const MEASURES = { m3: 'Volume', m2: 'Area', m: 'Length', kg: 'Weight', pcs: 'Count' } as const;
const LINEAR = ['Beam', 'Column', 'Member', 'Pile'];

/** Of one copy: the standard set, and all that the bill counts in it. */
export function quantitySets(file: Entities, key: string, part: Part, entity: string, language: Language): Token[] {
  const quantity = (measure: string, name: string, amount: number): Token =>
    file.shared(
      `IfcQuantity${measure}`,
      label(name),
      undefined,
      undefined,
      measure === 'Count' ? integer(amount) : amount,
      undefined,
    );
  const [[name, volumeName], volume] = [volumeSet(entity), volumeOfPart(part)];
  const [only, second] = part.body?.solids ?? [];
  const base = [
    quantity('Volume', volumeName, volume),
    ...(part.body?.material.trade === 'steel' ? [quantity('Weight', 'NetWeight', volume * STEEL_DENSITY)] : []),
    ...(only && !second && LINEAR.includes(entity) ? [quantity('Length', 'Length', lengthOf(only))] : []),
  ];
  const billed = summed(itemsOf(part)).map(({ trade, grade, amount }) =>
    quantity(MEASURES[trades[trade].unit], `${trades[trade].name[language]} ${grade}`.trim(), amount),
  );
  return [
    file.rooted('IfcElementQuantity', `${key}/base`, name, undefined, 'BaseQuantities', base),
    file.rooted('IfcElementQuantity', `${key}/bill`, 'Bentang_Quantities', undefined, undefined, billed),
  ];
}

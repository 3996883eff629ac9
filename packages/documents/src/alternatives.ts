import { kinds } from '@bentang/elements';
import { STEEL_DENSITY, trades, type Measure, type Trade } from '@bentang/elements/physical';
import { tallyOf, type ElementResult, type ElementSummary, type ProjectContent, type Tally } from '@bentang/project';
import { changedInputs, type InputChange } from '@bentang/project/document';
import { digest, isWorse, type CheckSummary } from '@bentang/sheet';
import { quantitiesOf } from './quantities';

/** In kg/m³, without its reinforcement, which is weighed apart. */
const CONCRETE_DENSITY = 2400;
const MOST_CHANGES = 200;

/** One alternative, from stored results. */
export interface Design {
  readonly content: ProjectContent;
  readonly results: readonly (Pick<ElementSummary, 'id' | 'kind' | 'status' | 'checks'> &
    Pick<ElementResult, 'physical' | 'prices' | 'measures'>)[];
}

export interface ElementOutline extends Pick<ElementSummary, 'id' | 'kind' | 'status'> {
  readonly name: string;
  readonly worst?: Pick<CheckSummary, 'id' | 'title' | 'verdict' | 'ratio'>;
  /** Whether it adds to the quantities. */
  readonly isBuilt: boolean;
}

export interface Outline {
  readonly tally: Tally;
  readonly elements: readonly ElementOutline[];
  /** The element with the worst check of all. */
  readonly worst?: ElementOutline;
  readonly measures: readonly Measure[];
  /** Over all grades, in the trade's unit. */
  readonly amounts: Readonly<Partial<Record<Trade, number>>>;
  /** In m³, m³ and t. The weight is that of the concrete and all the steel. */
  readonly totals: Readonly<Record<'concrete' | 'steel' | 'weight', number>>;
  /** Absent without prices. `prices` is equal for equal lists. */
  readonly cost?: { readonly total: number; readonly isPartial: boolean; readonly prices: string };
  /** How its inputs differ from the first alternative's, in the elements that both have. */
  readonly changes: readonly (InputChange & Record<'element' | 'kind', string>)[];
  readonly moreChanges: number;
}

function worstOf<Item>(items: readonly Item[], checkOf: (item: Item) => ElementOutline['worst']): Item | undefined {
  return items.reduce<Item | undefined>((worst, item) => {
    const [check, known] = [checkOf(item), worst && checkOf(worst)];
    return check && check.verdict !== 'not-applicable' && (!known || isWorse(check, known)) ? item : worst;
  }, undefined);
}

function changesFrom(first: ProjectContent, { elements }: ProjectContent): Outline['changes'] {
  return elements.flatMap(({ id: element, kind, inputs }) => {
    const before = first.elements.find((each) => each.id === element && each.kind === kind);
    const fields = kinds.find(({ id }) => id === kind)?.inputs ?? {};
    return before ? changedInputs(fields, before.inputs, inputs).map((change) => ({ ...change, element, kind })) : [];
  });
}

/** What a comparison shows of a design. `first` is the one that its inputs are compared with. */
export function outlineOf({ content, results }: Design, first: ProjectContent): Outline {
  const quantities = quantitiesOf(content, results);
  const tally = tallyOf(results);
  const elements = results.map(({ id, kind, status, checks }): ElementOutline => {
    const worst = worstOf(checks, (check) => check);
    return {
      ...{ id, kind, status },
      name: content.elements.find((element) => element.id === id)?.name ?? id,
      worst: worst && { id: worst.id, title: worst.title, verdict: worst.verdict, ratio: worst.ratio },
      isBuilt: quantities.elements.some((element) => element.id === id && element.rows.length > 0),
    };
  });
  const sum = (...of: Trade[]): number =>
    quantities.rows.reduce((all, { trade, amount }) => all + (of.includes(trade) ? amount : 0), 0);
  const concrete = sum('concrete', 'precast');
  const { cost } = quantities;
  const changes = changesFrom(first, content);
  return {
    tally,
    elements,
    worst: worstOf(elements, ({ worst }) => worst),
    measures: results.flatMap(({ measures }) => measures ?? []),
    amounts: Object.fromEntries(
      (Object.keys(trades) as Trade[]).flatMap((trade) => (sum(trade) > 0 ? [[trade, sum(trade)]] : [])),
    ),
    totals: {
      concrete,
      steel: sum('steel') / STEEL_DENSITY,
      weight: (concrete * CONCRETE_DENSITY + sum('steel', 'reinforcement', 'strand')) / 1000,
    },
    cost: cost && {
      total: cost.total,
      isPartial: cost.unpriced + tally.withoutResult > 0,
      prices: digest([JSON.stringify(results.find(({ prices }) => prices)?.prices)]),
    },
    changes: changes.slice(0, MOST_CHANGES),
    moreChanges: Math.max(0, changes.length - MOST_CHANGES),
  };
}

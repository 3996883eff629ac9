import { kinds, type Field, type Freedom, type Given, type Sizing, type StockValue } from '@bentang/elements';
import { valuesOf } from '../inputs';
import type { ProjectContent, ProjectElement } from '../project';

/** An input that the designer may free. Plain data. */
export interface Variable {
  /** Its path, after `element:` if it belongs to a linked element. */
  readonly id: string;
  readonly element: string;
  readonly path: string;
  readonly current: StockValue;
  /** Smallest first. The present value is among them, stock or not. */
  readonly values: readonly StockValue[];
  /** Whether it is free unless the designer says otherwise. */
  readonly isUsual: boolean;
  readonly part?: string;
}

export interface FreeVariable extends Variable {
  readonly freedom: Freedom;
  /** The share of the cost that each step from the present value counts for, where it is not next to nothing. */
  readonly stepCost?: number;
}

export const sizingOf = ({ kind }: ProjectElement): Sizing | undefined => kinds.find(({ id }) => id === kind)?.sizing;

/** Every input that applies, with the cells of the tables. */
function cellsOf({ kind, inputs }: ProjectElement): Map<string, { field: Field; value: unknown }> {
  const cells = valuesOf(kinds.find(({ id }) => id === kind)?.inputs ?? {}, inputs).flatMap((cell) => {
    const [path, field, rows] = cell;
    if (field.type !== 'table' || !Array.isArray(rows)) return [cell];
    return [cell, ...rows.flatMap((row, i) => valuesOf(field.columns, row, `${path}.${i}`))];
  });
  return new Map(cells.map(([path, field, value]) => [path, { field, value }]));
}

export class Inputs implements Given {
  readonly cells: ReturnType<typeof cellsOf>;

  constructor(
    private readonly content: ProjectContent,
    readonly element: ProjectElement,
  ) {
    this.cells = cellsOf(element);
  }

  number(path: string): number {
    const value = this.cells.get(path)?.value;
    return typeof value === 'number' ? value : 0;
  }

  word(path: string): string {
    const value = this.cells.get(path)?.value;
    return typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  }

  rows(path: string): string[] {
    const rows = this.cells.get(path)?.value;
    return Array.isArray(rows) ? rows.map((_, i) => `${path}.${i}`) : [];
  }

  linked(path: string): Inputs | undefined {
    const target = this.content.elements.find(({ id }) => id === this.word(path));
    return target && new Inputs(this.content, target);
  }
}

function valuesFor(field: Field, current: StockValue, { stock, growsOnly }: Freedom): StockValue[] {
  if (field.type === 'choice') {
    const offered = stock.values.filter((value) => field.options.some((option) => option.value === value));
    // Such as a welded section among rolled ones: it has no place in their order.
    return offered.includes(current) ? offered : [];
  }
  if (field.type !== 'number' || typeof current !== 'number') return [];
  const way = stock.dearer === 'down' ? -1 : 1;
  const offered = stock.values
    .map(Number)
    .filter((value) => field.min <= value && value <= field.max && (!growsOnly || way * (value - current) > 0));
  return [...new Set([...offered, current])].sort((a, b) => a - b);
}

export function freeVariablesOf(content: ProjectContent, element: ProjectElement): FreeVariable[] {
  const own = new Inputs(content, element);
  return (sizingOf(element)?.variables?.(own) ?? []).flatMap((freedom) => {
    const holder = (freedom.via ?? []).reduce<Inputs | undefined>((from, link) => from?.linked(link), own);
    if (!holder) return [];
    const [table = '', column] = freedom.path.split('.*');
    const paths = column === undefined ? [table] : holder.rows(table).map((row) => row + column);
    return paths.flatMap((path): FreeVariable[] => {
      const { field, value } = holder.cells.get(path) ?? {};
      const current = field?.type === 'number' ? value : holder.word(path);
      if (!field || (typeof current !== 'number' && typeof current !== 'string')) return [];
      const values = valuesFor(field, current, freedom);
      if (values.length < 2) return [];
      const id = holder === own ? path : `${holder.element.id}:${path}`;
      const isUsual = holder === own && !freedom.isReserve;
      return [{ id, element: holder.element.id, path, current, values, isUsual, part: freedom.part, freedom }];
    });
  });
}

/** What may be freed to size an element. */
export function variablesOf(content: ProjectContent, elementId: string): Variable[] {
  const element = content.elements.find(({ id }) => id === elementId);
  return element ? freeVariablesOf(content, element).map(({ freedom: _freedom, ...variable }) => variable) : [];
}

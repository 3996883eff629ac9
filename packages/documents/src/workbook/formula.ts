import { expressionOf, PRECEDENCE, type Expression, type FunctionName } from '@bentang/sheet';

/** As in the engine, noise must not add or drop a whole one. */
const ROUNDED: Partial<Record<FunctionName, (body: string) => string>> = {
  ceil: (body) => `(-INT(-ROUND(${body},10)))`,
  floor: (body) => `INT(ROUND(${body},10))`,
};

/** A formula as a spreadsheet writes it. `operand` must give something that needs no brackets. */
export function spreadsheetFormula(source: string, operand: (index: number) => string): string {
  const within = (node: Expression, least: number): string =>
    node.type === 'binary' && PRECEDENCE[node.operator] < least ? `(${write(node)})` : write(node);
  const write = (node: Expression): string => {
    switch (node.type) {
      case 'number':
        return String(Number((node.value * (node.unit?.factor ?? 1)).toPrecision(15)));
      case 'pi':
        return 'PI()';
      case 'operand':
        return operand(node.index);
      // A spreadsheet negates before it raises, and raises from the left.
      case 'negate':
        return `(-${within(node.argument, Infinity)})`;
      case 'binary': {
        const { operator, left, right } = node;
        if (operator === 'and' || operator === 'or') return `${operator.toUpperCase()}(${write(left)},${write(right)})`;
        const binding = PRECEDENCE[operator];
        return within(left, binding + Number(operator === '^')) + operator + within(right, binding + 1);
      }
      case 'call': {
        const body = node.args.map(write).join(',');
        return ROUNDED[node.name]?.(body) ?? `${node.name.toUpperCase()}(${body})`;
      }
    }
  };
  return write(expressionOf(source));
}

export const literalText = (words: string): string => `"${words.replaceAll('"', '""')}"`;

export const scaled = (formula: string, operator: '*' | '/', factor: number): string =>
  factor === 1 ? formula : `${formula}${operator}${factor}`;

import type { Expression } from './expression';
import { operationFor } from './operations';

const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);

export function constantNamed(name: string): number | undefined {
  return CONSTANTS.get(name);
}

export function evaluate(expression: Expression, valueOf: (name: string) => number): number {
  if (expression.kind === 'number') return expression.value;
  if (expression.kind === 'name') return valueOf(expression.name);
  const operation = operationFor(expression.name, expression.args.length);
  return operation(...expression.args.map((argument) => evaluate(argument, valueOf)));
}

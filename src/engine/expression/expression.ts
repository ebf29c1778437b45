/** Arithmetic as data. Evaluating one can reach only the functions of `operations.ts`. */
export type Expression =
  | { kind: 'number'; value: number }
  | { kind: 'name'; name: string }
  /** Operators are calls too, named by their symbol. */
  | { kind: 'call'; name: string; args: Expression[] };

/** A fault in a formula. `offset` counts characters from its start. */
export class ExpressionError extends Error {
  constructor(
    message: string,
    readonly offset = 0,
  ) {
    super(message);
  }
}

export function namesIn(expression: Expression): string[] {
  if (expression.kind === 'call') return expression.args.flatMap(namesIn);
  return expression.kind === 'name' ? [expression.name] : [];
}

export function constant(value: number): Expression {
  return { kind: 'number', value };
}

export function call(name: string, ...args: Expression[]): Expression {
  return { kind: 'call', name, args };
}

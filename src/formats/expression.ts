/** Formulas are parsed by mathjs and never evaluated by it, so that one from a link reaches only arithmetic. */
import type * as MathJs from 'mathjs';
import { create, parseDependencies } from 'mathjs/number';
import { ExpressionError, type Expression } from '../engine/expression/expression';

export const MAX_EXPRESSION_LENGTH = 20_000;
const MAX_DEPTH = 500;

/** Built on first need, as most decks have no formula. */
let math: MathJs.MathJsInstance | undefined;

export function parseExpression(text: string): Expression {
  if (text.trim() === '') throw new ExpressionError('The formula is empty.');
  if (text.length > MAX_EXPRESSION_LENGTH) {
    throw new ExpressionError(`A formula may have ${MAX_EXPRESSION_LENGTH} characters at most.`);
  }
  return convert(parse(text), 0);
}

function parse(text: string): MathJs.MathNode {
  try {
    math ??= create({ parseDependencies });
    return math.parse(text);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    const [, message, character = '1'] = /^(.*?)(?: \(char (\d+)\))?$/s.exec((error as Error).message) ?? [];
    throw new ExpressionError(`${message}.`, Number(character) - 1);
  }
}

function convert(node: MathJs.MathNode, depth: number): Expression {
  if (depth > MAX_DEPTH) throw tooDeep();
  const call = (name: string, args: MathJs.MathNode[]): Expression => ({
    kind: 'call',
    name,
    args: args.map((argument) => convert(argument, depth + 1)),
  });
  switch (node.type) {
    case 'ConstantNode': {
      const { value } = node as MathJs.ConstantNode;
      if (typeof value === 'number') return { kind: 'number', value };
      break;
    }
    case 'SymbolNode':
      return { kind: 'name', name: (node as MathJs.SymbolNode).name };
    case 'ParenthesisNode':
      return convert((node as MathJs.ParenthesisNode).content, depth + 1);
    case 'ConditionalNode': {
      const { condition, trueExpr, falseExpr } = node as MathJs.ConditionalNode;
      return call('if', [condition, trueExpr, falseExpr]);
    }
    case 'OperatorNode': {
      const { op, fn, args } = node as MathJs.OperatorNode;
      if (fn === 'unaryPlus') return convert(args[0], depth + 1);
      return call(fn === 'unaryMinus' ? 'negate' : op, args);
    }
    case 'FunctionNode': {
      const { fn, args } = node as MathJs.FunctionNode;
      if (fn.type === 'SymbolNode') return call(fn.name, args);
    }
  }
  throw new ExpressionError('A formula may hold only numbers, names, operators and functions.');
}

function tooDeep(): ExpressionError {
  return new ExpressionError(`A formula may nest ${MAX_DEPTH} operations deep at most.`);
}

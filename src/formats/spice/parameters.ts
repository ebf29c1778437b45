/** `.param` and `.func`. A value is worked out when first needed, so the order of the lines does not matter. */
import { constantNamed } from '../../engine/expression/evaluate';
import { constant, ExpressionError, namesIn, type Expression } from '../../engine/expression/expression';
import { operationFor } from '../../engine/expression/operations';
import { Fault } from '../fault';
import { didYouMean, quote } from '../wording';
import type { Card, Span } from './card';
import { parseSpiceExpression } from './expression';
import { counted, LIMITS } from './limits';
import { parseSpiceNumber } from './number';
import { interpolation } from './polynomial';

export interface Definition {
  card: Card;
  span: Span;
  /** A function's arguments. */
  formals?: string[];
}

/** Tells the names that stay open, such as `time`, and with `()` the functions. */
export type IsOpen = (name: string) => boolean;

type Lookup = (name: string) => Expression | undefined;

/** Reads `a=1 b={2*a} f(x)=x*x` to the end of the card. */
export function define(card: Card, definitions: Map<string, Definition>): void {
  for (card.skipBrackets(); !card.done; card.skipBrackets()) {
    const name = card.word("a parameter's name", 'Write name=value.');
    if (!/^[a-z_][\w.]*$/.test(name))
      throw card.expected("a parameter's name", 'Write name=value.', card.at - 1);
    const formals = card.accept('(') ? [] : (undefined as string[] | undefined);
    while (formals && !card.accept(')')) formals.push(card.word('an argument or ")"'));
    card.accept('=');
    const span =
      /^[{']/.test(card.peek()) && card.peek(2) === '('
        ? card.term('a value')
        : card.formula(`a value for ${quote(name)}`);
    definitions.set(formals ? `${name}()` : name, { card, span, formals });
  }
}

/** The parameters of the top level or of one instance, which also sees those of its callers. */
export class Parameters {
  /** NaN marks a value that is being worked out. */
  readonly values = new Map<string, number>();
  private readonly shared: { parsed: Map<string, Expression>; depth: number; operations: number };

  constructor(
    private readonly definitions: Map<string, Definition>,
    private readonly caller?: Parameters,
  ) {
    this.shared = caller?.shared ?? { parsed: new Map(), depth: 0, operations: 0 };
  }

  has(name: string): boolean {
    return this.values.has(name) || this.definitions.has(name) || (this.caller?.has(name) ?? false);
  }

  number(card: Card, span: Span): number {
    const plain = parseSpiceNumber(span.text);
    if (plain !== undefined) return plain;
    const result = this.expression(card, span, () => false);
    if (result.kind === 'number' && Number.isFinite(result.value)) return result.value;
    const place = card.placeAt(span.offset, span.text.length);
    throw new Fault(
      place,
      `${quote(span.text)} has no finite value.`,
      'Look for a division by zero, or a root or logarithm of a negative number.',
    );
  }

  /** With parameters and functions written out, and all that is constant worked out. */
  expression(card: Card, span: Span, isOpen: IsOpen, lookup?: Lookup): Expression {
    const { shared } = this;
    const faultAt = (name: string, message: string, fix: string) => {
      const at = span.text.indexOf(name);
      return new Fault(
        card.placeAt(span.offset + Math.max(0, at), at < 0 ? span.text.length : name.length),
        message,
        fix,
      );
    };
    const resolveName = (name: string): Expression => {
      const bound = lookup?.(name) ?? (isOpen(name) ? { kind: 'name', name } : undefined);
      if (bound) return bound;
      const value = this.value(name) ?? constantNamed(name);
      if (value !== undefined) return constant(value);
      if (name.includes('(') || name === 'time')
        throw faultAt(
          name,
          `Expected a constant, found ${quote(name)}.`,
          'Use a B source for what depends on signals or on time.',
        );
      if (this.has(name))
        throw faultAt(
          name,
          `The parameter ${quote(name)} depends on itself.`,
          'Give it a value that does not.',
        );
      throw faultAt(
        name,
        `Expected a number or a parameter, found ${quote(name)}.`,
        didYouMean(name, this.names()) ?? 'Define it with ".param".',
      );
    };
    const resolveCall = (name: string, given: Expression[]): Expression => {
      const user = this.definitionOf(`${name}()`);
      if (user?.formals) {
        const { formals } = user;
        if (formals.length !== given.length)
          throw faultAt(
            name,
            `${name}() takes ${formals.length} argument(s), and has ${given.length}.`,
            'Correct the call.',
          );
        // Resolving an argument at each use makes the count of operations the size of the result.
        const argument: Lookup = (formal) =>
          formals.includes(formal) ? resolve(given[formals.indexOf(formal)]) : undefined;
        return this.expression(user.card, user.span, isOpen, argument);
      }
      const args = given.slice(0, 1).map(resolve);
      if ((name === 'if' || name === 'ternary_fcn') && given.length === 3 && args[0].kind === 'number') {
        return resolve(given[args[0].value !== 0 ? 1 : 2]);
      }
      args.push(...given.slice(1).map(resolve));
      if (isOpen(`${name}()`) && args.length === 1) return { kind: 'call', name, args };
      const numbers = args.flatMap((each) => (each.kind === 'number' ? [each.value] : []));
      if (name === 'table' || name === 'pwl') {
        if (args.slice(1).some((each) => namesIn(each).length > 0))
          throw new ExpressionError(`The points of ${name}() must be constants.`);
        const curve = interpolation(
          args[0] ?? constant(0),
          numbers.slice(args[0]?.kind === 'number' ? 1 : 0),
          name === 'pwl',
        );
        return resolve(curve);
      }
      const operation = operationFor(name, args.length);
      return numbers.length === args.length ? constant(operation(...numbers)) : { kind: 'call', name, args };
    };
    const resolve = (node: Expression): Expression => {
      if (shared.depth === 0) shared.operations = 0;
      if (shared.depth >= LIMITS.formulaDepth || ++shared.operations > LIMITS.formulaOperations) {
        const message = `Written out, a formula may nest ${counted(LIMITS.formulaDepth)} deep and have ${counted(LIMITS.formulaOperations)} operations at most.`;
        throw faultAt(span.text, message, 'Look for a function that calls itself.');
      }
      shared.depth++;
      try {
        return node.kind === 'number'
          ? node
          : node.kind === 'name'
            ? resolveName(node.name)
            : resolveCall(node.name, node.args);
      } finally {
        shared.depth--;
      }
    };
    try {
      const parsed = shared.parsed.get(span.text) ?? parseSpiceExpression(span.text);
      shared.parsed.set(span.text, parsed);
      return resolve(parsed);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      throw new Fault(
        card.placeAt(span.offset + error.offset, span.text.length - error.offset),
        error.message,
        'Correct the formula.',
      );
    }
  }

  /** In `w={2*w}` inside a subcircuit, the second `w` is the caller's. */
  value(name: string): number | undefined {
    const known = this.values.get(name);
    if (known !== undefined && !Number.isNaN(known)) return known;
    const definition = known === undefined ? this.definitions.get(name) : undefined;
    if (!definition) return this.caller?.value(name);
    this.values.set(name, NaN);
    try {
      this.values.set(name, this.number(definition.card, definition.span));
    } catch (error) {
      this.values.delete(name);
      throw error;
    }
    return this.values.get(name);
  }

  private definitionOf(name: string): Definition | undefined {
    return this.definitions.get(name) ?? this.caller?.definitionOf(name);
  }

  private names(): string[] {
    return [...this.definitions.keys(), ...(this.caller?.names() ?? [])];
  }
}

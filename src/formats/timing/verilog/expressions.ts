/** Reads expressions as lists of nets. An operator becomes one primitive gate for each bit. */
import { quote } from '../../wording';
import type { Primitive } from '../cell-library';
import { MAX_NESTING } from '../limits';
import { readInteger, readLiteral, resized } from './integers';
import { PRIMITIVE, type Module } from './module';
import { NUMBER, type Scanner } from './scanner';

/** Loosest first. A doubled mark is the logical operator. */
const LEVELS = [
  ['||', 'or'],
  ['&&', 'and'],
  ['|', 'or'],
  ['^', 'xor'],
  ['&', 'and'],
] as const;
const REDUCTIONS = new Map<string, Primitive>([
  ['&', 'and'],
  ['|', 'or'],
  ['^', 'xor'],
]);

export class Expressions {
  private depth = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly module: Module,
  ) {}

  /** Operands are widened to `width` before they are combined, as Verilog does. */
  read(width = 0): number[] {
    const { scanner } = this;
    const first = this.unary(width);
    if (scanner.is(')') || scanner.is(',')) return first;
    const condition = this.binary(0, width, first);
    if (!scanner.take('?')) return condition;
    const select = this.reduce('or', condition);
    const inverse = this.gate('not', [select]);
    const yes = this.nested(() => this.read(width));
    scanner.expect(':');
    const no = this.nested(() => this.read(width));
    const gated = (bits: number[], by: number) => bits.map((bit) => this.gate('and', [bit, by]));
    return this.bitwise('or', [gated(yes, select), gated(no, inverse)]);
  }

  /** A name, a part of one, a constant or a concatenation. */
  primary(): number[] {
    const { scanner, module } = this;
    if (scanner.kind === NUMBER) return readLiteral(scanner, module);
    if (scanner.take('{')) return this.nested(() => this.concatenation());
    const { site } = scanner;
    if (module.parameters.size > 0 && module.parameters.has(scanner.value))
      throw scanner.unexpected('a net or a literal');
    const name = scanner.name('a net');
    const signal = module.signals.get(name);
    if (!scanner.take('[')) return module.bitsOf(signal ?? module.declare(name));
    if (typeof signal !== 'object')
      throw scanner.fault(
        `${quote(name)} is not declared as a bus.`,
        'Declare its range before it is used.',
        site,
      );
    const left = readInteger(scanner, module);
    const right = scanner.take(':') ? readInteger(scanner, module) : left;
    scanner.expect(']');
    const step = signal.left > signal.right ? -1 : 1;
    const from = step * (left - signal.left);
    if (from < 0 || step * (right - left) < 0 || step * (signal.right - right) < 0) {
      const message = `[${left === right ? left : `${left}:${right}`}] is not a part of ${quote(name)}.`;
      throw scanner.fault(message, `Its range is [${signal.left}:${signal.right}].`, site);
    }
    return module.bitsOf(left === right ? signal.first + from : { first: signal.first + from, left, right });
  }

  private nested(read: () => number[]): number[] {
    if (++this.depth > MAX_NESTING)
      throw this.scanner.fault(`An expression may nest ${MAX_NESTING} deep at most.`, 'Simplify it.');
    const bits = read();
    this.depth--;
    return bits;
  }

  private concatenation(): number[] {
    const { scanner, module } = this;
    const counted =
      scanner.kind === NUMBER ? !scanner.value.includes("'") : module.parameters.has(scanner.value);
    if (counted) return this.replication(readInteger(scanner, module));
    const parts = [this.read()];
    if (scanner.is('{') && parts[0].every((bit) => bit < 2))
      return this.replication(parts[0].reduce((sum, bit) => 2 * sum + bit, 0));
    while (scanner.take(',')) parts.push(this.read());
    scanner.expect('}');
    const bits = parts.flat();
    module.spend(bits.length);
    return bits;
  }

  private replication(count: number): number[] {
    const { scanner } = this;
    if (count < 1 || !scanner.is('{'))
      throw scanner.unexpected("a replication such as {4{a}}, or sized constants such as 1'b0");
    const bits = this.primary();
    scanner.expect('}');
    this.module.spend(count * bits.length);
    return Array.from({ length: count }, () => bits).flat();
  }

  private binary(level: number, width: number, first: number[]): number[] {
    if (level === LEVELS.length) return first;
    const [mark, kind] = LEVELS[level];
    const operands = [this.binary(level + 1, width, first)];
    let inverted = false;
    for (;;) {
      if (kind === 'xor' && (this.scanner.take('~^') || this.scanner.take('^~'))) inverted = !inverted;
      else if (!this.scanner.take(mark)) break;
      operands.push(this.binary(level + 1, width, this.unary(width)));
    }
    if (operands.length === 1) return operands[0];
    if (mark.length === 2)
      return [
        this.gate(
          kind,
          operands.map((bits) => this.reduce('or', bits)),
        ),
      ];
    return this.bitwise(inverted ? 'xnor' : kind, operands);
  }

  private unary(width: number): number[] {
    const { scanner } = this;
    if (scanner.atName) return this.primary();
    const operand = (context: number) => this.nested(() => this.unary(context));
    if (scanner.take('~')) {
      if (REDUCTIONS.has(scanner.value) && !scanner.atName) return [this.invert(operand(0)[0])];
      const bits = operand(width);
      return resized(bits, Math.max(width, bits.length)).map((bit) => this.invert(bit));
    }
    if (scanner.take('!')) return [this.invert(this.reduce('or', operand(0)))];
    if (scanner.take('~^') || scanner.take('^~')) return [this.invert(this.reduce('xor', operand(0)))];
    const reduction = REDUCTIONS.get(scanner.value);
    if (reduction) {
      scanner.next();
      return [this.reduce(reduction, operand(0))];
    }
    if (!scanner.take('(')) return this.primary();
    const bits = this.nested(() => this.read(width));
    scanner.expect(')');
    return bits;
  }

  private bitwise(kind: Primitive, operands: number[][]): number[] {
    const width = operands.reduce((most, { length }) => Math.max(most, length), 0);
    this.module.spend(width);
    return Array.from({ length: width }, (_, bit) =>
      this.gate(
        kind,
        operands.map((bits) => bits[bit + bits.length - width] ?? 0),
      ),
    );
  }

  private reduce(kind: Primitive, bits: number[]): number {
    return bits.length === 1 ? bits[0] : this.gate(kind, bits);
  }

  private invert(bit: number): number {
    return bit < 2 ? 1 - bit : this.gate('not', [bit]);
  }

  private gate(kind: Primitive, inputs: number[]): number {
    const { module } = this;
    module.spend(inputs.length + 1);
    const name = `$${kind}${module.names.length}`;
    const output = module.addNet(name);
    module.addInstance(PRIMITIVE, kind, name, this.scanner.site, [output, ...inputs]);
    return output;
  }
}

import { quote } from '../../wording';
import { isPrimitive } from '../cell-library';
import type { Port } from '../design';
import { Expressions } from './expressions';
import { readInteger, resized } from './integers';
import { NAMED_TYPE, PRIMITIVE, REGISTER, type Bus, type Module } from './module';
import { WORD, type Scanner } from './scanner';

const DIRECTIONS = ['input', 'output', 'inout'] as const;
const NET_TYPES = new Set(['wire', 'reg', 'tri', 'logic', 'signed', 'supply0', 'supply1']);
const SKIPPED = new Map([
  ['specify', 'endspecify'],
  ['specparam', ';'],
  ['timeunit', ';'],
  ['timeprecision', ';'],
]);
const UNSUPPORTED = new Set(
  'initial generate genvar for if case function task integer real defparam always_comb always_latch wand wor module bufif0 bufif1 notif0 notif1 tran nmos pmos cmos pullup pulldown'.split(
    ' ',
  ),
);
const STRENGTH = /^(supply|strong|pull|weak|highz)[01]$/;

/** Reads from after a module's name to its `endmodule`. */
export class ModuleReader {
  private readonly expressions: Expressions;

  constructor(
    private readonly scanner: Scanner,
    private readonly module: Module,
  ) {
    this.expressions = new Expressions(scanner, module);
  }

  read(): void {
    const { scanner, module } = this;
    this.header();
    while (!scanner.is('endmodule')) this.statement();
    const missing = [...module.ports].find(([, port]) => !port);
    if (missing)
      throw scanner.fault(
        `The port ${quote(missing[0])} has no direction.`,
        'Declare it as an input or output.',
        module.site,
      );
  }

  private header(): void {
    const { scanner } = this;
    if (scanner.take('#')) {
      scanner.expect('(');
      this.parameters();
      scanner.expect(')');
    }
    if (scanner.take('(') && !scanner.take(')')) {
      if (this.direction()) this.declarations(true);
      else {
        do this.module.ports.set(scanner.name('a port'), undefined);
        while (scanner.take(','));
      }
      scanner.expect(')');
    }
    scanner.expect(';');
  }

  private statement(): void {
    const { scanner } = this;
    const word = scanner.kind === WORD ? scanner.value : '';
    const closer = SKIPPED.get(word);
    if (closer) return scanner.skipPast(closer);
    if (scanner.take('always') || scanner.take('always_ff')) return this.registers();
    if (UNSUPPORTED.has(word))
      throw scanner.unexpected('a declaration, an assignment, a logic gate or an instance');
    if (NET_TYPES.has(word) || this.direction()) this.declarations(false);
    else if (word === 'parameter' || word === 'localparam') this.parameters();
    else if (scanner.take('assign')) this.assignments();
    else if (!scanner.is(';')) this.instances(isPrimitive(word) ? PRIMITIVE : NAMED_TYPE);
    scanner.expect(';');
  }

  private direction(): Port['direction'] | undefined {
    return DIRECTIONS.find((word) => this.scanner.is(word));
  }

  private range(): Omit<Bus, 'first'> | undefined {
    const { scanner, module } = this;
    if (!scanner.take('[')) return undefined;
    const left = readInteger(scanner, module);
    scanner.expect(':');
    const right = readInteger(scanner, module);
    scanner.expect(']');
    return { left, right };
  }

  private skipDelay(): void {
    const { scanner } = this;
    if (!scanner.take('#')) return;
    if (scanner.take('(')) scanner.skipBrackets();
    else scanner.next();
  }

  private parameters(): void {
    const { scanner, module } = this;
    do {
      while (scanner.take('parameter') || scanner.take('localparam') || scanner.take('integer')) this.range();
      const name = scanner.name('a parameter');
      scanner.expect('=');
      if (!scanner.take('"')) module.parameters.set(name, readInteger(scanner, module));
    } while (scanner.take(','));
  }

  private declarations(inHeader: boolean): void {
    const { scanner, module } = this;
    let direction: Port['direction'] | undefined;
    let range: Omit<Bus, 'first'> | undefined;
    let supply = -1;
    let first = true;
    do {
      if (first || (inHeader && this.direction())) {
        direction = this.direction();
        if (direction) scanner.next();
        for (; scanner.kind === WORD && NET_TYPES.has(scanner.value); scanner.next())
          supply = ['supply0', 'supply1'].indexOf(scanner.value);
        range = this.range();
        this.skipDelay();
        first = false;
      }
      const { site } = scanner;
      const name = scanner.name('a name');
      const known = module.signals.get(name);
      const knownRange = typeof known === 'object' ? known : undefined;
      if (known !== undefined && (knownRange?.left !== range?.left || knownRange?.right !== range?.right)) {
        throw scanner.fault(
          `${quote(name)} was declared or used before with another range.`,
          'Declare it once, before it is used.',
          site,
        );
      }
      const signal = known ?? module.declare(name, range);
      if (direction && (module.ports.get(name) || !(inHeader || module.ports.has(name)))) {
        const fault = module.ports.get(name)
          ? 'is given a direction twice'
          : `is not among the ports of ${quote(module.name)}`;
        throw scanner.fault(
          `${quote(name)} ${fault}.`,
          'List each port in the header, and declare it once.',
          site,
        );
      }
      if (direction) module.ports.set(name, { direction, bits: module.bitsOf(signal), site });
      if (supply >= 0) for (const bit of module.bitsOf(signal)) module.aliases.push(bit, supply);
      if (scanner.take('=')) this.assign(module.bitsOf(signal));
    } while (scanner.take(','));
  }

  private target(): number[] {
    const { site } = this.scanner;
    const bits = this.expressions.primary();
    if (bits.some((bit) => bit < 2))
      throw this.scanner.fault('A constant cannot be assigned to.', 'Name a net.', site);
    return bits;
  }

  private valueFor({ length }: number[]): number[] {
    return resized(this.expressions.read(length), length);
  }

  private assign(target: number[]): void {
    this.valueFor(target).forEach((bit, index) => this.module.aliases.push(target[index], bit));
  }

  private assignments(): void {
    if (this.scanner.take('(')) this.scanner.skipBrackets();
    this.skipDelay();
    do {
      const target = this.target();
      this.scanner.expect('=');
      this.assign(target);
    } while (this.scanner.take(','));
  }

  /** `always @(posedge clock) q <= d;`, or a block of such assignments. */
  private registers(): void {
    const { scanner, module } = this;
    scanner.expect('@');
    scanner.expect('(');
    const edge = scanner.value;
    if (!scanner.take('posedge') && !scanner.take('negedge'))
      throw scanner.unexpected('"posedge" or "negedge"');
    const [clock] = resized(this.expressions.primary(), 1);
    scanner.expect(')');
    const block = scanner.take('begin');
    do {
      const { site } = scanner;
      if (UNSUPPORTED.has(scanner.value)) throw scanner.unexpected('an assignment such as q <= d');
      const target = this.target();
      if (block || !scanner.is('=')) scanner.expect('<');
      scanner.expect('=');
      this.skipDelay();
      this.valueFor(target).forEach((data, bit) =>
        module.addInstance(REGISTER, edge, `${module.netNames[target[bit]]}_reg`, site, [
          target[bit],
          data,
          clock,
        ]),
      );
      scanner.expect(';');
    } while (block && !scanner.take('end'));
  }

  private instances(kind: number): void {
    const { scanner, module } = this;
    let { site } = scanner;
    const type = scanner.name('a statement or "endmodule"');
    if (kind === NAMED_TYPE && scanner.is('#')) module.overrides.set(type, site);
    this.skipDelay();
    for (;;) {
      let name = scanner.atName ? scanner.name('') : '';
      scanner.expect('(');
      if (kind === PRIMITIVE && !name && STRENGTH.test(scanner.value)) {
        scanner.skipBrackets();
        this.skipDelay();
        continue;
      }
      const connections = this.connections();
      name ||= `$${type}${module.names.length}`;
      for (let index = 0; index < connections.length; index++) {
        const [pinName, bits] = connections[index];
        for (let bit = 0; bit < bits.length; bit++) module.bits.push(bits[bit]);
        module.endConnection(pinName);
      }
      module.endInstance(kind, type, name, site);
      if (!scanner.take(',')) return;
      ({ site } = scanner);
    }
  }

  /** Gathered before they are stored, as an expression among them adds gates of its own. */
  private connections(): [pinName: string, bits: number[]][] {
    const { scanner, expressions } = this;
    const connections: [string, number[]][] = [];
    if (scanner.take(')')) return connections;
    do {
      const pinName = scanner.take('.') ? scanner.name('a pin') : '';
      if (pinName) scanner.expect('(');
      connections.push([pinName, scanner.is(')') || scanner.is(',') ? [] : expressions.read()]);
      if (pinName) scanner.expect(')');
    } while (scanner.take(','));
    scanner.expect(')');
    return connections;
  }
}

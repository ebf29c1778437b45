/** Expands a hierarchy of modules into a design. Names are paths parted by `/`. */
import { FALL, RISE } from '../../../engine/timing/cells';
import type { Report } from '../../diagnostic';
import { countOf } from '../../numbers';
import { didYouMean, quote, quoteAll } from '../../wording';
import { isPrimitive, type CellLibrary } from '../cell-library';
import { Design, OPEN } from '../design';
import { MAX_EXPANSION, MAX_FAN_IN, MAX_HIERARCHY_DEPTH } from '../limits';
import type { Master } from '../master';
import type { Sites } from '../sites';
import { NAMED_TYPE, REGISTER, type Module } from './module';

const SUPPLY = /^(a?v(dd|ss|cc|pwr|gnd|pb|nb|nw|pw)\w*|gnd)$/i;

/** One copy of a module. Its net n, above the constants, is the design's `offset + n`. */
interface Scope {
  module: Module;
  prefix: string;
  offset: number;
}

const netAt = ({ module: { bits }, offset }: Scope, at: number): number =>
  bits[at] < 2 ? bits[at] : bits[at] + offset;

export class Flattener {
  private readonly design: Design;
  private readonly targets = new Map<string, Master | Module | undefined>();
  private readonly sizes = new Map<Module, number>();
  private readonly said = new Set<string>();
  private readonly registers: Master[];

  constructor(
    private readonly top: Module,
    private readonly modules: Map<string, Module>,
    private readonly library: CellLibrary,
    private readonly sites: Sites,
    private readonly report: Report,
  ) {
    this.design = new Design(top.name);
    this.registers = [library.flipFlop(RISE), library.flipFlop(FALL)];
  }

  flatten(): Design {
    const { top, design } = this;
    this.check(top, []);
    this.expand(top, '');
    for (const [bus, port] of top.ports) {
      port?.bits.forEach((net) =>
        design.ports.push({ name: top.netNames[net], bus, direction: port.direction, net, site: port.site }),
      );
    }
    this.report.stopIfFailed();
    return design;
  }

  private target(type: string): Master | Module | undefined {
    const { targets, library } = this;
    if (!targets.has(type))
      targets.set(type, library.given(type) ?? this.modules.get(type) ?? library.builtIn(type));
    return targets.get(type);
  }

  /** Returns the module's size when flat, so that one too large is refused before it is built. */
  private check(module: Module, above: Module[]): number {
    const { report, sites } = this;
    const fail = (message: string, fix: string, site = module.site) =>
      report.fail(sites.place(site), message, fix);
    if (above.includes(module))
      fail(`The module ${quote(module.name)} contains itself.`, 'Remove the recursion.');
    if (above.length > MAX_HIERARCHY_DEPTH)
      fail(`Modules may nest ${MAX_HIERARCHY_DEPTH} deep at most.`, 'Flatten the design.');
    const known = this.sizes.get(module);
    if (known !== undefined) return known;
    if (module.fault) report.fail(module.fault.place, module.fault.message, module.fault.fix);
    if (module.unknownValue !== undefined)
      report.warn(sites.place(module.unknownValue), `In ${quote(module.name)}, x and z are read as 0.`);
    let size = module.netNames.length + module.bits.length + module.names.length + module.aliases.length;
    for (let instance = 0; instance < module.types.length; instance++) {
      const target = module.kinds[instance] === NAMED_TYPE ? this.target(module.types[instance]) : undefined;
      if (!target || 'gates' in target) continue;
      const override = module.overrides.get(target.name);
      if (override !== undefined && target.parameters.size > 0)
        fail(
          `The parameters of ${quote(target.name)} cannot be overridden.`,
          'Synthesise the design first.',
          override,
        );
      size += this.check(target, [...above, module]);
    }
    if (size > MAX_EXPANSION)
      fail(
        `${quote(module.name)} expands to more than ${MAX_EXPANSION} nets, instances and pins.`,
        'Time a part of the design.',
      );
    this.sizes.set(module, size);
    return size;
  }

  private expand(module: Module, prefix: string): number {
    const { design } = this;
    const { netNames, aliases, kinds } = module;
    const offset = design.netNames.length - 2;
    const scope = { module, prefix, offset };
    for (let net = 2; net < netNames.length; net++) design.addNet(prefix + netNames[net]);
    for (let at = 0; at < aliases.length; at += 2)
      design.join(aliases[at] + offset, aliases[at + 1] + (aliases[at + 1] < 2 ? 0 : offset));
    for (let instance = 0; instance < kinds.length; instance++) {
      if (kinds[instance] === NAMED_TYPE) this.instantiate(scope, instance);
      else this.primitive(scope, instance);
    }
    return offset;
  }

  private instantiate(scope: Scope, instance: number): void {
    const { design } = this;
    const { module } = scope;
    const name = scope.prefix + module.names[instance];
    const target = this.target(module.types[instance]);
    if (!target) return this.unknown(module, instance);
    const isCell = 'gates' in target;
    const base = isCell
      ? design.addInstance(name, target, module.sites[instance])
      : this.expand(target, `${name}/`);
    const first = module.firstConnection[instance];
    let order: string[] | undefined;
    for (let connection = first; connection < module.firstConnection[instance + 1]; connection++) {
      const pinName =
        module.pinNames[connection] || (order ??= [...target.ports.keys()]).at(connection - first);
      const pins =
        pinName === undefined
          ? undefined
          : isCell
            ? target.ports.get(pinName)
            : target.ports.get(pinName)?.bits;
      const [start, end] = [module.firstBit[connection], module.firstBit[connection + 1]];
      if (!pins) {
        const message = `${quote(target.name)} has ${pinName ? `no pin ${quote(pinName)}` : `only ${countOf(target.ports.size, 'pin')}`}.`;
        if (!SUPPLY.test(pinName ?? ''))
          this.say(
            'error',
            module,
            instance,
            message,
            `It has ${quoteAll([...target.ports.keys()]) || 'none'}.`,
          );
        continue;
      }
      if (start === end || pins.length === 0) continue;
      if (end - start !== pins.length && module.bits.slice(start, end).some((bit) => bit > 1)) {
        const message = `The pin ${quote(pinName ?? '')} of ${quote(target.name)} has ${countOf(pins.length, 'bit')}, and is given ${end - start}.`;
        this.say('warn', module, instance, message, 'They are matched from the least significant.');
      }
      for (let bit = 1; bit <= pins.length; bit++) {
        if (end - bit < start && module.bits[start] > 1) break;
        const net = end - bit < start ? 0 : netAt(scope, end - bit);
        const pin = base + pins[pins.length - bit];
        if (!isCell) design.join(pin, net);
        else if (design.pins[pin] === OPEN) design.pins[pin] = net;
        else
          this.say(
            'error',
            module,
            instance,
            `The pin ${quote(pinName ?? '')} is connected twice.`,
            'Remove one connection.',
          );
      }
    }
  }

  /** The output comes first; `buf` and `not` may have several. */
  private primitive(scope: Scope, instance: number): void {
    const { design } = this;
    const { module } = scope;
    const type = module.types[instance];
    const first = module.firstConnection[instance];
    const count = module.firstConnection[instance + 1] - first;
    let sound = count >= 2 && count <= MAX_FAN_IN + 1;
    for (let at = first; sound && at < first + count; at++) {
      const width = module.firstBit[at + 1] - module.firstBit[at];
      sound =
        module.pinNames[at] === '' &&
        (width === 1 || (width > 1 && module.bits[module.firstBit[at + 1] - 1] < 2));
    }
    if (!sound)
      return this.say(
        'error',
        module,
        instance,
        `The gate ${quote(type)} takes an output and 1 to ${MAX_FAN_IN} inputs, by position.`,
        'Give it one bit for each.',
      );
    const outputs = type === 'buf' || type === 'not' ? count - 1 : 1;
    const master =
      module.kinds[instance] !== REGISTER && isPrimitive(type)
        ? this.library.primitive(type, count - outputs)
        : this.registers[Number(type === 'negedge')];
    for (let output = 0; output < outputs; output++) {
      let pin = design.addInstance(scope.prefix + module.names[instance], master, module.sites[instance]);
      for (let input = outputs; input < count; input++)
        design.pins[pin++] = netAt(scope, module.firstBit[first + input + 1] - 1);
      design.pins[pin] = netAt(scope, module.firstBit[first + output + 1] - 1);
    }
  }

  private unknown(module: Module, instance: number): void {
    const type = module.types[instance];
    const message = `There is no cell or module named ${quote(type)}.`;
    const [first, end] = [module.firstConnection[instance], module.firstConnection[instance + 1]];
    const idle = module.pinNames
      .slice(first, end)
      .every(
        (pin, at) => SUPPLY.test(pin) || module.firstBit[first + at] === module.firstBit[first + at + 1],
      );
    if (idle) return this.say('warn', module, instance, message, 'It carries no signal, so it is left out.');
    if (this.said.has(`error ${message}`)) return;
    const fix =
      didYouMean(type, [...this.library.names(), ...this.modules.keys()]) ??
      'Open the Liberty or Verilog file that defines it.';
    this.say('error', module, instance, message, fix);
  }

  /** Says each thing once, however many instances it holds for. */
  private say(
    severity: 'warn' | 'error',
    module: Module,
    instance: number,
    message: string,
    fix: string,
  ): void {
    if (this.said.has(`${severity} ${message}`)) return;
    this.said.add(`${severity} ${message}`);
    this.report[severity](this.sites.place(module.sites[instance]), message, fix);
  }
}

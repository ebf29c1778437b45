/** Reads the elements of the top level, and of each subcircuit once per instance. */
import type { Report } from '../diagnostic';
import { Fault } from '../fault';
import { didYouMean, quote } from '../wording';
import { readNames, type Block } from './blocks';
import { Card } from './card';
import { counted, LIMITS } from './limits';
import { Instance } from './netlist';
import { define, Parameters, type Definition } from './parameters';
import { readBehavioural, readControlled } from './read-controlled';
import { readJunction, readMosfet, readSwitch } from './read-modelled';
import { readCoupling, readReactive, readResistor } from './read-passive';
import { readSource } from './read-source';
import { readVoltages } from './read-voltages';
import { initialOf, type Statement } from './statements';

const READERS: Record<string, ((card: Card, instance: Instance) => void) | undefined> = {
  r: readResistor,
  c: readReactive,
  l: readReactive,
  k: readCoupling,
  v: readSource,
  i: readSource,
  e: readControlled,
  f: readControlled,
  g: readControlled,
  h: readControlled,
  b: readBehavioural,
  s: readSwitch,
  w: readSwitch,
  d: readJunction,
  q: readJunction,
  m: readMosfet,
};
const UNSUPPORTED: Record<string, string | undefined> = {
  a: 'a code model',
  j: 'a JFET',
  n: 'a compiled device',
  o: 'a lossy transmission line',
  p: 'a coupled transmission line',
  t: 'a transmission line',
  u: 'a distributed RC line or a digital device',
  y: 'a lossy transmission line',
  z: 'a MESFET',
};

export function expand(top: Instance, report: Report): void {
  const reported = new Set<string>();
  /** A fault in a subcircuit or a model is reported once, however often that is used. */
  const attempt = (read: () => void) => {
    try {
      read();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      const key = JSON.stringify(error.place);
      if (!reported.has(key)) report.error(error.place, error.message, error.fix);
      reported.add(key);
    }
  };
  const cards = new Map<Statement, Card>();
  const paths = new Set<string>();

  const readDevice = (statement: Statement, instance: Instance) => {
    const card = cards.get(statement) ?? new Card(statement);
    if (instance.caller) cards.set(statement, card);
    card.at = 1;
    const letter = initialOf(statement);
    if (letter !== 'x') (READERS[letter] ?? refuse)(card, instance);
    else if (paths.size === paths.add(instance.prefix + card.name).size) {
      throw card.fault(
        0,
        `${quote(card.written(0))} is already the name of an instance.`,
        'Rename one of them.',
      );
    } else fill(instantiate(card, instance));
    if (top.netlist.places.length > LIMITS.elements)
      report.fail(card.place(), TOO_LARGE, 'Simulate a part of it.');
  };

  const fill = (instance: Instance) => {
    // A coupling may stand before its inductors.
    for (const couplings of [false, true]) {
      for (const statement of instance.block.devices) {
        if ((initialOf(statement) === 'k') === couplings) attempt(() => readDevice(statement, instance));
      }
    }
    for (const card of instance.block.voltages)
      instance.netlist.deferred.push(() => readVoltages(card, instance));
  };

  checkSize(top.block, report);
  fill(top);
  // An element that could not be read would be missed by all that name it.
  report.stopIfFailed();
  top.netlist.deferred.forEach(attempt);
}

const TOO_LARGE = `The circuit expands to more than ${counted(LIMITS.elements)} elements and instances.`;

function refuse(card: Card): never {
  const device = UNSUPPORTED[card.name[0]];
  if (device)
    throw card.fault(
      0,
      `${quote(card.written(0))} is ${device}, which is not supported.`,
      'Replace it with a subcircuit of other elements.',
    );
  throw card.expected('an element or a command', 'Start a comment with "*", and a continuation with "+".', 0);
}

function findSubcircuit(name: string, block: Block | undefined): Block | undefined {
  return block && (block.subcircuits.get(name) ?? findSubcircuit(name, block.outer));
}

/** Counts before anything is built, since twenty short lines can stand for billions of elements. */
function checkSize(top: Block, report: Report): void {
  const known = new Map<Block, { size: number; depth: number }>();
  const measure = (block: Block, callers: Block[]) => {
    const result = { size: block.devices.length, depth: 0 };
    for (const statement of block.devices) {
      if (initialOf(statement) !== 'x') continue;
      const card = new Card(statement);
      const inner = findSubcircuit(namesOrNone(card).at(-1) ?? '', block);
      if (!inner) continue;
      if (callers.includes(inner))
        report.fail(
          card.place(),
          `The subcircuit ${quote(inner.name)} contains itself.`,
          'Remove this instance.',
        );
      const { size, depth } =
        known.get(inner) ??
        (callers.length < LIMITS.subcircuitDepth
          ? measure(inner, [...callers, inner])
          : { size: 0, depth: 0 });
      if (callers.length + depth >= LIMITS.subcircuitDepth)
        report.fail(
          card.place(),
          `Subcircuits may nest ${LIMITS.subcircuitDepth} deep at most.`,
          'Flatten some of them.',
        );
      result.depth = Math.max(result.depth, depth + 1);
      if ((result.size += size) > LIMITS.elements)
        report.fail(card.place(), TOO_LARGE, 'Simulate a part of it.');
    }
    known.set(block, result);
    return result;
  };
  measure(top, []);
}

/** A faulty line is reported when it is expanded. */
function namesOrNone(card: Card): string[] {
  try {
    return readNames(card);
  } catch (error) {
    if (error instanceof Fault) return [];
    throw error;
  }
}

function instantiate(card: Card, caller: Instance): Instance {
  const { netlist } = caller;
  const names = readNames(card);
  const name = names.pop() ?? '';
  const word = name ? card.words.lastIndexOf(name, card.at - 1) : card.at;
  const block = findSubcircuit(name, caller.block);
  if (!block) {
    const fix =
      didYouMean(name, caller.block.subcircuits.keys()) ??
      'Add its ".subckt", or include the file that has it.';
    throw card.expected('the name of a subcircuit', fix, word);
  }
  if (names.length !== block.ports.length) {
    throw card.fault(
      word,
      `${quote(name)} has ${block.ports.length} port(s), and ${names.length} node(s) are given.`,
      `Give a node for each of: ${block.ports.join(' ')}.`,
    );
  }
  const given = new Map<string, Definition>();
  define(card, given);
  const parameters = new Parameters(block.definitions, caller.parameters);
  let { copies } = caller;
  for (const [key, { span }] of given) {
    const value = caller.parameters.number(card, span);
    // A subcircuit that declares `m` gives it its own meaning.
    if (key !== 'm' || block.definitions.has(key)) parameters.values.set(key, value);
    else if ((copies *= value) <= 0)
      throw card.expected(
        'a number above zero for "m"',
        'Give a positive value.',
        card.words.lastIndexOf('m') + 2,
      );
    if (key !== 'm' && !block.definitions.has(key) && !caller.parameters.has(key)) {
      netlist.notices.add(
        'Parameters given to a subcircuit that does not declare them',
        key,
        card,
        card.words.lastIndexOf(key),
      );
    }
  }
  const ports = new Map<string, number>();
  block.ports.forEach((port, index) => {
    const node = caller.node(names[index]);
    if (port !== '0') ports.set(port, node);
  });
  const scope =
    netlist.circuit.scopes.push({
      path: caller.prefix + card.name,
      subcircuit: name,
      parent: caller.scope,
      ports,
    }) - 1;
  return new Instance(netlist, block, parameters, scope, copies, caller);
}

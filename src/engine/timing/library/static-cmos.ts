/** The transistors of a static CMOS gate for any function. */
import type { Logic } from '../cells';

export interface Transistor {
  type: 'n' | 'p';
  drain: string;
  gate: string;
  source: string;
  /** In µm. */
  width: number;
}

export const SUPPLY = 'vdd';
const UNIT_WIDTH = { n: 1, p: 2 };

/** A function with its inversions at the inputs, as switches in series (`and`) and in parallel (`or`). */
type Network = { node: string; inverted: boolean } | { op: 'and' | 'or'; of: Network[] };

function networkOf(logic: Logic, pins: string[], inverted: boolean): Network {
  if (logic.op === 'input') return { node: pins[logic.pin], inverted };
  if (logic.op === 'constant') return { node: logic.value !== inverted ? SUPPLY : '0', inverted: false };
  if (logic.op === 'not') return networkOf(logic.of, pins, !inverted);
  if (logic.of.length === 1) return networkOf(logic.of[0], pins, inverted);
  if (logic.op !== 'xor') {
    const op = (logic.op === 'and') !== inverted ? 'and' : 'or';
    return { op, of: logic.of.map((each) => networkOf(each, pins, inverted)) };
  }
  const half = logic.of.length >> 1;
  const part = (of: Logic[], flip: boolean) => networkOf({ op: 'xor', of }, pins, flip);
  const term = (flip: boolean): Network => ({
    op: 'and',
    of: [part(logic.of.slice(0, half), flip), part(logic.of.slice(half), flip === inverted)],
  });
  return { op: 'or', of: [term(false), term(true)] };
}

function invertedNodes(network: Network): string[] {
  if ('node' in network) return network.inverted ? [network.node] : [];
  return [...new Set(network.of.flatMap(invertedNodes))];
}

/** The pull-up is the dual of the pull-down. */
const inSeries = (op: 'and' | 'or', type: Transistor['type']) => (op === 'and') === (type === 'n');

function stackOf(network: Network, type: Transistor['type']): number {
  if ('node' in network) return 1;
  const stacks = network.of.map((each) => stackOf(each, type));
  return inSeries(network.op, type) ? stacks.reduce((a, b) => a + b, 0) : Math.max(...stacks);
}

/** One inverting stage, with inverters before it or one after it, whichever takes fewer. Pin 0 is nearest the output. */
export function staticCmos(logic: Logic, pins: string[], output: string, drive = 1): Transistor[] {
  const transistors: Transistor[] = [];
  let inner = 0;
  const place = (
    network: Network,
    type: Transistor['type'],
    drain: string,
    source: string,
    width: number,
  ) => {
    if ('node' in network) {
      const gate = network.inverted ? `${network.node}_n` : network.node;
      return void transistors.push({ type, drain, gate, source, width });
    }
    const series = inSeries(network.op, type);
    network.of.forEach((part, index) => {
      const next = series && index < network.of.length - 1 ? `s${++inner}` : source;
      place(part, type, drain, next, width);
      if (series) drain = next;
    });
  };
  const stage = (network: Network, to: string, size: number) => {
    for (const type of ['p', 'n'] as const) {
      // Half of the width that would make up for the stack: the rest would load the driver for little gain.
      const width = (size * UNIT_WIDTH[type] * (1 + stackOf(network, type))) / 2;
      place(network, type, to, type === 'p' ? SUPPLY : '0', width);
    }
  };

  const [direct, buffered] = [true, false].map((inverted) => networkOf(logic, pins, inverted));
  const isBuffered = invertedNodes(buffered).length < invertedNodes(direct).length;
  const network = isBuffered ? buffered : direct;
  for (const node of invertedNodes(network)) stage({ node, inverted: false }, `${node}_n`, 0.6);
  stage(network, isBuffered ? `${output}_n` : output, isBuffered ? Math.max(0.6, drive / 3) : drive);
  if (isBuffered) stage({ node: `${output}_n`, inverted: false }, output, drive);
  return transistors;
}

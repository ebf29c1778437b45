/** Signal names, and what they stand for in a circuit. */
import { GROUND, type Circuit, type Probe } from '../../engine/circuit/circuit';

export const GROUND_NAMES = ['0', 'gnd', 'gnd!'];

const SIGNAL = /^([vi])\(([^,()]+)(?:,([^,()]+))?\)$/;

interface Index {
  nodes: Map<string, number>;
  /** Built when a current is first asked for. */
  elements?: Map<string, number>;
}

const indexes = new WeakMap<Circuit, Index>();

/** `v(a,b)` gives `['v', 'a', 'b']`. */
export function signalParts(name: string): [quantity: string, first: string, second?: string] | undefined {
  const match = SIGNAL.exec(name);
  return match ? [match[1], match[2], match[3]] : undefined;
}

export function probeFor(circuit: Circuit, name: string): Probe | undefined {
  const parts = signalParts(normaliseSignal(name));
  if (!parts) return undefined;
  const [quantity, first, second] = parts;
  const index = indexOf(circuit);
  if (quantity === 'v') {
    const [node, reference] = [index.nodes.get(first), index.nodes.get(second ?? '0')];
    return node === undefined || reference === undefined ? undefined : { node, reference };
  }
  const elements = (index.elements ??= indexElements(circuit));
  // ngspice puts the device letter before a path: `v.x1.vsense`.
  const element = elements.get(first) ?? elements.get(first.replace(/^[a-z]\.(?=x)/, ''));
  return element === undefined || second ? undefined : { element };
}

/** Every node voltage, then the currents of voltage sources and inductors. */
export function allProbes({ nodes, elements }: Circuit): Map<string, Probe> {
  const probes = new Map<string, Probe>();
  for (let node = 1; node < nodes.length; node++)
    probes.set(`v(${nodes[node]})`, { node, reference: GROUND });
  elements.forEach(({ kind, name }, element) => {
    if (kind === 'voltage' || kind === 'inductor') probes.set(`i(${name})`, { element });
  });
  return probes;
}

export function allSignals(circuit: Circuit): string[] {
  return [...allProbes(circuit).keys()];
}

/** Splits at the commas and blanks that are outside brackets. */
export function splitSignalList(text: string): string[] {
  return (text.match(/[^\s,()]+\s*\([^()]*\)|[^\s,]+/g) ?? []).map(normaliseSignal);
}

export function normaliseSignal(name: string): string {
  return name
    .toLowerCase()
    .replace(/\s+/g, '')
    .replace(/^(.+)#branch$/, 'i($1)');
}

function indexOf(circuit: Circuit): Index {
  const known = indexes.get(circuit);
  if (known) return known;
  const nodes = new Map(GROUND_NAMES.map((name) => [name, GROUND]));
  for (const { path, ports } of circuit.scopes)
    ports?.forEach((node, port) => nodes.set(`${path}.${port}`, node));
  circuit.nodes.forEach((name, node) => nodes.set(name, node));
  const index = { nodes };
  indexes.set(circuit, index);
  return index;
}

function indexElements({ elements }: Circuit): Map<string, number> {
  const index = new Map<string, number>();
  elements.forEach(({ kind, name }, element) => {
    if (kind !== 'coupling') index.set(name, element);
  });
  return index;
}

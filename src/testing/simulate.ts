/** Reads and simulates a deck in one go. */
import type { Circuit, Probe } from '../engine/circuit/circuit';
import type { MethodChoice } from '../engine/circuit/parts';
import { Simulation } from '../engine/circuit/simulation';
import { Report } from '../formats/diagnostic';
import type { SourceFile } from '../formats/source';
import { readDeck } from '../formats/spice/read-deck';

/** A string is a deck without its title line. */
export function circuitOf(deck: string | SourceFile[]): Circuit {
  const files = typeof deck === 'string' ? [{ name: 'deck.cir', text: `title\n${deck}\n` }] : deck;
  const report = new Report();
  try {
    return readDeck(files, {}, report).circuit;
  } catch (cause) {
    throw new Error(report.diagnostics.map(({ message }) => message).join('\n'), { cause });
  }
}

/** Every voltage and every current. */
export function allProbes({ nodes, elements }: Circuit): Map<string, Probe> {
  const probes = new Map<string, Probe>();
  nodes.forEach((name, node) => node > 0 && probes.set(`v(${name})`, { node, reference: 0 }));
  elements.forEach(({ name, kind }, element) => kind !== 'coupling' && probes.set(`i(${name})`, { element }));
  return probes;
}

export function simulate(circuit: Circuit, probes = allProbes(circuit), method?: MethodChoice): Simulation {
  const simulation = new Simulation(circuit, () => probes, method);
  while (!simulation.done) simulation.advance();
  return simulation;
}

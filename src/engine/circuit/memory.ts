/** Estimates what a simulation will need before any of it is allocated. */
import type { Circuit, Element } from './circuit';
import type { Finding } from './finding';

/** What a browser tab or Node can be relied on to give. */
export const MEMORY_LIMIT = 3e9;
/** With its vectors and a mesh's share of the factors. */
const NODE_BYTES = 1500;
/** The element itself, its entries in the matrix and in the factors, and its companion model. */
const ELEMENT_BYTES: Partial<Record<Element['kind'], number>> = {
  coupling: 450,
  inductor: 2000,
  voltage: 2000,
  diode: 3000,
  bjt: 12_000,
  mosfet: 6000,
};
const OTHER_BYTES = 500;

export function bytesNeeded({ nodes, elements }: Circuit): number {
  return elements.reduce(
    (total, { kind }) => total + (ELEMENT_BYTES[kind] ?? OTHER_BYTES),
    NODE_BYTES * nodes.length,
  );
}

export function checkMemory(circuit: Circuit, limit = MEMORY_LIMIT): Finding[] {
  const bytes = bytesNeeded(circuit);
  if (bytes <= limit) return [];
  const count = (value: number) => Math.ceil(value).toLocaleString('en-US');
  const message =
    `The circuit is too large for memory: its ${count(circuit.nodes.length - 1)} nodes and ` +
    `${count(circuit.elements.length)} elements need about ${count(bytes / 1e6)} MB, and the limit is ` +
    `${count(limit / 1e6)} MB. Simulate a part of it, or leave out its weakest couplings.`;
  return [{ severity: 'error', message }];
}

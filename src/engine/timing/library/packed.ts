/** The shipped form of a cell's tables: whole numbers of 0.1 ps in a string, delays first and then slews. */
import type { Arc, ByEdge, PairTable, Response } from '../cells';
import { primitiveLogic, primitiveName, primitivePins, type LibraryCell, type Primitive } from './primitives';
import { AXES, byEdge } from './tables';

export interface PackedCell {
  capacitance: number[];
  arcs: { pin: number; sense: Arc['sense']; edges: ByEdge<string> }[];
  pairs?: ByEdge<{ differences: number[]; values: string }>;
}

const PER_NS = 10_000;

const pack = (delay: number[] = [], slew: number[] = []) =>
  [...delay, ...slew].map((value) => Math.round(value * PER_NS)).join(' ');

function unpack(text: string): { delay: number[]; slew: number[] } {
  const values = text.split(' ').map((word) => Number(word) / PER_NS);
  return { delay: values.slice(0, values.length / 2), slew: values.slice(values.length / 2) };
}

export function packCell({ type: { arcs, pairs }, capacitance }: LibraryCell): PackedCell {
  return {
    capacitance: capacitance.map((value) => Number(value.toPrecision(4))),
    arcs: arcs.map(({ pin, sense, responses }) => ({
      pin,
      sense,
      edges: byEdge((edge) => pack(responses[edge]?.delay.values, responses[edge]?.slew.values)),
    })),
    pairs:
      pairs &&
      byEdge((edge) => ({
        differences: pairs[edge].differences,
        values: pack(pairs[edge].delay, pairs[edge].slew),
      })),
  };
}

export function unpackCell(gate: Primitive, { capacitance, arcs, pairs }: PackedCell): LibraryCell {
  const axes = { rows: AXES.slews, columns: AXES.loads };
  const response = (text: string): Response => {
    const { delay, slew } = unpack(text);
    return { delay: { ...axes, values: delay }, slew: { ...axes, values: slew } };
  };
  const type = {
    name: primitiveName(gate),
    pins: primitivePins(gate),
    output: 'Y',
    logic: primitiveLogic(gate),
    arcs: arcs.map(({ pin, sense, edges }) => ({
      pin,
      sense,
      responses: byEdge((edge) => response(edges[edge])),
    })),
    pairs:
      pairs &&
      byEdge((edge): PairTable => ({
        ...AXES,
        differences: pairs[edge].differences,
        ...unpack(pairs[edge].values),
      })),
  };
  return { type, capacitance };
}

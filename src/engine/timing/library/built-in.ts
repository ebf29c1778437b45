/** Kiln's own CMOS library. `npm run cells` makes its tables. */
import { FALL, RISE, type Arc, type Response, type Table } from '../cells';
import { lookup } from '../static/lookup';
import { PACKED_CELLS } from './built-in-tables';
import { unpackCell } from './packed';
import {
  partsOf,
  primitive,
  primitiveLogic,
  primitiveName,
  primitivePins,
  type LibraryCell,
  type Primitive,
  type PrimitiveKind,
} from './primitives';
import { addResponse, AXES, tabulate } from './tables';

export type { LibraryCell, PrimitiveKind };

/** For inputs and outputs that no constraint covers, in ns and pF. */
export const DEFAULT_SLEW = 0.05;
export const DEFAULT_LOAD = 0.01;

const made = new Map<string, LibraryCell>();

export function builtInCells(): LibraryCell[] {
  return (['not', 'nand', 'nor', 'and', 'or', 'xor'] as const).map((kind) => primitiveCell(kind, 2));
}

/** The same object for the same gate. */
export function primitiveCell(kind: PrimitiveKind, fanIn: number): LibraryCell {
  const gate = primitive(kind, fanIn);
  const name = primitiveName(gate);
  const cell = made.get(name) ?? build(gate);
  made.set(name, cell);
  return cell;
}

/** A wide gate's tables are those of its parts, one after the other. */
function build(gate: Primitive): LibraryCell {
  const name = primitiveName(gate);
  const parts = partsOf(gate);
  if (!parts) return unpackCell(gate, PACKED_CELLS[name]);
  const last = primitiveCell(parts.last.kind, parts.last.fanIn);
  const arcs: Arc[] = [];
  const capacitance: number[] = [];
  parts.groups.forEach((group, index) => {
    const outer = last.type.arcs.filter(({ pin }) => pin === index);
    const between = last.capacitance[index];
    const first = group && primitiveCell(group.kind, group.fanIn);
    const offset = capacitance.length;
    for (const each of first?.capacitance ?? [between]) capacitance.push(each);
    if (!first) return void arcs.push(...outer.map((arc) => ({ ...arc, pin: offset })));
    for (const inner of first.type.arcs)
      for (const second of outer) addChain(arcs, offset + inner.pin, inner, between, second);
  });
  return {
    type: { name, pins: primitivePins(gate), output: 'Y', logic: primitiveLogic(gate), arcs },
    capacitance,
  };
}

function addChain(arcs: Arc[], pin: number, inner: Arc, between: number, outer: Arc): void {
  const sense = inner.sense === outer.sense ? 'positive' : 'negative';
  for (const edge of [RISE, FALL] as const) {
    const first = inner.responses[outer.sense === 'positive' ? edge : 1 - edge];
    const second = outer.responses[edge];
    if (first && second) addResponse(arcs, pin, sense, edge, chained(first, between, second));
  }
}

/** Two stages in a row, of which the first drives `between` pF. */
function chained(first: Response, between: number, second: Response): Response {
  const then = (table: Table, slew: number, load: number) =>
    lookup(table, lookup(first.slew, slew, between), load);
  return {
    delay: tabulate(
      AXES,
      (slew, load) => lookup(first.delay, slew, between) + then(second.delay, slew, load),
    ),
    slew: tabulate(AXES, (slew, load) => then(second.slew, slew, load)),
  };
}

/** Parallel wires cut into segments, with a partial mutual inductance between every two segments. */
import { indices } from '../../engine/numeric';
import { BUFFER, cellLines, inverterLines } from './cells';
import { written, type Family, type Sizes } from './family';

const LENGTH = 2e-3;
const PITCH = 2e-6;
/** The geometric mean distance of a wire's section from itself. */
const SELF_DISTANCE = 0.45e-6;
const PER_METRE = { ohms: 25e3, toGround: 60e-12, toNeighbour: 50e-12 };
const RECEIVER_INVERTERS = 6;

/**
 * Neumann's integral for two parallel segments, `across` wires and `along` segments apart. Its kernel,
 * 1 / sqrt(r² + g²), is a positive definite function, so the matrix is positive definite at every size.
 */
export function partialInductance(across: number, along: number, length: number): number {
  const distance = Math.hypot(across * PITCH, SELF_DISTANCE);
  const primitive = (x: number) => x * Math.asinh(x / distance) - Math.hypot(x, distance);
  const offset = along * length;
  return 1e-7 * (primitive(offset + length) - 2 * primitive(offset) + primitive(offset - length));
}

/** One string for each inductor, holding its couplings to all before it. */
function couplingLines({ bits, segments }: Sizes): string[] {
  const inductance = (across: number, along: number) => partialInductance(across, along, LENGTH / segments);
  const factors = indices(bits).map((across) =>
    indices(segments).map((along) => written(inductance(across, along) / inductance(0, 0))),
  );
  const rowOf = (one: number) =>
    indices(one).map((other) => {
      const across = Math.floor(one / segments) - Math.floor(other / segments);
      const along = Math.abs((one % segments) - (other % segments));
      return `k${one}_${other} l${one} l${other} ${factors[across][along]}`;
    });
  return indices(bits * segments - 1).map((before) => rowOf(before + 1).join('\n'));
}

function busLines(sizes: Sizes): string[] {
  const { bits, segments } = sizes;
  const length = LENGTH / segments;
  const node = (bit: number, at: number) => (at === segments ? `far${bit}` : `b${bit}s${at}`);
  const quiet = bits >> 1;
  const wire = (bit: number) =>
    indices(segments).flatMap((at) => {
      const [id, end] = [bit * segments + at, node(bit, at + 1)];
      return [
        `r${id} ${node(bit, at)} mid${id} ${written(PER_METRE.ohms * length)}`,
        `l${id} mid${id} ${end} ${written(partialInductance(0, 0, length))}`,
        `c${id} ${end} 0 ${written(PER_METRE.toGround * length)}`,
        ...(bit > 0
          ? [`cc${id} ${end} ${node(bit - 1, at + 1)} ${written(PER_METRE.toNeighbour * length)}`]
          : []),
      ];
    });
  const shownFirst = new Set([quiet, quiet - 1, ...indices(bits)]);
  return [
    ...cellLines(),
    '.subckt receiver a vdd',
    ...indices(RECEIVER_INVERTERS).flatMap((finger) => inverterLines(String(finger), 'a', 'y')),
    'cy y 0 60f',
    '.ends',
    'vdd vdd 0 {vdd}',
    'vdata data 0 pulse(0 {vdd} 50p 50p 50p 650p 2n)',
    ...indices(bits).flatMap((bit) => [
      `xdriver${bit} ${bit === quiet ? 0 : 'data'} ${node(bit, 0)} vdd buffer`,
      ...wire(bit),
      `xreceiver${bit} far${bit} vdd receiver`,
    ]),
    ...couplingLines(sizes),
    '.save v(data)',
    ...[...shownFirst].map((bit) => `.save v(far${bit})`),
  ];
}

export const peecBus: Family = {
  title: 'Inductively coupled bus',
  settings: {
    bits: { label: 'Bits', least: 2, most: 32, small: 8, paper: 32 },
    segments: { label: 'Segments per wire', least: 1, most: 64, small: 8, paper: 53 },
  },
  controls: ['* The middle bit is held low', '.param vdd=1.8', '.tran 2p 1.5n'],
  size: ({ bits, segments }) => ({
    nodes: 2 + bits * (BUFFER.innerNodes + 2 + 2 * segments),
    transistors: bits * (BUFFER.transistors + 2 * RECEIVER_INVERTERS),
    couplings: (bits * segments * (bits * segments - 1)) / 2,
  }),
  lines: busLines,
};

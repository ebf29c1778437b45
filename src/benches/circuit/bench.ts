import { defineBench } from '../../app/bench';
import { countOf } from '../../formats/numbers';
import { overtakenOptions } from '../../jobs/circuit/overrides';
import { circuitSpec } from '../../jobs/circuit/spec';
import { circuitResult } from '../../jobs/circuit/stored-result';
import { tailJoiner } from '../../jobs/circuit/stream';
import type { CircuitTypes } from '../../jobs/circuit/types';
import { CircuitInspector } from './CircuitInspector';
import { CircuitPicture } from './CircuitPicture';
import { GeneratorForm } from './GeneratorForm';
import { ParameterSliders } from './ParameterSliders';
import { SignalTree } from './SignalTree';
import './circuit.css';

/** Up to this size, every signal is recorded whatever the deck prints. */
const SMALL_CIRCUIT_NODES = 500;

export const bench = defineBench<CircuitTypes>({
  spec: circuitSpec,
  storedResult: circuitResult,
  createWorker: () => new Worker(new URL('../../../workers/circuit.ts', import.meta.url), { type: 'module' }),
  about: {
    paper:
      'T.-H. Chen, J.-L. Tsai, C. C.-P. Chen and T. Karnik, “HiSIM: hierarchical interconnect-centric circuit simulator”, sections 2 to 5 (in report NSC 93-2220-E-002-002, 2005).',
    paragraphs: [
      'The currents into each node must add up to zero. With a row for each voltage source and inductor, that is the modified nodal system.',
      'Transistors and diodes make it nonlinear, so Newton’s method replaces each by its tangent and solves a sparse linear system, again and again until the answer settles.',
      'In a transient, an integration rule turns every capacitor and inductor into a resistor and a source for one step of time. The step shrinks where the waves bend, and grows where they are smooth.',
      'Most of a power grid or a bus is linear. The hierarchical method factors those parts once, and rebuilds a transistor’s part only while it moves. The partitioned method solves the linear and nonlinear sides in turn.',
    ],
  },
  gauges: () => [],
  firstTab: 'Files',
  live: true,
  createJoiner: tailJoiner,
  describe: ({ nodeCount, elementCount }) =>
    `${countOf(nodeCount, 'node')} · ${countOf(elementCount, 'element')}`,
  items: ({ signals }) => signals,
  headline: () => ({
    label: 'Time',
    of: ({ stats }) => stats.seconds,
    format: (seconds) => `${seconds.toFixed(2)} s`,
  }),
  openings: ({ nodeCount }, _, options) => [
    { options: { ...options, record: nodeCount <= SMALL_CIRCUIT_NODES ? 'all' : undefined } },
  ],
  inputBound: ['param', 'probe', 'step', 'substitute'],
  overtaken: overtakenOptions,
  Picture: CircuitPicture,
  Inspector: CircuitInspector,
  Knobs: ParameterSliders,
  tables: [
    { title: 'Signals', Table: SignalTree },
    { title: 'Generate', Table: GeneratorForm },
  ],
});

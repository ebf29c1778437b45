/** True or false, path by path. The paths share one formula, and each is a set of assumptions. */
import type { Hop, TimedPath } from '../netlist';
import type { Timing } from '../static/timing';
import { DelayGraph, SAME_TIME } from './delay-graph';
import { DEFAULT_LIMITS, type Limits, type PathVerdict, type Search, type Truth } from './findings';
import { FloatingSimulation } from './floating';
import { Formula, Frame } from './formula';
import { Lateness } from './lateness';
import { nodeOfHop, requirementsOf, type Requirement } from './sensitise';
import type { Solvers } from './solver';

const TIMES_PER_NODE = [16, 16, 32, 32, 64, 128, 256];
/** A model assigns every variable, so a formula that has gathered many cones is begun again. */
const MOST_VARIABLES = 20_000;

/** The verdicts come in the order of the paths. */
export function classifyPaths(
  timing: Timing,
  paths: TimedPath[],
  solvers: Solvers,
  { conflicts = DEFAULT_LIMITS.conflicts }: Partial<Limits> = {},
): Search<PathVerdict[]> {
  const findings: PathVerdict[] = [];
  let graph: DelayGraph | undefined;
  const delays = () => (graph ??= new DelayGraph(timing));
  function* steps(): Generator<void, void> {
    while (findings.length < paths.length) {
      const frame = new Frame(timing.netlist, new Formula(solvers()));
      try {
        while (findings.length < paths.length && frame.formula.variables < MOST_VARIABLES)
          findings.push(yield* classify(delays, frame, paths[findings.length].hops, conflicts));
      } finally {
        frame.formula.solver.dispose();
      }
    }
  }
  return { findings, steps: steps() };
}

function* classify(
  delays: () => DelayGraph,
  frame: Frame,
  hops: Hop[],
  conflicts: number,
): Generator<void, PathVerdict> {
  const { formula } = frame;
  const launch = frame.reaches(nodeOfHop(hops[0]));
  const solve = (of: Requirement[]) =>
    formula.solve([launch, ...of.map(({ literal }) => literal)], conflicts);
  const used = (of: Requirement[]) => of.filter(({ literal }) => formula.solver.failed(literal));
  const requirements = requirementsOf(frame, hops);
  const sensitisable = yield* solve(requirements);
  if (sensitisable === 'true') return { sensitisable, floating: 'true', conflict: [] };

  let core = sensitisable === 'false' ? used(requirements) : [];
  const { truth, gates } = yield* floatingTruth(delays(), frame, hops, conflicts);
  // The conflict to show is one that lateness does not excuse.
  const blamed = requirements.filter(({ gate }) => gates.includes(gate));
  if (truth === 'false' && (yield* solve(blamed)) === 'false') core = used(blamed);
  for (const requirement of core.toReversed()) {
    const rest = core.filter((other) => other !== requirement);
    if (rest.length < core.length && (yield* solve(rest)) === 'false') core = used(rest);
  }
  return {
    sensitisable: truth === 'false' ? 'false' : sensitisable,
    floating: truth,
    conflict: core.flatMap(({ sides }) => sides),
  };
}

/** At each gate the path's pin is in a prime that holds, and no prime without it settles the gate sooner. */
function* floatingTruth(
  graph: DelayGraph,
  frame: Frame,
  hops: Hop[],
  conflicts: number,
): Generator<void, { truth: Truth; gates: number[] }> {
  const { formula, netlist } = frame;
  let time = graph.latest[nodeOfHop(hops[0])];
  const stages = hops.slice(1).map((hop, index) => {
    const gate = netlist.driver[hop.net];
    const literal = 2 * hop.pin + hops[index].edge;
    time += graph.delayOf(gate, literal, hop.edge);
    return { hop, gate, literal, time };
  });
  const simulated: Float64Array[] = [];
  for (const timesPerNode of TIMES_PER_NODE) {
    const lateness = new Lateness(graph, frame, timesPerNode, simulated);
    for (const stage of stages) lateness.askPins(stage.gate, stage.hop.edge, stage.time);
    yield* lateness.encode();
    const passes = stages.map((stage) => {
      const { hop, gate, literal } = stage;
      const condition = formula.variable();
      formula.add([-condition, frame.reaches(nodeOfHop(hop))]);
      lateness.holdBack(condition, gate, hop.edge, stage.time, literal);
      const cubes = graph.forms[netlist.gateType[gate]].primes?.[hop.edge].filter((cube) =>
        cube.includes(literal),
      );
      const holding = cubes?.map((cube) =>
        formula.all(cube.map((of) => frame.reaches(graph.nodeOf(gate, of)))),
      );
      if (holding) formula.add([-condition, ...holding]);
      return condition;
    });
    const truth = yield* formula.solve([frame.reaches(nodeOfHop(hops[0])), ...passes], conflicts);
    if (truth === 'true' && !lateness.exact) {
      const simulation = new FloatingSimulation(graph);
      simulation.run(simulation.adopt(frame));
      simulated.push(simulation.time);
      if (stages.some((stage) => simulation.time[stage.hop.net] < stage.time - 10 * SAME_TIME)) continue;
    }
    const blamed = truth === 'false' ? stages.filter((_, index) => formula.solver.failed(passes[index])) : [];
    return { truth, gates: blamed.map(({ gate }) => gate) };
  }
  return { truth: 'unknown', gates: [] };
}

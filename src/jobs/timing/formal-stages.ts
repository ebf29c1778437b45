/** The stages that need the SAT solver or the event simulator. Each writes what it has so far into the result. */
import type { LogicWave } from '../../drawing/timing/logic-waves';
import { checkWitness } from '../../engine/timing/checker';
import { simulateRandomly } from '../../engine/timing/formal/baseline';
import { classifyPaths } from '../../engine/timing/formal/classify';
import type { Search, Simulation, TrueDelay, Witness } from '../../engine/timing/formal/findings';
import { simulatePair } from '../../engine/timing/formal/simulate';
import { loadSolvers } from '../../engine/timing/formal/solver';
import { searchTrueDelay } from '../../engine/timing/formal/true-delay';
import { searchWitness } from '../../engine/timing/formal/witness';
import type { Netlist } from '../../engine/timing/netlist';
import { countOf } from '../../formats/numbers';
import { writeReplayDeck } from '../../formats/timing/export/deck';
import { writeTestbench } from '../../formats/timing/export/testbench';
import { writeVcd } from '../../formats/timing/export/vcd';
import type { Analysis, Stage } from './analysis';
import type { TimingOptions } from './options';
import { reportPath } from './static-report';

/** Besides the nets of the path. */
const MOST_INPUT_WAVES = 24;

export async function formalStages(options: TimingOptions): Promise<Stage[]> {
  const solvers = await loadSolvers();
  const replay = options.replay && !options.unitDelay ? (await import('./replay')).replay : undefined;
  let trueDelay: TrueDelay | undefined;

  const falsePaths: Stage = function* (analysis) {
    const { timing, listed, result } = analysis;
    const { netNames, gateNames } = timing.netlist;
    const { paths } = result;
    const search = classifyPaths(timing, listed, solvers, options);
    analysis.begin('false paths', () => {
      result.paths = paths.map((path, at) => {
        const verdict = search.findings.at(at);
        if (!verdict) return path;
        const conflict = verdict.conflict.map(({ net, gate, value }) => ({
          net,
          name: netNames[net],
          gate: gateNames[gate],
          value,
        }));
        return { ...path, truth: verdict.floating, sensitisable: verdict.sensitisable, conflict };
      });
    });
    yield* withProgress(search, (verdicts) => verdicts.length / listed.length);
  };

  const floating: Stage = function* (analysis) {
    const { timing, result } = analysis;
    const search = searchTrueDelay(timing, solvers, options);
    trueDelay = search.findings;
    if (trueDelay.ignoredExceptions > 0) {
      const ignored = countOf(trueDelay.ignoredExceptions, 'false path');
      result.notes.push(
        `The true delay may err high: it still counts ${ignored} with several of -from, -through and -to.`,
      );
    }
    analysis.begin('true delay', () => {
      const { lower, upper, exact, end, hops } = search.findings;
      result.trueDelay = exact ? lower : null;
      result.trueDelayBounds = { lower, upper: exact ? lower : upper };
      if (end !== undefined && hops.length > 0) result.truePath = reportPath(timing.netlist, { end, hops });
    });
    yield* withProgress(search, () => 0.5);
  };

  const witnessing: Stage = function* (analysis) {
    const search = searchWitness(analysis.timing, solvers, options, trueDelay);
    let reported: Witness | undefined;
    analysis.begin('witness', (final) => {
      const { witness, rounds } = search.findings;
      analysis.result.rounds = [...rounds];
      if (witness && (witness !== reported || final)) reportWitness(analysis, (reported = witness), final);
    });
    yield* withProgress(search, ({ progress }) => progress);
  };

  const baseline: Stage = function* (analysis) {
    const search = simulateRandomly(analysis.timing.netlist, options.random, options.seed);
    analysis.begin('random patterns', () => {
      analysis.result.random = { patterns: search.findings.patterns, delay: search.findings.delay };
    });
    yield* withProgress(search, ({ patterns }) => patterns / options.random);
  };

  const replaying: Stage = function* (analysis) {
    analysis.begin('replay');
    const deck = analysis.result.extras?.deck;
    if (deck && replay) analysis.result.replay = yield* replay(deck);
  };

  return [
    ...(options.trueDelay ? [falsePaths, floating] : []),
    ...(options.witness || replay ? [witnessing] : []),
    ...(options.random > 0 ? [baseline] : []),
    ...(replay ? [replaying] : []),
  ];
}

function* withProgress<Findings>({ steps, findings }: Search<Findings>, share: (of: Findings) => number) {
  while (!steps.next().done) yield share(findings);
}

/** The last report is the checker's, and has the exports. */
function reportWitness(
  { timing: { netlist }, result, own, hasModule }: Analysis,
  witness: Witness,
  final: boolean,
): void {
  const pattern = (values: Uint8Array) =>
    Object.fromEntries(netlist.starts.map(({ name }, start) => [name, values[start]]));
  const { delay, faults } = final ? checkWitness(netlist, witness) : { delay: witness.delay, faults: [] };
  const path = witness.end < 0 ? undefined : reportPath(netlist, witness);
  result.witness = { delay, before: pattern(witness.before), after: pattern(witness.after), path };
  if (!final) return;
  result.errors.push(...faults);
  const singly = netlist.types.map((type) => ({ ...type, pairs: undefined }));
  result.witness.singleInputDelay = netlist.types.some(({ pairs }) => pairs)
    ? simulatePair({ ...netlist, types: singly }, witness).delay
    : delay;
  let simulation: Simulation | undefined;
  const simulated = () => (simulation ??= simulatePair(netlist, witness));
  result.extras = {
    types: netlist.types,
    get waves() {
      return wavesOf(netlist, simulated());
    },
    get vcd() {
      return writeVcd(netlist, simulated());
    },
    get testbench() {
      return writeTestbench(netlist, witness, hasModule);
    },
    get deck() {
      return result.unit === 'ns' ? writeReplayDeck(netlist, simulated(), own) : undefined;
    },
  };
}

/** The inputs that switch, or all if they are few; then the path, each net after its side inputs that switch. */
function wavesOf(
  { starts, netNames, driver, inputs, firstInput }: Netlist,
  simulation: Simulation,
): LogicWave[] {
  const moves = (net: number) => simulation.transitionsOf(net).length > 0;
  const onPath = new Set(simulation.hops.map(({ net }) => net));
  const given = starts
    .map(({ net }) => net)
    .filter((net) => starts.length <= MOST_INPUT_WAVES / 2 || moves(net));
  const along = [...onPath].flatMap((net) => {
    const gate = driver[net];
    return gate < 0 ? [net] : [...inputs.subarray(firstInput[gate], firstInput[gate + 1]).filter(moves), net];
  });
  return [...new Set([...given.slice(0, MOST_INPUT_WAVES), ...along])].map((net) => ({
    net,
    name: netNames[net],
    onPath: onPath.has(net),
    initial: simulation.initial[net],
    transitions: simulation.transitionsOf(net),
  }));
}

import { checkCircuit } from '../../engine/circuit/check-circuit';
import type { Analysis, Settings } from '../../engine/circuit/circuit';
import { evaluateMeasures } from '../../engine/circuit/measure';
import { checkMemory } from '../../engine/circuit/memory';
import { Simulation } from '../../engine/circuit/simulation';
import type { Waves } from '../../engine/circuit/waves';
import { detectFormat } from '../../formats/detect';
import { formatPlace } from '../../formats/diagnostic';
import { formatPercent } from '../../formats/numbers';
import { readRaw } from '../../formats/spice/raw';
import { readDeck, type Deck } from '../../formats/spice/read-deck';
import type { Job, Run } from '../job';
import { describeDeck } from './model';
import { parseOverrides, type CircuitOptions } from './options';
import { planRecording, type RecordingPlan } from './recording-plan';
import { circuitSpec, type CircuitModel, type CircuitTypes } from './spec';
import { tailCutter } from './stream';

export const circuitJob: Job<CircuitTypes> = {
  ...circuitSpec,
  async prepare(files, options, report) {
    const deck = readDeck(files, parseOverrides(options.param), report);
    deck.circuit.settings = withOptions(deck.circuit.settings, options);
    const tooLarge = checkMemory(deck.circuit);
    for (const { severity, message, element } of tooLarge.length > 0
      ? tooLarge
      : checkCircuit(deck.circuit)) {
      const place = (element !== undefined && deck.places.at(element)) || { file: deck.file };
      report[severity === 'error' ? 'error' : 'warn'](place, message);
    }

    const plans = planRecording(deck, options, report);
    const overlays = files
      .filter((file) => detectFormat(file)?.id === 'raw')
      .flatMap((file) => readRaw(file, report));
    let model: CircuitModel | undefined;
    return {
      // The command line needs it only to write a file.
      get model() {
        return (model ??= describeDeck(deck, plans, overlays));
      },
      start: () => startRun(deck, plans, options.method),
    };
  },
};

function withOptions(settings: Settings, { integration, reltol, temp }: CircuitOptions): Settings {
  const method = integration === 'deck' ? settings.method : integration;
  const merged = { ...settings, method, reltol: reltol ?? settings.reltol, temp: temp ?? settings.temp };
  return Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== undefined));
}

function startRun(
  deck: Deck,
  plans: Map<Analysis, RecordingPlan>,
  method: CircuitOptions['method'],
): Run<CircuitTypes> {
  let seconds = 0;
  const timed = <T>(work: () => T): T => {
    const began = performance.now();
    const value = work();
    seconds += (performance.now() - began) / 1000;
    return value;
  };
  const simulation = timed(
    () => new Simulation(deck.circuit, (analysis) => plans.get(analysis)?.probes ?? new Map(), method),
  );
  const planned = [...plans.values()];
  const reportedOf = (all: Waves[]) =>
    all.map((waves, index) => {
      const { reported, probes } = planned[index];
      if (reported.length === probes.size) return waves;
      return { ...waves, signals: Object.fromEntries(reported.map((name) => [name, waves.signals[name]])) };
    });
  const messages = (severity: string) =>
    simulation.findings.flatMap((finding) => {
      const place = finding.element === undefined ? undefined : deck.places.at(finding.element);
      return finding.severity === severity
        ? [(place ? `${formatPlace(place)}: ` : '') + finding.message]
        : [];
    });
  const cutTail = tailCutter();
  const advance = () => timed(() => simulation.advance());

  return {
    get status() {
      const { done, progress, phase, stats } = simulation;
      return { done, progress, phase, seconds, moves: stats.newtonIterations };
    },
    advance,
    step() {
      advance();
      return undefined;
    },
    observe: () => ({ metrics: {}, picture: cutTail(reportedOf(simulation.waves())) }),
    outcome() {
      const stopped = simulation.done ? [] : [`Stopped at ${formatPercent(simulation.progress, 0)}.`];
      const errors = [...messages('error'), ...stopped];
      const waves = simulation.waves();
      const result = {
        legal: errors.length === 0,
        analyses: reportedOf(waves),
        measures: evaluateMeasures(deck.measures, waves),
        stats: { ...simulation.stats, seconds },
        method: simulation.method,
        activity: simulation.activity(),
        errors,
        warnings: messages('warning'),
      };
      return { result, score: 0 };
    },
  };
}

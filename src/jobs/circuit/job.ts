import { checkCircuit, openInductorLoops } from '../../engine/circuit/check-circuit';
import type { Analysis, Settings } from '../../engine/circuit/circuit';
import { evaluateMeasures } from '../../engine/circuit/measure';
import { checkMemory } from '../../engine/circuit/memory';
import { Simulation } from '../../engine/circuit/simulation';
import { measureUnits } from '../../engine/circuit/units';
import type { Waves } from '../../engine/circuit/waves';
import { formatPlace, Report, type Diagnostic } from '../../formats/diagnostic';
import { formatPercent } from '../../formats/numbers';
import type { SourceFile } from '../../formats/source';
import { readDeck, type Deck } from '../../formats/spice/read-deck';
import type { Job, Run } from '../job';
import { describeDeck } from './model';
import { parseOverrides, type CircuitOptions } from './options';
import { readOverlays } from './overlays';
import { planRecording, type RecordingPlan } from './recording-plan';
import { circuitSpec } from './spec';
import { tailCutter } from './stream';
import { withTraces } from './traces';
import type { CircuitModel, CircuitTypes } from './types';

export const circuitJob: Job<CircuitTypes> = {
  ...circuitSpec,
  async prepare(files, options, report) {
    const deck = readChecked(files, options, (options.step ?? 1) - 1, report);
    const isWhole = options.step === undefined && deck.steps.length > 0;
    if (isWhole && !report.failed) await checkLaterSteps(files, options, deck, report);

    const plans = planRecording(deck, options, report);
    const overlays = readOverlays(files, plans, report);
    let model: CircuitModel | undefined;
    return {
      // The command line needs it only to write a file.
      get model() {
        return (model ??= describeDeck(deck, plans, overlays));
      },
      parts: isWhole ? deck.steps.map((_, at) => ({ step: at + 1 })) : undefined,
      start: () => startRun(deck, plans, options),
    };
  },
};

/** Elements times steps. Beyond it only the last step is checked beforehand. */
const MOST_CHECKED = 100_000;

function readChecked(files: SourceFile[], options: CircuitOptions, step: number, report: Report): Deck {
  const deck = readDeck(files, parseOverrides(options.param), report, {
    step,
    substitute: options.substitute,
  });
  const { circuit } = deck;
  circuit.settings = withOptions(circuit.settings, options);
  const tooLarge = checkMemory(circuit);
  const findings = tooLarge.length > 0 ? tooLarge : [...openInductorLoops(circuit), ...checkCircuit(circuit)];
  for (const { severity, message, element } of findings) {
    const place = (element !== undefined && deck.places.at(element)) || { file: deck.file };
    report[severity === 'error' ? 'error' : 'warn'](place, message);
  }
  return deck;
}

async function checkLaterSteps(
  files: SourceFile[],
  options: CircuitOptions,
  { steps, circuit }: Deck,
  report: Report,
) {
  const first = steps.length * circuit.elements.length > MOST_CHECKED ? steps.length - 1 : 1;
  const lineOf = ({ file, line }: Diagnostic) => formatPlace({ file, line });
  const warned = new Set(report.diagnostics.map(lineOf));
  for (let step = first; step < steps.length && !report.failed; step++) {
    const own = new Report();
    await own.attempt(() => planRecording(readChecked(files, options, step, own), options, own));
    const fault = own.diagnostics.find(({ severity }) => severity === 'error');
    if (fault) report.error(fault, `In the step "${steps[step]}": ${fault.message}`, fault.fix);
    for (const warning of own.diagnostics.filter(({ severity }) => severity === 'warning')) {
      // A swept value may change a warning's words at every step, so a line is warned of once.
      if (warned.has(lineOf(warning))) continue;
      warned.add(lineOf(warning));
      report.warn(warning, `In the step "${steps[step]}": ${warning.message}`, warning.fix);
    }
  }
}

function withOptions(settings: Settings, { integration, reltol, temp }: CircuitOptions): Settings {
  const method = integration === 'deck' ? settings.method : integration;
  const merged = { ...settings, method, reltol: reltol ?? settings.reltol, temp: temp ?? settings.temp };
  return Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== undefined));
}

function startRun(
  deck: Deck,
  plans: Map<Analysis, RecordingPlan>,
  { method, step = 1 }: CircuitOptions,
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
      if (reported.length === probes.size && deck.traces.size === 0) return waves;
      const present = reported.filter((name) => name in waves.signals);
      return { ...waves, signals: Object.fromEntries(present.map((name) => [name, waves.signals[name]])) };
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
      const traced = (measures = {}) =>
        simulation.waves().map((waves) => withTraces(waves, deck.traces, measures));
      // A measure may read a trace, and a trace may use a measure.
      const measures = evaluateMeasures(deck.measures, traced());
      const analyses = reportedOf(traced(measures));
      const isStepped = deck.steps.length > 0;
      const result = {
        legal: errors.length === 0,
        analyses: isStepped ? analyses.map((waves) => ({ ...waves, step })) : analyses,
        measures,
        measureUnits: measureUnits(deck.measures, analyses),
        steps: isStepped ? [{ step, label: deck.steps[step - 1], measures }] : undefined,
        transfers: deck.circuit.transfers && simulation.transfers,
        substitutes: deck.substitutes.length > 0 ? deck.substitutes : undefined,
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

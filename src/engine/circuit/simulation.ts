/** Runs the analyses of a circuit, one short burst at a time. */
import { ac } from './analyses/ac';
import { dcSweep, pointCount, sweepName } from './analyses/dc-sweep';
import { Run } from './analyses/run';
import { longestStep, type Transient } from './analyses/step-control';
import { transferFunction, type TransferFigures } from './analyses/transfer';
import { TransientRun } from './analyses/transient';
import type { Analysis, Circuit, Probe } from './circuit';
import { Equations } from './equations/equations';
import { AnalysisFailure, type Finding } from './finding';
import type { MethodChoice, PartActivity, SolveMethod } from './parts';
import { Recording } from './recording';
import { transientSolver } from './solvers/choose';
import type { LinearSolver } from './solvers/linear-solver';
import type { Waves } from './waves';
import { Work } from './work';

export type { Finding };

export class Simulation {
  done = false;
  /** What solved the last transient. */
  method: SolveMethod = 'flat';
  readonly findings: Finding[] = [];
  readonly transfers: TransferFigures[] = [];
  private readonly work = new Work();
  readonly stats = this.work.stats;
  private readonly recordings: Recording[] = [];
  private readonly bursts = this.runAll();
  private solver: LinearSolver | undefined;

  constructor(
    private readonly circuit: Circuit,
    private readonly probesFor: (analysis: Analysis) => Map<string, Probe>,
    private readonly choice: MethodChoice = 'auto',
  ) {}

  /** From 0 to 1, over all the analyses. */
  get progress(): number {
    if (this.done) return 1;
    return Math.max(0, this.recordings.length - 1 + this.work.fraction) / (this.circuit.analyses.length || 1);
  }

  get phase(): string {
    return this.work.phase;
  }

  advance(): void {
    this.done = this.bursts.next().done === true;
  }

  /** One for each analysis begun. They are views of buffers that the simulation only ever appends to. */
  waves(): Waves[] {
    return this.recordings.map((recording) => recording.waves());
  }

  /** Of the last transient, unless it was solved flat. */
  activity(): PartActivity | undefined {
    return this.solver?.activity?.();
  }

  private *runAll(): Generator<void, void> {
    for (const analysis of this.circuit.analyses) {
      const probes = this.probesFor(analysis);
      const recording = this.recordingFor(analysis, [...probes.keys()]);
      this.recordings.push(recording);
      this.work.fraction = 0;
      try {
        const run = new Run(
          yield* Equations.inSteps(this.circuit),
          [...probes.values()],
          recording,
          this.work,
        );
        if (analysis.type === 'tran') yield* this.transient(run, analysis);
        else if (analysis.type === 'ac') yield* ac(run, analysis.frequencies);
        else yield* dcSweep(run, analysis.type === 'dc' ? analysis.sweeps : []);
      } catch (failure) {
        this.note(failure);
      }
    }
    for (const transfer of this.circuit.transfers ?? []) {
      try {
        this.transfers.push(yield* transferFunction(this.circuit, transfer, this.work));
      } catch (failure) {
        this.note(failure);
      }
    }
  }

  private note(failure: unknown): void {
    if (!(failure instanceof AnalysisFailure)) throw failure;
    this.findings.push({ severity: 'error', message: failure.message, element: failure.element });
  }

  private *transient(run: Run, analysis: Transient): Generator<void, void> {
    const chosen = yield* transientSolver(this.choice, run.solver, analysis.stop, this.work);
    ({ method: this.method, solver: this.solver } = chosen);
    yield* new TransientRun(run, analysis, chosen).simulate();
  }

  private recordingFor(analysis: Analysis, names: string[]): Recording {
    const { type } = analysis;
    const before = this.recordings.reduce((total, recording) => total + recording.valueCount, 0);
    const named = (name: string, points: number, more: Pick<Waves, 'outer'> = {}) =>
      new Recording({ type, sweepName: name, ...more }, names, points, before);
    if (type === 'op') return named('', 1);
    if (type === 'ac') return named('frequency', analysis.frequencies.length);
    if (type === 'tran')
      return named('time', Math.ceil((1.25 * analysis.stop) / longestStep(analysis)) + 100);
    const [inner, outer] = analysis.sweeps;
    const curves = outer ? { outer: { name: sweepName(this.circuit, outer), values: outer.values } } : {};
    return named(sweepName(this.circuit, inner), pointCount(analysis.sweeps), curves);
  }
}

import { detectFormat } from '../../formats/detect';
import type { Report } from '../../formats/diagnostic';
import type { SourceFile } from '../../formats/source';
import { readTimingInput, type TimingInput } from '../../formats/timing/read';
import type { Job, Run } from '../job';
import { Analysis, type Stage } from './analysis';
import type { TimingOptions } from './options';
import type { TimingModel, TimingTypes } from './result';
import { timingSpec } from './spec';

/** The solver and the circuit simulator are loaded only when they are needed. */
export const timingJob: Job<TimingTypes> = {
  ...timingSpec,
  async prepare(files, options, report) {
    const formats = files.map(detectFormat);
    const { input, stages } = formats.some((format) => format?.family === 'circuit')
      ? await readWithTransistors(files, options, report)
      : { input: readTimingInput(files, report, options), stages: [] };
    if (options.trueDelay || options.witness || options.replay || options.random > 0)
      stages.push(...(await (await import('./formal-stages')).formalStages(options)));
    const hasModule = formats.some((format) => format?.id === 'verilog');
    let model: TimingModel | undefined;
    return {
      get model() {
        const { netlist, flipFlops, placeOfGate } = input;
        return (model ??= {
          netlist,
          flipFlops,
          asked: {
            witness: options.witness || (options.replay && !options.unitDelay),
            unitDelay: options.unitDelay,
          },
          places: Array.from(netlist.driver, (gate) => (gate < 0 ? undefined : placeOfGate(gate))),
        });
      },
      start: () => startRun(() => new Analysis(input, options, hasModule), stages),
    };
  },
};

async function readWithTransistors(
  files: SourceFile[],
  options: TimingOptions,
  report: Report,
): Promise<{ input: TimingInput; stages: Stage[] }> {
  const { readWithCells } = await import('./characterise');
  const { RigFailure } = await import('../../engine/timing/library/rig');
  const pending = readWithCells(files, options, report);
  const cells: Stage = function* (analysis) {
    const work = pending.characterise();
    // Until it ends, the figures are those of stand-in tables.
    analysis.result.errors.push('The cells are not characterised, so these delays are not theirs.');
    try {
      let step = work.next();
      for (; !step.done; step = work.next()) {
        analysis.phase = `characterising ${step.value.cell}`;
        yield step.value.progress;
      }
      analysis.retime(step.value.input);
      analysis.own = step.value.own;
    } catch (failure) {
      if (!(failure instanceof RigFailure)) throw failure;
      analysis.result.errors.unshift(failure.message);
    }
  };
  return { input: pending.input, stages: options.unitDelay ? [] : [cells] };
}

function startRun(create: () => Analysis, stages: Stage[]): Run<TimingTypes> {
  const created = performance.now();
  const analysis = create();
  const status = {
    done: false,
    progress: 0,
    moves: 0,
    seconds: (performance.now() - created) / 1000,
    phase: analysis.phase,
  };

  function* work(): Generator<void, void> {
    for (const [index, stage] of stages.entries()) {
      for (const share of stage(analysis)) {
        status.progress = (index + share) / stages.length;
        yield;
      }
      analysis.report(true);
      if (analysis.result.errors.length > 0) return;
    }
  }
  const steps = work();

  function advance(): undefined {
    const began = performance.now();
    status.done = steps.next().done === true;
    status.seconds += (performance.now() - began) / 1000;
    status.phase = analysis.phase;
    status.moves++;
    if (status.done) status.progress = 1;
  }

  return {
    status,
    advance,
    step: advance,
    observe() {
      analysis.report(false);
      const { result } = analysis;
      const { witness, random, trueDelayBounds: bounds } = result;
      const metrics = {
        bound: bounds?.upper ?? result.topological,
        witnessed: witness?.delay ?? NaN,
        random: random?.delay ?? NaN,
      };
      // The patterns are as long as the design has inputs, and the picture shows only their path.
      const picture = {
        ...result,
        extras: undefined,
        witness: witness && { ...witness, before: {}, after: {} },
      };
      return { metrics, picture };
    },
    outcome() {
      analysis.report(true);
      const errors = [
        ...analysis.result.errors,
        ...(status.done ? [] : [`Stopped during: ${status.phase}.`]),
      ];
      return {
        score: 0,
        result: { ...analysis.result, errors, legal: errors.length === 0, seconds: status.seconds },
      };
    },
  };
}

import { analyse, deepen, type Question } from '../../engine/link/study';
import { readSamples } from '../../formats/link/read-samples';
import type { Job, Run } from '../job';
import { questionOf } from './question';
import { linkSpec, type LinkTypes } from './spec';

export const linkJob: Job<LinkTypes> = {
  ...linkSpec,
  async prepare(files, options, report) {
    const samples = readSamples(files, report);
    const question = questionOf(options, samples, report);
    const sampleCounts = Object.fromEntries(
      Object.entries(samples).map(([key, { length }]) => [key, length]),
    );
    return { model: { ...question, sweep: options.sweep, sampleCounts }, start: () => startRun(question) };
  },
};

/** The curves come first, so that a run that is stopped lacks only trials or sweep points. */
function startRun(question: Question): Run<LinkTypes> {
  const findings = analyse(question);
  const bursts = deepen(question, findings);
  const status = { progress: 0, moves: 0, seconds: 0, phase: 'Checking', done: false };
  function advance(): undefined {
    const began = performance.now();
    const next = bursts.next();
    status.done = next.done === true;
    status.progress = next.done ? 1 : next.value;
    status.moves++;
    status.seconds += (performance.now() - began) / 1000;
  }
  return {
    status,
    advance,
    step: advance,
    observe: () => ({ metrics: {}, picture: null }),
    outcome: () => ({ score: -findings.peakGbps, result: { legal: true, ...findings } }),
  };
}

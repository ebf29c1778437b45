/** What a bench's worker offers the page. */
import { transfer } from 'comlink';
import { Report, type Diagnostic } from '../formats/diagnostic';
import type { RawFile, SourceFile } from '../formats/source';
import { buffersOf } from './buffers';
import type { Answer } from './check/answers';
import type { Judgement } from './check/judge';
import type { SketchedMark } from './check/marks';
import type { Job, JobInput, JobTypes, Outcome } from './job';
import type { OptionValues } from './options';
import { Playback, type News, type Pace } from './playback';
import { prepareJob, type Preparation } from './prepare';

export interface Inspection<T extends JobTypes> {
  diagnostics: Diagnostic[];
  model?: T['model'];
  runnable: boolean;
  parts?: OptionValues[];
}

export class JobHost<T extends JobTypes> {
  private playback: Playback<T> | undefined;
  /** A run mostly follows an inspection of its input, and a large input is slow to read twice. */
  private inspected: { input: JobInput; preparation: Preparation<T> } | undefined;

  constructor(private readonly job: Job<T>) {}

  async decode(raw: RawFile[]): Promise<{ files: SourceFile[]; diagnostics: Diagnostic[] }> {
    // Examples and saved work are text already, so a first visit does without the decoders.
    const { decodeFiles } = await import('../formats/decode');
    const report = new Report(Infinity);
    const files = await report.attempt(() => decodeFiles(raw, report));
    return { files: files ?? [], diagnostics: report.diagnostics };
  }

  async inspect(input: JobInput): Promise<Inspection<T>> {
    const preparation = await this.prepare(input);
    this.inspected = { input, preparation };
    const { diagnostics, prepared, runnable } = preparation;
    return { diagnostics, model: prepared?.model, runnable, parts: prepared?.parts };
  }

  async judge(input: JobInput, answer?: Answer): Promise<Judgement<T>> {
    return (await import('./check/judge')).judgeInput(this.job, input, answer);
  }

  async mark(
    input: JobInput,
    answers: Answer[],
    onBatch: (marks: SketchedMark[]) => void,
  ): Promise<Diagnostic[]> {
    return (await import('./check/marks')).markInBatches(this.job, input, answers, onBatch);
  }

  /** The input must be runnable. */
  async run(
    input: JobInput,
    pace: Pace,
    onFrames: (...news: News<T>) => void | Promise<void>,
  ): Promise<Outcome<T['result']>> {
    const channel = new MessageChannel();
    // An awaited promise would not let a message in; a message of our own does.
    const yieldToEvents = () =>
      new Promise<void>((resolve) => {
        channel.port1.onmessage = () => resolve();
        channel.port2.postMessage(undefined);
      });
    const send = async (...[frames, interim]: News<T>) =>
      onFrames(transfer(frames, frames.flatMap(buffersOf)), interim);
    // Made before the first await, so that an order sent right after this call finds it.
    const playback = (this.playback = new Playback<T>(pace, send, yieldToEvents));
    try {
      const { prepared, runnable, diagnostics } = await this.prepare(input);
      if (!prepared || !runnable)
        throw new Error(diagnostics.find(({ severity }) => severity === 'error')?.message);
      return await playback.play(prepared);
    } finally {
      channel.port1.close();
    }
  }

  setPace(pace: Pace): void {
    this.playback?.setPace(pace);
  }

  step(): void {
    this.playback?.step();
  }

  stop(): void {
    this.playback?.stop();
  }

  private async prepare(input: JobInput): Promise<Preparation<T>> {
    const kept =
      this.inspected && isSame(this.inspected.input, input) ? this.inspected.preparation : undefined;
    this.inspected = undefined;
    return kept ?? prepareJob(this.job, input);
  }
}

function isSame(one: JobInput, other: JobInput): boolean {
  return (
    Object.keys({ ...one.options, ...other.options }).every(
      (name) => one.options[name] === other.options[name],
    ) &&
    one.files.length === other.files.length &&
    one.files.every(({ name, text }, at) => name === other.files[at].name && text === other.files[at].text)
  );
}

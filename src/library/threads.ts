/** Runs jobs in another thread of Node. The command line and the library share it. */
import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Diagnostic } from '../formats/diagnostic';
import type { SourceFile } from '../formats/source';
import { holdInterim } from '../jobs/interim';
import type { JobTypes, Outcome, Status } from '../jobs/job';
import type { OptionValues } from '../jobs/options';
import { KilnError } from './prepare';

export type Ended = Outcome<JobTypes['result']>;

export interface Control {
  onProgress?(this: void, status: Status): void;
  /** Ends the run with the best result so far. */
  signal?: AbortSignal;
}

export interface ThreadOrder {
  command: string;
  files: SourceFile[];
  /** The options of each run, taken in turn. */
  share: OptionValues[];
}

export interface ThreadData extends ThreadOrder {
  /** Shared memory, since a busy thread reads no message. Not 0 once the runs are to end. */
  stop: Int32Array;
}

export type ThreadMessage =
  { status: Status; interim?: Ended } | { outcomes: Ended[] } | { refused: Diagnostic[] };

/** HiGHS can go seconds without looking for an interrupt. After this long, the best that it has sent is taken. */
const STOP_PATIENCE_MS = 200;

export function statusOf({ progress, moves, seconds, phase }: Status): Status {
  return { progress, moves, seconds, phase };
}

/** After a signal, the runs that have not begun are left out. Runs that hold their thread must come singly. */
export async function runInThread(
  order: ThreadOrder,
  { onProgress, signal }: Control = {},
): Promise<Ended[]> {
  const stop = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: ThreadData = { ...order, stop };
  // The flags of the caller's own script, such as --input-type, may not suit a file.
  const worker = new Worker(new URL('./chain-thread.js', import.meta.url), { workerData, execArgv: [] });
  let best: (() => Ended) | undefined;
  let patience: NodeJS.Timeout | undefined;
  const askToStop = () => {
    Atomics.store(stop, 0, 1);
    patience = setTimeout(() => best && void worker.terminate(), STOP_PATIENCE_MS);
  };
  if (signal?.aborted) askToStop();
  else signal?.addEventListener('abort', askToStop);
  try {
    for await (const [message] of on(worker, 'message', { close: ['exit'] }) as AsyncIterable<
      [ThreadMessage]
    >) {
      if ('outcomes' in message) return message.outcomes;
      if ('refused' in message) throw new KilnError(message.refused);
      if (message.interim) best = holdInterim(message.interim);
      onProgress?.(message.status);
    }
    if (!best) throw new Error('The thread ended without a result.');
    return [best()];
  } finally {
    clearTimeout(patience);
    signal?.removeEventListener('abort', askToStop);
    void worker.terminate();
  }
}

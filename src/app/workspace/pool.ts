import { wrap, type Remote } from 'comlink';
import type { JobHost } from '../../jobs/host';
import type { JobTypes } from '../../jobs/job';
import { MAX_RIVALS } from '../project/format';

export type Host = Remote<JobHost<JobTypes>>;

interface Bridge {
  worker: Worker;
  host: Host;
}

export const CORES = Math.max(1, navigator.hardwareConcurrency || 1);
/** Rivals run side by side, however few the cores. */
const MOST_IDLE = Math.max(CORES + 1, MAX_RIVALS);

/** Owns a bench's workers: starts them when needed, reuses them, and replaces any that dies. */
export class WorkerPool {
  private readonly idle: Bridge[] = [];

  constructor(private readonly createWorker: () => Worker) {}

  /** Gives `task` a worker to itself. Aborting ends the worker, whatever it is doing. */
  async use<T>(task: (host: Host) => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    const bridge = this.idle.pop() ?? this.start();
    const finished = new AbortController();
    const broken = new Promise<never>((_, reject) => {
      const until = { signal: finished.signal };
      signal?.addEventListener('abort', () => reject(signal.reason as Error), until);
      bridge.worker.addEventListener(
        'error',
        ({ message }) => reject(new Error(message || NOT_LOADED)),
        until,
      );
    });
    try {
      const value = await Promise.race([task(bridge.host), broken]);
      if (this.idle.length < MOST_IDLE) this.idle.push(bridge);
      else bridge.worker.terminate();
      return value;
    } catch (error) {
      bridge.worker.terminate();
      throw error;
    } finally {
      finished.abort();
    }
  }

  release(): void {
    for (const { worker } of this.idle.splice(0)) worker.terminate();
  }

  private start(): Bridge {
    const worker = this.createWorker();
    return { worker, host: wrap(worker) };
  }
}

const NOT_LOADED = 'The worker could not be loaded. Reload the page; your work is kept.';

/** Ctrl+C and SIGTERM. The first asks the run to end; the second ends the process. */

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** `timeout` and `npx` deliver one signal twice, so those within this time count as one. */
const ECHO_MS = 250;

let listener: ((signal: NodeJS.Signals) => void) | undefined;
let isAsked = false;
const cleanUps = new Set<() => void>();

/** A listener is heard only between bursts of work. Without one, the system ends the process even within a burst. */
function listen(next: typeof listener): void {
  for (const signal of SIGNALS) {
    if (next) process.on(signal, next);
    if (listener) process.off(signal, listener);
  }
  listener = next;
}

function listenForSecond(): void {
  if (cleanUps.size === 0) return listen(undefined);
  listen((signal) => {
    for (const cleanUp of cleanUps) cleanUp();
    listen(undefined);
    process.kill(process.pid, signal);
  });
}

/** From now on the first interrupt aborts the signal returned, and the command goes on to its end. */
export function catchInterrupt(): AbortSignal {
  const control = new AbortController();
  listen(() => {
    listen(() => {});
    console.error(
      `${process.stderr.isTTY ? '\n' : ''}Finishing with the best so far. Ctrl+C again ends at once.`,
    );
    setTimeout(() => {
      isAsked = true;
      listenForSecond();
      control.abort();
    }, ECHO_MS).unref();
  });
  return control.signal;
}

/** Calls `cleanUp` when `work` ends, or when a second interrupt cuts it off. */
export async function withCleanUp<T>(work: () => Promise<T>, cleanUp: () => void): Promise<T> {
  cleanUps.add(cleanUp);
  if (isAsked) listenForSecond();
  try {
    return await work();
  } finally {
    cleanUp();
    cleanUps.delete(cleanUp);
    if (isAsked) listenForSecond();
  }
}

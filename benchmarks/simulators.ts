/** Kiln and ngspice, each as a whole process that reads one deck and writes its results. */
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Waves } from '../src/engine/circuit/waves';
import { decodeFile } from '../src/formats/decode';
import { Report } from '../src/formats/diagnostic';
import { readRaw } from '../src/formats/spice/results/raw';
import { scratchFiles } from '../src/testing/kiln-command';
import { readRaw as readBytes } from '../src/testing/shared-data';
import { timeKiln, timeProcess } from './process';

export interface Simulated {
  seconds: number;
  /** The transient, or else the first analysis. */
  waves: Waves;
}

export type NgspiceSolver = 'KLU' | 'Sparse';

interface Json {
  method: string;
  analyses: { type: Waves['type']; sweep: number[]; signals: Record<string, number[]> }[];
}

const mainOf = <Analysis extends { type: string }>(all: Analysis[]) =>
  all.find(({ type }) => type === 'tran') ?? all[0];

function inScratch<Result>(text: string, work: (deck: string, raw: string) => Result): Result {
  const [deck, raw] = scratchFiles({ 'deck.cir': text, 'result.raw': '' });
  try {
    return work(deck, raw);
  } finally {
    rmSync(dirname(deck), { recursive: true });
  }
}

export function withOptions(text: string, options: string): string {
  return text.replace('\n', `\n.options ${options}\n`);
}

export function runKiln(
  text: string,
  ...flags: (string | number)[]
): Simulated & { megabytes: number; method: string } {
  const { seconds, megabytes, result } = inScratch(text, (deck) =>
    timeKiln<Json>('simulate', deck, ...flags),
  );
  const { type, sweep, signals } = mainOf(result.analyses);
  const typed = Object.entries(signals).map(([name, values]) => [name, Float64Array.from(values)] as const);
  const waves = { type, sweepName: '', sweep: Float64Array.from(sweep), signals: Object.fromEntries(typed) };
  return { seconds, megabytes: Math.round(megabytes), method: result.method, waves };
}

export function ngspiceVersion(): number {
  return Number(/ngspice-(\d+)/.exec(execFileSync('ngspice', ['--version'], { encoding: 'utf8' }))?.[1]);
}

/** Kiln writes only what a deck prints. Without a `.save`, ngspice would write every node at every step. */
const savingPrinted = (text: string) => text.replace(/^\.print tran (.*)/im, '.save $1\n$&');

function ngspiceOn<Result>(
  text: string,
  solver: NgspiceSolver,
  work: (args: string[], raw: string) => Result,
): Result {
  return inScratch(withOptions(savingPrinted(text), solver.toLowerCase()), (deck, raw) =>
    work(['-b', '-n', '-r', raw, deck], raw),
  );
}

export function runNgspice(text: string, solver: NgspiceSolver): Simulated {
  return ngspiceOn(text, solver, (args, raw) => {
    const { seconds } = timeProcess('ngspice', args);
    const report = new Report();
    return { seconds, waves: mainOf(readRaw(decodeFile(readBytes(raw), report), report)) };
  });
}

/** ngspice is timed with whichever of its two matrix solvers suits the deck. */
export function fasterSolver(text: string): NgspiceSolver {
  const time = (solver: NgspiceSolver, limit?: number) =>
    ngspiceOn(text, solver, (args) => timeProcess('ngspice', args, limit).seconds);
  const klu = time('KLU');
  return time('Sparse', klu) < klu ? 'Sparse' : 'KLU';
}

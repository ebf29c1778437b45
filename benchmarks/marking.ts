import { strToU8, zipSync } from 'fflate';
import type { PlacedBlock } from '../src/engine/floorplan/design';
import type { Mark } from '../src/jobs/check/marks';
import type { FloorplanResult } from '../src/jobs/floorplan/spec';
import { kilnJson, scratchFiles } from '../src/testing/kiln-command';
import { bookshelf } from './floorplan';
import { timeKiln } from './process';
import { openSettled, withPage } from './served-page';
import { withRange } from './spread';
import { printTable, seeds, verdict } from './table';

const ANSWERS = 200;
const TARGET_SECONDS = 10;
const REPEATS = 5;
const PROBLEM = bookshelf('gsrc-hard/n300');

/** Of every ten, seven are legal, one has an overlap, one is a heap and one is damaged. */
function answerText(blocks: PlacedBlock[], student: number): string {
  const kind = student % 10;
  const lines = blocks.map(({ name, x, y, orientation }, index) => {
    if (kind === 7 && index === student)
      return `${name} ${blocks[0].x + student} ${blocks[0].y} : ${orientation}`;
    if (kind === 8) return `${name} ${Math.round(x / 10)} ${Math.round(y / 10)} : ${orientation}`;
    return `${name} ${kind === 9 && index === student ? 'x' : x + student} ${y} : ${orientation}`;
  });
  return `UCLA pl 1.0\n${lines.join('\n')}\n`;
}

export async function markingBenchmark(): Promise<void> {
  const plans = seeds(4).map((seed) =>
    kilnJson<FloorplanResult>('floorplan', ...PROBLEM, '--seed', seed, '--moves', 200),
  );
  const members = Array.from(
    { length: ANSWERS },
    (_, student) =>
      [`class/${student}.pl`, strToU8(answerText(plans[student % plans.length].blocks, student))] as const,
  );
  const [zip] = scratchFiles({ 'class.zip': zipSync(Object.fromEntries(members)) });

  const commands = seeds(REPEATS).map(() =>
    timeKiln<{ answers: Mark[] }>('check', ...PROBLEM, '--answers', zip),
  );
  const drops: { seconds: number; legal: number }[] = [];
  for (let turn = 0; turn < REPEATS; turn++) drops.push(await timeDrop([...PROBLEM, zip]));
  const row = (Where: string, runs: { seconds: number }[], legal: number) => {
    const seconds = runs.map((run) => run.seconds);
    return {
      Where,
      'Seconds (range)': withRange(seconds, (value) => value.toFixed(2)),
      Legal: `${legal} of ${ANSWERS}`,
      Target: TARGET_SECONDS,
      Outcome: verdict(Math.max(...seconds) <= TARGET_SECONDS && legal === 0.7 * ANSWERS),
    };
  };
  printTable(`Marking a zip of ${ANSWERS} answers to n300`, [
    row(
      'Command line, whole process',
      commands,
      commands[0].result.answers.filter(({ legal }) => legal).length,
    ),
    row('Page, from the drop to the last row', drops, drops[0].legal),
  ]);
}

function timeDrop(paths: string[]): Promise<{ seconds: number; legal: number }> {
  return withPage(async (page, address) => {
    await openSettled(page, `${address}#/floorplan`);
    const began = performance.now();
    await page.getByLabel('Files to open').setInputFiles(paths);
    await page.locator('table[aria-label=Answers][aria-busy=false]').waitFor();
    const seconds = (performance.now() - began) / 1000;
    return { seconds, legal: await page.locator('.class-table td.good').count() };
  });
}

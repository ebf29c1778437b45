import { goalFormula, valueOfFormula } from '../src/formats/lesson/formula';
import { builtInLesson, findingsFor, LESSON_IDS } from '../src/testing/lessons';
import { printTable, seeds, verdict } from './table';

const SEEDS = 10;
const LEAST_HELD = 8;

/** On how many seeds each claim of each lesson holds, and each goal is met by its solution. */
export async function lessonClaims(): Promise<void> {
  const rows = [];
  for (const id of LESSON_IDS) {
    const read = builtInLesson(id);
    for (const [at, { claims = [], ask }] of read.lesson.steps.entries()) {
      const { solved, closing } = read.setups[at];
      const goal = ask?.solution && ask.goal ? [{ claim: goalFormula(ask.goal), setup: solved }] : [];
      for (const { claim, setup } of [...goal, ...claims.map((text) => ({ claim: text, setup: closing }))]) {
        let held = 0;
        for (const seed of seeds(SEEDS))
          if (valueOfFormula(claim, await findingsFor(read, setup, seed))) held++;
        const row = { Lesson: id, Step: at + 1, Claim: `\`${claim.replace(/\s+/g, ' ').trim()}\`` };
        rows.push({ ...row, 'Seeds of 10': held, Outcome: verdict(held >= LEAST_HELD) });
      }
    }
  }
  printTable('What the lessons claim', rows);
}

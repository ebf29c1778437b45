import { describe, expect, test } from 'vitest';
import { Report } from '../formats/diagnostic';
import { goalFormula, valueOfFormula } from '../formats/lesson/formula';
import { insetsIn, termFor } from '../formats/lesson/prose';
import { textsOf } from '../formats/lesson/read-lesson';
import { JOBS } from '../jobs/catalogue';
import { checkSetups } from '../jobs/lesson/check-setups';
import { builtInLesson, EXAMPLES, findingsFor, GLOSSARY, jobOf, LESSON_IDS } from '../testing/lessons';
import temml from 'temml';

test('the glossary’s own terms lead somewhere', () => {
  const terms = Object.values(GLOSSARY).flatMap((text) =>
    insetsIn(text).filter(({ type }) => type === 'term'),
  );
  expect(terms.filter((term) => !termFor(term, GLOSSARY))).toEqual([]);
});

describe.each(LESSON_IDS)('the lesson %s', (id) => {
  test('names only what its benches have, and its mathematics can be set', async () => {
    const read = builtInLesson(id);
    // The browser tests open the panes.
    const panes = read.lesson.steps.flatMap(({ controls = [] }) =>
      controls.filter((name) => /^[A-Z]/.test(name)),
    );
    const offerOf = async (bench) => ({
      options: (await jobOf(bench)).options,
      examples: EXAMPLES.filter((example) => example.bench === bench).map((example) => example.id),
      panes,
    });
    await checkSetups(read, [...JOBS.keys()], offerOf, new Report());
    const insets = read.lesson.steps.flatMap(textsOf).flatMap(({ text }) => insetsIn(text));
    for (const { type, text } of insets)
      if (type === 'maths' || type === 'display') temml.renderToString(text, { throwOnError: true });
    expect(read.lesson.summary).toBeTruthy();
  });

  test('holds its claims on its own seed, and its goals are met by their solutions alone', async () => {
    const read = builtInLesson(id);
    const holds = async (formula, setup) => Boolean(valueOfFormula(formula, await findingsFor(read, setup)));
    const faults: string[] = [];
    for (const [at, { title, claims = [], ask }] of read.lesson.steps.entries()) {
      const { opening, solved, closing } = read.setups[at];
      for (const claim of claims) if (!(await holds(claim, closing))) faults.push(`${title}: not ${claim}`);
      // A name that leads nowhere throws.
      const figures = textsOf(read.lesson.steps[at]).flatMap(({ text }) => insetsIn(text));
      for (const { type, text } of figures) if (type === 'figure') await holds(text, closing);
      if (ask?.number && /[a-z]{2}/i.test(ask.number)) await holds(ask.number, opening);
      if (ask?.goal === undefined) continue;
      if (await holds(goalFormula(ask.goal), opening)) faults.push(`${title}: the goal is met at the start`);
      if (!ask.solution || !(await holds(goalFormula(ask.goal), solved)))
        faults.push(`${title}: no solution meets the goal`);
    }
    expect(faults).toEqual([]);
  }, 120_000);
});

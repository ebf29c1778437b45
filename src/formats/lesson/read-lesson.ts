import { ExpressionError } from '../../engine/expression/expression';
import type { Report } from '../diagnostic';
import type { JsonDocument } from '../json';
import { baseName, type SourceFile } from '../source';
import { didYouMean, quote, quoteAll } from '../wording';
import { readYaml } from '../yaml';
import { checkFormula } from './formula';
import { ASK_KINDS, lessonSchema, type Lesson, type SetupChange, type Step, type Terms } from './lesson';
import { insetsIn, termFor } from './prose';
import { setupsOf, type StepSetups } from './setups';

export interface ReadLesson {
  lesson: Lesson;
  setups: StepSetups[];
  /** Those written in it, and those that came with it. */
  files: SourceFile[];
  /** The glossary, and the lesson's own. */
  terms: Terms;
  placeOf: JsonDocument<Lesson>['placeOf'];
}

type Fault = (path: (string | number)[], message: string, fix?: string) => void;

/** Reports what is wrong whatever the bench. Throws through the report. */
export function readLesson([file, ...companions]: SourceFile[], glossary: Terms, report: Report): ReadLesson {
  const { value: lesson, placeOf } = readYaml(file, lessonSchema, report);
  const written = Object.entries(lesson.files ?? {}).map(([name, text]) => ({ name, text }));
  const files = [...written, ...companions.map(({ name, text }) => ({ name: baseName(name), text }))];
  const terms = { ...glossary, ...lesson.terms };
  const titles = lesson.steps.map(({ title }) => title);
  lesson.steps.forEach((step, at) => {
    const fault: Fault = (path, message, fix) => report.error(placeOf('steps', at, ...path), message, fix);
    if (at === 0 && step.setup?.bench === undefined)
      fault(['setup'], 'The first step names no bench.', 'Add "setup: { bench: floorplan, example: soc }".');
    if (titles.indexOf(step.title) < at)
      fault(['title'], 'An earlier step has this title.', 'Progress is kept by title, so change one.');
    checkAsk(step, fault);
    checkTexts(step, terms, fault);
    const names = files.map(({ name }) => name);
    for (const { path, change } of changesOf(step))
      for (const name of change.files?.filter((wanted) => !names.includes(wanted)) ?? []) {
        const fix = didYouMean(name, names) ?? 'Write it under "files", or open it together with the lesson.';
        fault([...path, 'files'], `There is no file ${quote(name)}.`, fix);
      }
  });
  report.stopIfFailed();
  return { lesson, setups: setupsOf(lesson), files, terms, placeOf };
}

/** Each change that a step makes to the bench, with its path in the step and the setup that it gives. */
export function changesOf({ setup, ask, reveal }: Step) {
  const all: { path: string[]; change?: SetupChange; gives: keyof StepSetups }[] = [
    { path: ['setup'], change: setup, gives: 'opening' },
    { path: ['ask', 'solution'], change: ask?.solution, gives: 'solved' },
    { path: ['reveal'], change: reveal, gives: 'closing' },
  ];
  return all.flatMap(({ change, ...rest }) => (change ? [{ change, ...rest }] : []));
}

/** Each text of a step, with its path in the step. */
export function textsOf({ text, ask, explain }: Step): { path: (string | number)[]; text: string }[] {
  const choices = ask?.choices?.flatMap((choice, at) =>
    (['text', 'why'] as const).map((key) => ({ path: ['ask', 'choices', at, key], text: choice[key] })),
  );
  return [
    { path: ['text'], text },
    { path: ['ask', 'question'], text: ask?.question },
    { path: ['ask', 'hint'], text: ask?.hint },
    { path: ['explain'], text: explain },
    ...(choices ?? []),
  ].flatMap((found) => (found.text === undefined ? [] : [{ ...found, text: found.text }]));
}

function checkAsk({ ask, reveal, claims = [] }: Step, fault: Fault): void {
  claims.forEach((claim, at) => checkSyntax(claim, ['claims', at], fault));
  if (!ask) return reveal && fault(['reveal'], 'This follows an answer, but the step asks nothing.');
  const kinds = ASK_KINDS.filter((kind) => ask[kind] !== undefined);
  if (kinds.length !== 1)
    fault(['ask'], `A question needs exactly one of ${quoteAll([...ASK_KINDS])}; this has ${kinds.length}.`);
  if (ask.choices?.every(({ right }) => !right))
    fault(['ask', 'choices'], 'No choice is right.', 'Give one of them "right: true".');
  if (ask.solution && ask.goal === undefined) fault(['ask', 'solution'], 'Only a goal has a solution.');
  for (const kind of ['number', 'goal'] as const)
    if (ask[kind] !== undefined) checkSyntax(ask[kind], ['ask', kind], fault);
}

function checkTexts(step: Step, terms: Terms, fault: Fault): void {
  for (const { path, text } of textsOf(step))
    for (const inset of insetsIn(text)) {
      if (inset.type === 'figure') checkSyntax(inset.text, path, fault);
      if (inset.type !== 'term' || termFor(inset, terms)) continue;
      const term = inset.detail ?? inset.text;
      const fix = didYouMean(term, Object.keys(terms)) ?? 'Define it under "terms".';
      fault(path, `The glossary has no ${quote(term)}.`, fix);
    }
}

function checkSyntax(formula: string, path: (string | number)[], fault: Fault): void {
  try {
    checkFormula(formula);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    fault(path, `In the formula ${quote(formula)}: ${error.message}`);
  }
}

import { Report } from '../../formats/diagnostic';
import { changesOf, type ReadLesson } from '../../formats/lesson/read-lesson';
import type { Setup } from '../../formats/lesson/setups';
import { didYouMean, quote } from '../../formats/wording';
import { COMMA_FIX } from '../../formats/yaml';
import { parseOptions, type OptionsSchema } from '../options';

/** What a lesson may name of a bench. */
export interface Offer {
  options: OptionsSchema<unknown>;
  examples: string[];
  /** Controls other than single options. */
  panes: string[];
}

const HIDEABLE = ['results', 'inspector', 'plots', 'run'];

type Fault = (path: (string | number)[], message: string, fix?: string) => void;

/** Reports what a lesson asks of its benches and they do not have. Throws through the report. */
export async function checkSetups(
  { lesson, setups, placeOf }: ReadLesson,
  benches: string[],
  offerOf: (bench: string) => Promise<Offer>,
  report: Report,
): Promise<void> {
  for (const [at, step] of lesson.steps.entries()) {
    const within =
      (...start: string[]): Fault =>
      (path, message, fix) =>
        report.error(placeOf('steps', at, ...start, ...path), message, fix);
    for (const { path, change, gives } of changesOf(step)) {
      const setup = setups[at][gives];
      const fault = within(...path);
      if (!isKnown('bench', setup.bench, benches, ['bench'], fault)) report.stop();
      const offer = await offerOf(setup.bench);
      if (change.example) isKnown('example', change.example, offer.examples, ['example'], fault);
      for (const part of change.hide ?? [])
        isKnown('part', part, [...HIDEABLE, ...Object.keys(offer.options.shape)], ['hide'], fault);
      if (setup.mode === 'race' && setup.rivals.length === 0) fault(['mode'], 'A race needs "rivals".');
      if (change.options) checkOptions(setup.options, change.options, offer, within(...path, 'options'));
      change.rivals?.forEach((rival, lane) =>
        checkOptions(rival, rival, offer, (rest, ...said) => fault(['rivals', lane, ...rest], ...said)),
      );
    }
    const { options, panes } = await offerOf(setups[at].opening.bench);
    for (const control of step.controls ?? [])
      isKnown('control', control, [...panes, ...Object.keys(options.shape)], ['controls'], within());
  }
  report.stopIfFailed();
}

/** Only the faults of `own` are reported, since those of earlier steps were at their places. */
function checkOptions(all: Setup['options'], own: object, { options }: Offer, fault: Fault): void {
  for (const [name, value] of Object.entries(own))
    if (value === null && !(name in options.shape))
      fault([name], `There is no option ${quote(name)}.`, COMMA_FIX);
    else isKnown('option', name, Object.keys(options.shape), [name], fault);
  const report = new Report();
  void report.attempt(() => parseOptions(options, all, report));
  for (const { option, message, fix } of report.diagnostics)
    if (option !== undefined && option in own) fault([option], `For ${quote(option)}: ${message}`, fix);
}

function isKnown(kind: string, name: string, known: string[], path: string[], fault: Fault): boolean {
  if (known.includes(name)) return true;
  fault(
    path,
    `There is no ${kind} ${quote(name)}.`,
    didYouMean(name, known) ?? `There are ${known.join(', ')}.`,
  );
  return false;
}

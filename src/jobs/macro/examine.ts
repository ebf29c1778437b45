/** Verdicts on placements that come from files. Nothing is moved. */
import { drawMixed } from '../../drawing/macro/placement';
import { ORIENTATIONS } from '../../engine/geometry';
import { checkPlacement } from '../../engine/macro/checker';
import { asGiven } from '../../engine/macro/design';
import { ViolationList, type MacroViolation } from '../../engine/macro/violations';
import type { Report } from '../../formats/diagnostic';
import type { MixedInput } from '../../formats/macro/input';
import { cornersOf, isMovableCell, isPlanOfMacros, roundingOf, type Plan } from '../../formats/macro/plan';
import { readProblem, type ConstrainedInput } from '../../formats/macro/read';
import { answerReader } from '../../formats/macro/read-answer';
import type { SourceFile } from '../../formats/source';
import { quoteAll } from '../../formats/wording';
import type { Examiner, Judged } from '../job';
import type { MacroOptions } from './options';
import { turnedFixedMacros, warnOffGrid, warnOfHalos } from './remarks';
import type { MacroResult, MacroTypes } from './spec';
import { describeViolation } from './summary';

const MOST_WARNED = 10;

export function examine(files: SourceFile[], options: MacroOptions, report: Report): Examiner<MacroTypes> {
  const { input, plan, answer: apart } = readProblem(files, { ...options, checking: true }, report);
  report.stopIfFailed();
  if (!plan) warnOfFixedFaults(input, report);
  let read: ReturnType<typeof answerReader> | undefined;
  return {
    given: plan && judgePlan(input, plan, options, report, !apart),
    judge: (answer, own) => judgePlan(input, (read ??= answerReader(input))(answer, own), options, own),
    draw: ({ model, result: { picture, violations } }) => drawMixed(model.design, picture, { violations }),
  };
}

/** No search mends these, so they are told before it. */
export function warnOfFixedFaults({ design, file }: MixedInput, report: Report): void {
  const fixed = design.components.flatMap(
    (each) => (each.fixed && each.kind !== 'pad' && asGiven(each)) || [],
  );
  const { violations } = checkPlacement(design, fixed, { excused: ({ fixed: stays }) => !stays });
  for (const violation of violations.slice(0, MOST_WARNED))
    report.warn(
      { file },
      `${describeViolation(violation)} What is fixed does not move, so no result will be legal.`,
      'Mend the position, or let the component move.',
    );
}

/** What every result says of its input. */
export function factsOf({ design: { unit }, def }: MixedInput): Pick<MacroResult, 'unit' | 'withoutMaster'> {
  return { ...(unit && { unit }), ...(def?.leftOut.length && { withoutMaster: def.leftOut.length }) };
}

/** A plan that `isOwn` came in the design's own files, so it answers for what is fixed too. */
function judgePlan(
  model: ConstrainedInput,
  plan: Plan,
  options: MacroOptions,
  report: Report,
  isOwn = false,
): Judged<MacroTypes> {
  const { design } = model;
  const { components } = design;
  // What is fixed need not be repeated, and a pad counts where the problem has it.
  const places = components.map((component, index) =>
    component.kind === 'pad'
      ? asGiven(component)
      : (plan.places[index] ?? (component.fixed ? asGiven(component) : undefined)),
  );
  const blocks = places.flatMap((place, index) => (place && components[index].kind !== 'pad' ? place : []));
  const unplacedCells = isPlanOfMacros(model, { ...plan, places })
    ? components.filter(isMovableCell).length
    : 0;
  const turned = options.rotate ? [] : turnedFixedMacros(design, places);
  const turns = turned.map((at): MacroViolation => ({ kind: 'orientation', names: [at.name], at }));
  const tolerated = new ViolationList();
  const figures = checkPlacement(design, blocks, {
    rounding: roundingOf(design, plan),
    // Bookshelf tools write N on every row, and turn macros of which the nodes say nothing.
    rails: model.def !== undefined,
    turns: !model.def && options.rotate,
    excused: unplacedCells > 0 ? isMovableCell : undefined,
    faults: isOwn ? [...plan.faults, ...turns] : plan.faults,
    corners: cornersOf(model, plan),
    tolerated,
  });
  if (!isOwn && turned.length > 0)
    report.warn(
      { file: model.file },
      `The problem fixes ${quoteAll(turned.map(({ name }) => name))} at a quarter turn, which is not held against the answer.`,
    );
  warnOfHalos(tolerated, plan.file, report);
  warnOffGrid(design, places, plan.file, report);
  const centres = new Float32Array(2 * places.length).fill(NaN);
  places.forEach((place, at) => place && centres.set([place.x + place.w / 2, place.y + place.h / 2], 2 * at));
  const orientations = Uint8Array.from(places, (place) => ORIENTATIONS.indexOf(place?.orientation ?? 'N'));
  const result = {
    ...figures,
    ...factsOf(model),
    ...(unplacedCells > 0 && { unplacedCells }),
    given: plan.file,
    claims: [],
    stages: [],
    displacement: 0,
    moves: 0,
    seconds: 0,
    seed: options.seed,
    schedule: options.schedule,
    method: options.method,
    blocks,
    picture: { centres, orientations, stages: [] },
  };
  return { model, result };
}

import type { Opening } from '../../app/bench';
import { CHECK_ONLY } from '../../app/check/hand-trial';
import { checkPlan } from '../../engine/floorplan/checker';
import { givenPlan } from '../../engine/floorplan/design';
import type { SourceFile } from '../../formats/source';
import type { FloorplanModel } from '../../jobs/floorplan/spec';
import type { OptionValues } from '../../jobs/options';

const USUAL_WHITESPACE = [0.1, 0.15];

export function openings(
  { design, rules }: FloorplanModel,
  dropped: SourceFile[],
  options: OptionValues,
): Opening[] {
  const given = givenPlan(design);
  // Benchmarks come with placements too, but one that is opened by itself is meant to be looked at.
  if (dropped.length === 1 && given && checkPlan(design, rules, given).legal)
    return [{ options, firstRun: CHECK_ONLY }];
  // Wires to pads mean something only on a die of known size.
  const wantsOutline = !rules.outline && options.outline === undefined && design.nets.length > 0;
  const outlined = USUAL_WHITESPACE.map((whitespace) => ({ options: { ...options, whitespace } }));
  return [...(wantsOutline ? outlined : []), { options }];
}

/** A search on a representation: it may start from a code, and its result says the code that it ended on. */
import { Floorplanner, type FloorplannerSettings } from '../../engine/floorplan/floorplanner';
import { Layout } from '../../engine/floorplan/layout';
import { packCode, packsTo } from '../../engine/floorplan/packing/codings';
import type { Code } from '../../engine/floorplan/packing/representation';
import type { Report } from '../../formats/diagnostic';
import { readCode, remarkOn, writeCode } from '../../formats/floorplan/codes/codes';
import type { Run } from '../job';
import { hasNoMoves, planRun } from './plan-run';
import type { FloorplanModel, FloorplanResult, FloorplanTypes } from './spec';

/** The settings of a search from the code in `text`. */
export function startingFrom(
  text: string,
  model: FloorplanModel,
  settings: FloorplannerSettings,
  report: Report,
): FloorplannerSettings {
  const { design, rules } = model;
  const { representation = 'b-star-tree' } = settings;
  const { code, error } = readCode(text, representation, design, rules);
  const remark = code && remarkOn(code, design);
  if (remark) report.warn({ option: 'code' }, remark);
  if (code) return { ...settings, representation, code: packCode(code, model) };
  report.error(error, error.message, error.fix);
  return settings;
}

export function codedRun(model: FloorplanModel, settings: FloorplannerSettings): Run<FloorplanTypes> {
  const planner = new Floorplanner(model.design, model.rules, settings, () => performance.now());
  const run = planRun(model, settings, planner);
  const onlyPacks = settings.code !== undefined && hasNoMoves(settings.budget);
  // It is over at once, and does not wait for a slow pace to try its first move.
  if (onlyPacks) run.advance(0);
  return {
    ...run,
    outcome() {
      const { score, result } = run.outcome();
      const { blocks, ...figures } = result;
      const codes = onlyPacks ? [settings.code] : [planner.best.code, settings.code];
      return { score, result: { ...figures, ...codeFields(model, Layout.of(blocks), codes), blocks } };
    },
  };
}

/** The first of the codes whose text packs to the plan. The plan may have come from elsewhere, such as the input. */
function codeFields(
  model: FloorplanModel,
  layout: Layout,
  codes: (Code | undefined)[],
): Pick<FloorplanResult, 'representation' | 'code'> {
  const { design, rules } = model;
  for (const { representation, data } of codes.filter((code) => code !== undefined)) {
    const text = writeCode({ representation, data, layout }, design);
    const { code } = readCode(text, representation, design, rules);
    if (code && packsTo(code, layout, model)) return { representation, code: text };
  }
  return {};
}

import { ArrayPlanner, type ArraySettings } from '../../engine/array/array-planner';
import { checkArray } from '../../engine/array/checker';
import { idealWirePath, METHODS, withPaperLimits } from '../../engine/array/stages';
import { LONGEST_WIRE } from '../../engine/array/wire-lengths';
import { constraintsOf, totalArea } from '../../engine/floorplan/design';
import type { Report } from '../../formats/diagnostic';
import { readDesign } from '../../formats/floorplan/read-design';
import { warnOfOtherLists } from '../../formats/only-file';
import type { SourceFile } from '../../formats/source';
import { quote } from '../../formats/wording';
import { annealingRun, effortOf } from '../anneal/run';
import { annealingSettings } from '../anneal/settings';
import type { FloorplanModel } from '../floorplan/spec';
import type { Job, Run } from '../job';
import type { ArrayOptions } from './options';
import { arraySpec, type ArrayTypes } from './spec';

export const arrayJob: Job<ArrayTypes> = {
  ...arraySpec,
  async prepare(files, options, report) {
    warnOfOtherLists(files, 'array', report);
    const annealing = await annealingSettings(options, report);
    const model = readArray(files, options, report);
    const { outline } = model.design;
    const aspect = options.aspect ?? (outline ? outline.height / outline.width : 1);
    return { model, start: () => startRun(model, { ...annealing, method: options.method, aspect }) };
  },
};

function readArray(files: SourceFile[], options: ArrayOptions, report: Report): FloorplanModel {
  const { design, places } = readDesign(files, report);
  const { file } = places[0];
  if (design.nets.length > 0)
    report.warn(
      { file },
      'The nets do not guide the search: each stage is wired to the next in the block list.',
    );
  if (design.outline)
    report.warn(
      { file },
      'An array is not held to the outline. Its aspect is the target, unless you set another.',
    );
  const constraints = constraintsOf(design, design);
  if (constraints.length > 0)
    report.error(
      { file },
      `An array cannot keep ${constraints.join(', or ')}.`,
      'Leave that out, or use the floorplan bench.',
    );
  design.blocks.forEach(({ name, fixed }, stage) => {
    if (fixed)
      report.error(
        places[stage],
        `Stage ${quote(name)} is fixed, and an array cannot hold it in place.`,
        'Free it.',
      );
  });
  const rules = { pads: 'fixed', pins: 'offset', rotation: options.rotate } as const;
  return { design: withPaperLimits(design), places, rules, areaShare: 1 };
}

function startRun({ design, rules }: FloorplanModel, settings: ArraySettings): Run<ArrayTypes> {
  const planner = new ArrayPlanner(design, rules, settings, () => performance.now());
  const { annealer, problem } = planner;
  const { method } = settings;
  const area = totalArea(design);
  const nameOf = (stage: number) => design.blocks[stage].name;

  return annealingRun<ArrayTypes>(annealer, {
    observe() {
      const { layout, pair } = problem.current;
      return {
        metrics: {
          deadSpace: 1 - area / (layout.right() * layout.top()),
          maxWirePath: LONGEST_WIRE.path(layout, Infinity, problem.slack),
        },
        picture: { layout: layout.data.slice(), sequences: pair.order.map((order) => order.slice()) },
      };
    },
    outcome() {
      const plan = planner.bestPlan();
      const { legal, blocked, ...figures } = checkArray(design, rules, plan);
      const arrayLegal = blocked.length === 0;
      return {
        score: problem.best.cost,
        result: {
          legal: legal && (arrayLegal || METHODS[method].moves !== 'legal'),
          method,
          cost: problem.best.cost,
          ...figures,
          idealWirePath: idealWirePath(design),
          arrayLegal,
          blocked: blocked.map(({ stage, blockers }) => ({
            from: nameOf(stage),
            to: nameOf(stage + 1),
            by: blockers.map(nameOf),
          })),
          outline: null,
          ...effortOf(annealer, settings),
          sequencePair: plan.sequences.map((sequence) => sequence.map(nameOf)),
          blocks: plan.blocks,
        },
      };
    },
  });
}

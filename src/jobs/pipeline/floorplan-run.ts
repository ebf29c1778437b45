import { checkPlan } from '../../engine/floorplan/checker';
import type { PlacedBlock } from '../../engine/floorplan/design';
import { Floorplanner } from '../../engine/floorplan/floorplanner';
import {
  CORE_RULES,
  graphOnPlan,
  withoutMargin,
  type Core,
  type Performance,
} from '../../engine/pipeline/core';
import { ANNEALING_RESCANS, Slowness } from '../../engine/pipeline/slowness';
import { annealingRun, effortOf } from '../anneal/run';
import type { AnnealingSettings } from '../anneal/settings';
import type { Run } from '../job';
import { Comparison } from './comparison';
import { exactRun, type Solver } from './exact-run';
import type { PipelineModel } from './model';
import type { PipelineOptions } from './options';
import type { PipelineTypes } from './spec';

const MOVES_PER_BLOCK = 8000;
const MOST_MOVES = 300_000;
/** Narrower than for area alone: the cost moves in whole cycles, and freezes early. */
const TEMPERATURES: [number, number] = [1.5, 0.06];
/** Of the progress bar, when the MILP follows. */
const ANNEALING_SHARE = 0.9;

/** Anneals the plan, then pipelines the best one as any other graph. */
export function floorplanRun(
  model: PipelineModel & { core: Core; speed: Performance },
  options: PipelineOptions,
  annealing: AnnealingSettings,
  solver: Solver | undefined,
): Run<PipelineTypes> {
  const { graph, core, speed } = model;
  const { design } = core;
  // The floorplanner's own weights, of area and wirelength, add up to 1.
  const ownWeight = options.areaWeight + options.wirelengthWeight;
  const settings = {
    ...annealing,
    budget: annealing.budget ?? { moves: Math.min(MOVES_PER_BLOCK * design.blocks.length, MOST_MOVES) },
    areaShare: options.areaWeight / ownWeight,
    representation: options.representation,
    term: new Slowness(graph, core, speed, options.guide, options.performanceWeight / ownWeight),
    temperatures: TEMPERATURES,
    warmStart: false,
  };
  const planner = new Floorplanner(design, CORE_RULES, settings, () => performance.now());
  const { annealer } = planner;
  const bare = (plan: PlacedBlock[]) => plan.map((slot) => withoutMargin(slot, core.margin));
  const pipelineBest = () =>
    exactRun(new Comparison(graphOnPlan(graph, core, planner.bestPlan()), model), solver);
  let ending: Run<PipelineTypes> | undefined;
  const lastStep = () => (annealer.done ? (ending ??= pipelineBest()) : undefined);

  const search = annealingRun<PipelineTypes>(annealer, {
    observe() {
      const plan = annealer.done
        ? planner.bestPlan()
        : annealer.stage.problem.snapshot().layout.toPlan(design);
      const run =
        lastStep() ??
        exactRun(new Comparison(graphOnPlan(graph, core, plan), model, ANNEALING_RESCANS), undefined);
      const { picture } = run.observe();
      const { deadSpace } = checkPlan(design, CORE_RULES, plan);
      return {
        metrics: { bips: picture.methods[0].bips ?? 0, deadSpace },
        picture: { ...picture, blocks: bare(plan) },
      };
    },
    outcome() {
      const plan = planner.bestPlan();
      const { result } = (lastStep() ?? pipelineBest()).outcome();
      const { legal, violations, ...figures } = checkPlan(design, CORE_RULES, plan);
      const misplaced = violations.map(({ blocks }) => ({
        kind: 'plan' as const,
        name: blocks.join(' or '),
      }));
      return {
        score: planner.best.score,
        result: {
          ...result,
          legal: legal && result.legal,
          violations: [...result.violations, ...misplaced],
          ...figures,
          unit: model.core?.unit,
          ...effortOf(annealer, annealing),
          seconds: annealer.seconds + result.seconds,
          blocks: bare(plan),
        },
      };
    },
  });

  const share = solver ? ANNEALING_SHARE : 1;
  return {
    ...search,
    get status() {
      const after = lastStep()?.status;
      return {
        progress: share * annealer.progress + (1 - share) * (after?.progress ?? 0),
        moves: annealer.moves,
        seconds: annealer.seconds + (after?.seconds ?? 0),
        phase: solver && after ? after.phase : annealer.phase,
        done: after?.done ?? false,
      };
    },
    advance: (limit) => (lastStep() ?? search).advance(limit),
    step: () => (lastStep() ?? search).step(),
  };
}

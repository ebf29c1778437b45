import { checkPlacement } from '../../engine/macro/checker';
import { movable } from '../../engine/macro/design';
import { MacroFlow, type FlowSettings } from '../../engine/macro/flow';
import { sum } from '../../engine/numeric';
import { placeOf, type MixedInput } from '../../formats/macro/input';
import { readMixedDesign } from '../../formats/macro/read';
import { quote } from '../../formats/wording';
import { annealingSettings } from '../anneal/settings';
import type { Job, Run } from '../job';
import { examine, factsOf, warnOfFixedFaults } from './examine';
import { pictureOf } from './picture';
import { macroSpec, type MacroTypes } from './spec';

/** On the timeline, and for the speed, a step of any other stage counts as this many moves. */
const MOVES_PER_STEP = 50;

export const macroJob: Job<MacroTypes> = {
  ...macroSpec,
  examine: (files, options, report) => Promise.resolve(examine(files, options, report)),
  async prepare(files, options, report) {
    const annealing = await annealingSettings(options, report);
    const model = readMixedDesign(files, options, report);
    const { design } = model;
    warnOfFixedFaults(model, report);
    const useGiven = options.start === 'given' || design.reach !== undefined;
    const unplaced = movable(design, 'macro').find((macro) => !design.components[macro].at);
    if (useGiven && unplaced !== undefined)
      report.error(
        placeOf(model, unplaced),
        `The input does not place ${quote(design.components[unplaced].name)}.`,
        'Use Kiln’s own global placement.',
      );
    if (options.start === 'given' && options.moves === 0)
      report.warn(
        { option: 'start' },
        'This is still a search: the macros are packed and the cells are placed again.',
        'To judge the placement as it is, use "kiln check".',
      );
    const {
      areaWeight: area,
      wirelengthWeight: wirelength,
      displacementWeight: displacement,
      overlapWeight: overlap,
      method,
      spacing,
    } = options;
    const settings = {
      ...annealing,
      method,
      useGiven,
      spacing,
      weights: { area, wirelength, displacement, overlap },
    };
    return { model, start: () => startRun(model, settings) };
  },
};

function startRun(model: MixedInput, settings: FlowSettings): Run<MacroTypes> {
  const { design } = model;
  const flow = new MacroFlow(design, settings, () => performance.now());
  const status = { done: false, progress: 0, moves: 0, seconds: 0, phase: flow.phase };
  const work = flow.run(() => status.seconds);
  let steps = 0;

  function advance(limit: number, explained: boolean) {
    const began = performance.now();
    const { done, value: annealer } = work.next();
    const move = explained ? annealer?.explainMove() : undefined;
    if (!annealer) steps++;
    else if (!explained) annealer.advance(limit);
    status.done = done === true;
    status.progress = done ? 1 : flow.progress;
    status.phase = flow.phase;
    status.moves = (flow.annealer?.moves ?? 0) + MOVES_PER_STEP * steps;
    status.seconds += (performance.now() - began) / 1000;
    return move;
  }

  return {
    status,
    advance: (limit) => advance(limit, false),
    step: () => advance(1, true),
    observe() {
      flow.showTree(false);
      const annealer = flow.phase === 'macro placement' ? flow.annealer : undefined;
      const hpwl = flow.placement.hpwl();
      const metrics = {
        hpwl,
        ...(design.unit && { microns: hpwl * design.unit * 1e6 }),
        overflow: flow.overflow,
        temperature: annealer?.temperature ?? NaN,
        cost: annealer?.stage.problem.cost ?? NaN,
      };
      return { metrics, picture: pictureOf(flow) };
    },
    outcome() {
      flow.showTree(true);
      const [blocks, picture] = [flow.placement.blocks(), pictureOf(flow)];
      const { x, y } = flow.placement;
      const origins = picture.packing?.origins ?? [];
      const moved = sum(
        origins.map((from) => Math.abs(x[from.macro] - from.x) + Math.abs(y[from.macro] - from.y)),
      );
      const result = {
        ...checkPlacement(design, blocks),
        ...factsOf(model),
        stages: picture.stages,
        displacement: moved / Math.max(1, origins.length),
        moves: flow.annealer?.moves ?? 0,
        seconds: status.seconds,
        seed: settings.seed,
        schedule: settings.strategy.name,
        method: settings.method,
        blocks,
        picture,
      };
      const { legal, hpwl, violations, unlisted = 0 } = result;
      // Among results with equally many faults, the shorter wires win.
      const rank = violations.length + unlisted + hpwl / (hpwl + design.core.w);
      return { score: legal ? hpwl : rank, result };
    },
  };
}

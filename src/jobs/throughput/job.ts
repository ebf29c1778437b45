import type { PlacedBlock } from '../../engine/floorplan/design';
import { Layout } from '../../engine/floorplan/layout';
import { sum } from '../../engine/numeric';
import { ceilingOf, findLimit, pipelineChannels } from '../../engine/throughput/checker';
import { planForThroughput, type ThroughputSettings } from '../../engine/throughput/planner';
import { meetsTarget } from '../../engine/throughput/system';
import { warnOfOtherLists } from '../../formats/only-file';
import { annealingSettings } from '../anneal/settings';
import { planRun } from '../floorplan/plan-run';
import { toolkitFor } from '../floorplan/model';
import type { Job, Run } from '../job';
import { readThroughputModel } from './model';
import { throughputSpec, type ThroughputModel, type ThroughputTypes } from './spec';

export const throughputJob: Job<ThroughputTypes> = {
  ...throughputSpec,
  async prepare(files, options, report) {
    warnOfOtherLists(files, 'throughput', report);
    const annealing = await annealingSettings(options, report);
    const model = await readThroughputModel(files, options, report);
    const { method, target, areaShare } = model;
    const toolkit = await toolkitFor(model, report);
    const settings = { ...annealing, method, target, areaShare, toolkit, weight: options.throughputWeight };
    return { model, start: () => startRun(model, settings) };
  },
};

function startRun(model: ThroughputModel, settings: ThroughputSettings): Run<ThroughputTypes> {
  const { planner, slowness } = planForThroughput(model, settings, () => performance.now());
  const run = planRun(model, { ...settings, warmStart: false }, planner);
  return {
    ...run,
    observe() {
      const { metrics, picture } = run.observe();
      const { throughput, critical } = slowness.limit(new Layout(picture.layout));
      const { size: setSize, cycles } = slowness.set;
      return {
        metrics: { ...metrics, throughput, setSize },
        picture: {
          layout: picture.layout,
          critical,
          setSize,
          cycles: model.pool.complete ? undefined : [...cycles],
        },
      };
    },
    outcome() {
      const { score, result } = run.outcome();
      return { score, result: { ...result, ...checkThroughput(model, result.blocks) } };
    },
  };
}

function checkThroughput({ system, method, target }: ThroughputModel, plan: PlacedBlock[]) {
  const nameOf = (block: number) => plan[block].name;
  const channels = pipelineChannels(system, plan);
  const { throughput, cycle } = findLimit(plan.length, channels);
  const ceiling = ceilingOf(system);
  return {
    method,
    throughput,
    wclk: system.wclk,
    criticalCycle: cycle.map(nameOf),
    pipelineElements: sum(channels.map(({ elements }) => elements)),
    ceiling: { throughput: ceiling.throughput, cycle: ceiling.cycle.map(nameOf) },
    target: target === undefined ? null : { throughput: target, met: meetsTarget(throughput, target) },
    channels: channels.map(({ from, to, length, elements }) => ({
      from: nameOf(from),
      to: nameOf(to),
      length,
      elements,
    })),
  };
}

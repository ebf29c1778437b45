import { extentOf } from '../../drawing/temporal/tasks';
import { criticalPath, crowdingBound, volumeBound } from '../../engine/temporal/bounds';
import { checkSchedule } from '../../engine/temporal/checker';
import { TemporalPlanner, type PlannerSettings } from '../../engine/temporal/planner';
import { allowedTurns } from '../../engine/temporal/tasks';
import type { Report } from '../../formats/diagnostic';
import { parseOperationSizes } from '../../formats/temporal/operations';
import { readTasks } from '../../formats/temporal/read-tasks';
import { annealingRun, effortOf } from '../anneal/run';
import { annealingSettings } from '../anneal/settings';
import type { Job, Run } from '../job';
import { parseSize } from '../size-option';
import { temporalSpec, type TemporalModel, type TemporalTypes } from './spec';

export const temporalJob: Job<TemporalTypes> = {
  ...temporalSpec,
  async prepare(files, options, report) {
    const annealing = await annealingSettings(options, report);
    const input = readTasks(
      files,
      parseOperationSizes(options.operations) ?? new Map(),
      report,
      options.tgffTable,
    );
    const device = options.device === undefined ? input.graph.device : parseSize(options.device);
    const { rotate: rotation, reconfigurationCycles, communicationCycles, objective, excessWeight } = options;
    const minimise = objective === 'auto' ? (device ? 'time' : 'volume') : objective;
    const model = {
      ...input,
      minimise,
      rules: { device, rotation, reconfigurationCycles, communicationCycles },
    };
    if (minimise === 'time' && !device)
      report.error(
        { option: 'objective' },
        'Time is minimised on a device, and there is none.',
        'Give its size, as 32x32.',
      );
    reportMisfits(model, report);

    const weights = { minimise, wirelength: options.wirelengthWeight, overhead: options.overheadWeight };
    return {
      model,
      start: () =>
        startRun(model, {
          ...annealing,
          weights,
          excessWeight,
          treeOnly: options.representation === 't-tree',
        }),
    };
  },
};

function reportMisfits({ graph, rules, places }: TemporalModel, report: Report): void {
  const misfits = [...graph.tasks.keys()].filter(
    (task) => !allowedTurns(graph.tasks[task], rules).some(Boolean),
  );
  for (const task of misfits.slice(0, 5)) {
    const { name, w, h } = graph.tasks[task];
    const message = `Task ${name} (${w} × ${h}) is larger than the ${rules.device?.width} × ${rules.device?.height} device.`;
    report.error(places[task], message, 'Choose a larger device, or split the task.');
  }
}

function startRun({ graph, rules }: TemporalModel, settings: PlannerSettings): Run<TemporalTypes> {
  const planner = new TemporalPlanner(graph, rules, settings, () => performance.now());
  const { annealer, workload, objective } = planner;
  const bounds = {
    criticalPath: criticalPath(graph).length,
    volume: rules.device ? volumeBound(graph, rules.device) : null,
    crowding: rules.device ? crowdingBound(graph)(rules.device) : null,
  };
  return annealingRun<TemporalTypes>(annealer, {
    observe() {
      const { boxes, tree } = annealer.stage.problem.snapshot();
      const { width, height, time } = extentOf(boxes.toPlaced(graph.tasks));
      return {
        metrics: { time, deadSpace: 1 - workload.volume / (width * height * time) },
        picture: { boxes: boxes.data, tree },
      };
    },
    outcome() {
      const tasks = planner.bestSchedule();
      const result = {
        ...checkSchedule(graph, rules, tasks),
        device: rules.device ?? null,
        bounds,
        ...effortOf(annealer, settings),
        tasks,
        tree: planner.bestTree()?.taskSlots(),
      };
      return { score: objective.bestCost, result };
    },
  });
}

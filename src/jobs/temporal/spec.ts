import * as z from 'zod/mini';
import { writeGltf } from '../../drawing/gltf';
import { writeSvg } from '../../drawing/svg';
import { drawGantt } from '../../drawing/temporal/gantt';
import { taskFills } from '../../drawing/temporal/tasks';
import type { TemporalViolation } from '../../engine/temporal/checker';
import type { TemporalRules } from '../../engine/temporal/tasks';
import { writeJsonRows } from '../../formats/json-rows';
import { formatNumber, formatPercent } from '../../formats/numbers';
import type { TaskInput } from '../../formats/temporal/read-tasks';
import { graphFields, writeScheduleCsv } from '../../formats/temporal/writers';
import { annealingResult, effortFigures } from '../anneal/result';
import type { JobSpec } from '../job';
import { temporalOptions, type TemporalOptions } from './options';

export interface TemporalModel extends TaskInput {
  rules: TemporalRules;
  minimise: 'volume' | 'time';
}

const number = z.number();

export const temporalResult = z.object({
  ...annealingResult,
  width: number,
  height: number,
  time: number,
  deadSpace: number,
  wirelength: number,
  reconfiguration: number,
  communication: number,
  device: z.nullable(z.object({ width: number, height: number })),
  bounds: z.object({
    criticalPath: number,
    volume: z.nullable(number),
    crowding: z.optional(z.nullable(number)),
  }),
  violations: z.array(
    z.object({ kind: z.enum(['overlap', 'precedence', 'outside', 'shape']), tasks: z.array(z.string()) }),
  ),
  tasks: z.array(
    z.object({ name: z.string(), x: number, y: number, t: number, w: number, h: number, duration: number }),
  ),
  /** For the screen: the `taskSlots` of the T-tree that gave the tasks their places, if one did. */
  tree: z.optional(z.array(z.int())),
});

export interface TemporalTypes {
  options: TemporalOptions;
  model: TemporalModel;
  /** The data of a `Boxes`, and of the `TTree` behind it if the search works on one. */
  picture: { boxes: Float64Array<ArrayBuffer>; tree?: Int32Array<ArrayBuffer> };
  result: z.infer<typeof temporalResult>;
}

const FAULTS: Record<TemporalViolation['kind'], string> = {
  overlap: 'overlap',
  precedence: 'are out of order',
  outside: 'lies outside the device',
  shape: 'has a shape that is not allowed',
};

const toJson = (result: TemporalTypes['result']) => ({ ...result, tree: undefined });

export const temporalSpec: JobSpec<TemporalTypes> = {
  command: 'temporal',
  description: 'Schedule and place tasks on a reconfigurable chip',
  options: temporalOptions,
  figures: (result) => [
    {
      label: 'Time',
      value: formatNumber(result.time),
      help: 'When the last task ends, in the unit of the tasks’ durations.',
    },
    {
      label: 'Critical path',
      value: formatNumber(result.bounds.criticalPath),
      help: 'No schedule is shorter than the longest chain of tasks.',
    },
    ...(result.bounds.volume === null
      ? []
      : [
          {
            label: 'Volume bound',
            value: formatNumber(result.bounds.volume),
            help: 'The time if the device were never idle anywhere.',
          },
        ]),
    ...(result.bounds.crowding
      ? [
          {
            label: 'Crowding bound',
            value: formatNumber(result.bounds.crowding),
            help: 'Only so many large tasks fit side by side, and the rest must wait their turn.',
          },
        ]
      : []),
    {
      label: 'Size',
      value: `${formatNumber(result.width)} × ${formatNumber(result.height)}`,
      help: 'The columns and rows that the tasks use.',
    },
    {
      label: 'Dead space',
      value: formatPercent(result.deadSpace),
      help: 'The share of the bounding volume that no task fills.',
    },
    {
      label: 'Wirelength',
      value: formatNumber(result.wirelength),
      help: 'Half perimeters of the nets, seen from above.',
    },
    {
      label: 'Overhead cycles',
      value: formatNumber(result.reconfiguration + result.communication),
      help: 'Reconfiguration and communication.',
    },
    ...effortFigures(result),
  ],
  faults: ({ violations }) => violations.map(({ kind, tasks }) => `${tasks.join(' and ')} ${FAULTS[kind]}.`),
  toJson,
  exports: [
    {
      extension: 'json',
      label: 'JSON',
      write: ({ graph }, result) => writeJsonRows({ ...graphFields(graph), ...toJson(result) }),
    },
    { extension: 'csv', label: 'CSV', write: ({ graph }, { tasks }) => writeScheduleCsv(graph, tasks) },
    {
      extension: 'gltf',
      label: 'glTF',
      write({ graph }, { tasks }) {
        const fills = taskFills(graph);
        return writeGltf(
          tasks.map(({ name, x, y, t, w, h, duration }, task) => ({
            name,
            corner: [x, t, -y - h],
            size: [w, duration, h],
            colour: fills[task],
          })),
        );
      },
    },
    {
      extension: 'svg',
      label: 'Gantt SVG',
      write: ({ graph }, { tasks }) =>
        writeSvg(graph.name, drawGantt(graph, tasks, taskFills(graph), { width: 1000, height: 500 })),
    },
  ],
};

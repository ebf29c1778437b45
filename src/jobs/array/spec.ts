import * as z from 'zod/mini';
import { drawLongestPath, drawSnake } from '../../drawing/array/snake';
import { writeSvg } from '../../drawing/svg';
import { wirePaths } from '../../engine/array/wire-path';
import { formatNumber } from '../../formats/numbers';
import { effortFigures } from '../anneal/result';
import { floorplanExports } from '../floorplan/exports';
import {
  floorplanResult,
  floorplanSpec,
  planFigures,
  type FloorplanModel,
  type FloorplanPicture,
} from '../floorplan/spec';
import type { Figure, JobSpec } from '../job';
import { arrayOptions, type ArrayOptions } from './options';

const names = z.array(z.string());

export const arrayResult = z.extend(floorplanResult, {
  method: z.string(),
  /** What the method minimised, with its own wire metric. */
  cost: z.number(),
  maxWirePath: z.number(),
  idealWirePath: z.number(),
  wirePaths: z.array(z.number()),
  arrayLegal: z.boolean(),
  blocked: z.array(z.object({ from: z.string(), to: z.string(), by: names })),
  apart: z.number(),
  sequencePair: z.array(names),
});

export type ArrayResult = z.infer<typeof arrayResult>;

export interface ArrayTypes {
  options: ArrayOptions;
  model: FloorplanModel;
  picture: FloorplanPicture & { sequences: Int32Array<ArrayBuffer>[] };
  result: ArrayResult;
}

function wireFigures({
  maxWirePath,
  idealWirePath,
  wirePaths: lengths,
  blocks,
  blocked,
  apart,
}: ArrayResult): Figure[] {
  const ofWires = (count: number) => `${count} of ${blocks.length - 1}`;
  return [
    {
      label: 'Longest path',
      value: formatNumber(maxWirePath),
      help: 'The longest way from one stage’s registers, through the next stage, to its registers, in the units of the stages.',
    },
    { label: 'In stage', value: blocks[lengths.indexOf(maxWirePath)].name },
    {
      label: 'Ideal path',
      value: formatNumber(idealWirePath),
      help: 'Twice the side of the largest stage, were it square.',
    },
    {
      label: 'Blocked wires',
      value: ofWires(blocked.length),
      help: 'Wires with another stage between their ends in both sequences. An array legal plan has none.',
    },
    { label: 'Stages apart', value: ofWires(apart), help: 'Stages that do not touch the next.' },
  ];
}

export const arraySpec: JobSpec<ArrayTypes> = {
  command: 'array',
  description: 'Fold a pipeline of stages into a plan with short register-to-register wires',
  options: arrayOptions,
  figures: (result) => [
    ...wireFigures(result),
    ...planFigures(result).filter(({ label }) => label !== 'Wirelength'),
    ...effortFigures(result),
  ],
  faults(result) {
    const faults = floorplanSpec.faults(result);
    return result.legal || faults.length > 0
      ? faults
      : ['The sequence pair does not fit the plan, or the method.'];
  },
  exports: [
    ...floorplanExports.flatMap((format) => (format.extension === 'svg' ? [] : { ...format })),
    {
      extension: 'svg',
      label: 'SVG',
      write(model, { blocks, blocked }) {
        const marked = blocked.map(({ from }) => blocks.findIndex(({ name }) => name === from));
        const { bounds, marks } = drawSnake(model, blocks, marked);
        return writeSvg(model.design.name, {
          bounds,
          marks: [...marks, ...drawLongestPath(wirePaths(blocks))],
        });
      },
    },
  ],
};

import * as z from 'zod/mini';
import { drawPlan } from '../../drawing/floorplan/plan';
import { writeSvg } from '../../drawing/svg';
import { FEW_CHANNELS, withChannels } from '../../drawing/throughput/channels';
import { routeChannels } from '../../drawing/throughput/routes';
import { indices } from '../../engine/numeric';
import { pipelineChannels } from '../../engine/throughput/checker';
import { cyclicArcs } from '../../engine/throughput/cycles';
import type { ThroughputProblem } from '../../engine/throughput/planner';
import type { Method } from '../../engine/throughput/slowness';
import { meetsTarget, type Cycle, type System } from '../../engine/throughput/system';
import { formatNumber } from '../../formats/numbers';
import { writeChannelDot } from '../../formats/throughput/write-channels';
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
import type { OptionValues } from '../options';
import { throughputOptions, type ThroughputOptions } from './options';

export interface ThroughputModel extends FloorplanModel, ThroughputProblem {
  /** The channels come from the nets, not from a file. */
  derived: boolean;
  method: Method;
  target?: number;
}

export interface ThroughputPicture extends FloorplanPicture {
  critical: Cycle;
  setSize: number;
  /** The pool, where it has changed from the model's. */
  cycles?: Cycle[];
}

const number = z.number();
const names = z.array(z.string());

export const throughputResult = z.extend(floorplanResult, {
  method: z.string(),
  throughput: number,
  wclk: number,
  criticalCycle: names,
  pipelineElements: number,
  ceiling: z.object({ throughput: number, cycle: names }),
  target: z.nullable(z.object({ throughput: number, met: z.boolean() })),
  channels: z.array(z.object({ from: z.string(), to: z.string(), length: number, elements: number })),
});

export type ThroughputResult = z.infer<typeof throughputResult>;

export interface ThroughputTypes {
  options: ThroughputOptions;
  model: ThroughputModel;
  picture: ThroughputPicture;
  result: ThroughputResult;
}

export function describeCycle(blocks: string[]): string {
  return blocks.length > 0 ? [...blocks, blocks[0]].join(' → ') : 'none';
}

export function criticalChannels({ criticalCycle, channels }: ThroughputResult): Cycle {
  return criticalCycle.map((block, at) =>
    channels.findIndex(
      ({ from, to }) => from === block && to === criticalCycle[(at + 1) % criticalCycle.length],
    ),
  );
}

export function showsAllChannels({ channels }: System, view: OptionValues): boolean {
  return Boolean(view.allChannels ?? channels.length <= FEW_CHANNELS);
}

export function shownChannels({ channels, latencies }: System, all: boolean): number[] {
  return all ? indices(channels.length) : cyclicArcs(latencies.length, channels);
}

/** What to change when the target is missed: the decision of the thesis's early design flow. */
export function adviceOn({ target, ceiling, criticalCycle }: ThroughputResult): string | undefined {
  if (!target || target.met) return undefined;
  return meetsTarget(ceiling.throughput, target.throughput)
    ? `${describeCycle(criticalCycle)} limits this plan. Give throughput more weight, shrink those blocks or slow the clock.`
    : `No floorplan can meet it: the latencies of ${describeCycle(ceiling.cycle)} allow only ${formatNumber(ceiling.throughput)}. Change the architecture.`;
}

function throughputFigures({ throughput, target, pipelineElements, wclk }: ThroughputResult): Figure[] {
  return [
    {
      label: 'Throughput',
      value: `${formatNumber(throughput)} per clock`,
      help: 'Tokens per clock: 1 over the largest cycle mean.',
    },
    ...(target
      ? [{ label: 'Target', value: `${formatNumber(target.throughput)}, ${target.met ? 'met' : 'missed'}` }]
      : []),
    { label: 'Pipeline elements', value: formatNumber(pipelineElements), help: 'On all channels together.' },
    {
      label: 'Reach of a clock',
      value: formatNumber(wclk),
      help: 'How far a signal travels in one clock, in the units of the blocks.',
    },
  ];
}

function writePicture(
  { design, rules, system }: ThroughputModel,
  result: ThroughputResult,
  view: OptionValues,
): string {
  const { blocks } = result;
  const shown = shownChannels(system, showsAllChannels(system, view));
  const routes = routeChannels(blocks, pipelineChannels(system, blocks), shown, criticalChannels(result));
  return writeSvg(
    design.name,
    withChannels(drawPlan(design, rules, blocks), routes, criticalChannels(result)),
  );
}

export const throughputSpec: JobSpec<ThroughputTypes> = {
  command: 'throughput',
  description: 'Place blocks so that pipelined channels slow their cycles least',
  options: throughputOptions,
  figures: (result) => [...throughputFigures(result), ...planFigures(result), ...effortFigures(result)],
  details(result) {
    const advice = adviceOn(result);
    return [
      { label: 'Critical cycle', value: describeCycle(result.criticalCycle) },
      ...(advice ? [{ label: 'Advice', value: advice }] : []),
    ];
  },
  faults: (result) => floorplanSpec.faults(result),
  exports: [
    ...floorplanExports.flatMap((format) => (format.extension === 'svg' ? [] : { ...format })),
    { extension: 'svg', label: 'SVG', write: writePicture },
    { extension: 'dot', label: 'DOT', write: ({ design, system }) => writeChannelDot(design, system) },
  ],
};

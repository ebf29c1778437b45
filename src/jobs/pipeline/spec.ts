import { drawBars } from '../../drawing/pipeline/bars';
import { drawCore } from '../../drawing/pipeline/core';
import { writeSvg } from '../../drawing/svg';
import type { PlacedBlock } from '../../engine/floorplan/design';
import type { PathGraph } from '../../engine/pipeline/graph';
import { writeJsonRows } from '../../formats/json-rows';
import { countOf, formatNumber, formatPercent } from '../../formats/numbers';
import { effortFigures } from '../anneal/result';
import type { Figure, JobSpec } from '../job';
import type { PipelineModel } from './model';
import { METHODS, pipelineOptions, type PipelineOptions } from './options';
import type { Answer, PipelineResult } from './result';

/** All that the screen draws, so that it stays when a solver's worker is ended. */
export interface PipelinePicture {
  /** Of each edge. */
  delays: number[];
  methods: Answer[];
  blocks?: PlacedBlock[];
}

export interface PipelineTypes {
  options: PipelineOptions;
  model: PipelineModel;
  picture: PipelinePicture;
  result: PipelineResult;
}

export function pictureOf({ edges, methods, blocks }: PipelineResult): PipelinePicture {
  return { delays: edges.map(({ delay }) => delay), methods, blocks };
}

export function withDelays(graph: PathGraph, delays: number[]): PathGraph {
  return { ...graph, edges: graph.edges.map((edge, at) => ({ ...edge, delay: delays[at] })) };
}

const FAULTS = {
  late: 'has a stage longer than the period',
  unclocked: 'is a loop with no flip-flop',
  outside: 'has a flip-flop off its ends',
  plan: 'is not legally placed',
};

function figures(result: PipelineResult): Figure[] {
  const {
    method,
    cost,
    optimal,
    gap,
    bips,
    ghz,
    width,
    height = 0,
    deadSpace = 0,
    hpwl = 0,
    moves = 0,
  } = result;
  const length = (value: number) => `${formatNumber(value)} ${result.unit?.replace('u', 'µ') ?? ''}`.trim();
  const proof =
    method === 'ideal'
      ? 'a bound, no design'
      : optimal
        ? width
          ? 'on this plan'
          : 'proved'
        : `within ${formatPercent(gap, 1)}`;
  return [
    { label: 'Method', value: METHODS[method] },
    { label: 'Cost', value: formatNumber(cost), help: 'The sum over paths of weight × flip-flops.' },
    {
      label: 'Optimal',
      value: proof,
      help: 'The gap to the best lower bound found, as a share of the cost.',
    },
    {
      label: 'Period',
      value: formatNumber(result.period) + (ghz ? ' ps' : ''),
      help: 'What fits between two flip-flops.',
    },
    ...(bips === undefined
      ? []
      : [{ label: 'BIPS', value: formatNumber(bips), help: 'Billions of instructions a second.' }]),
    ...(width === undefined
      ? []
      : [
          { label: 'Die', value: `${formatNumber(width)} × ${length(height)}` },
          { label: 'Dead space', value: formatPercent(deadSpace), help: 'Margins count as filled.' },
          { label: 'Wirelength', value: length(hpwl) },
          ...effortFigures({ ...result, moves }),
        ]),
  ];
}

export const pipelineSpec: JobSpec<PipelineTypes> = {
  command: 'pipeline',
  description: 'Place flip-flops in the blocks and wires of a processor',
  options: pipelineOptions,
  verdicts: { good: 'No violations', bad: 'Not legal' },
  figures,
  details: ({ methods, paths, edges }) => [
    ...methods.map(({ method, cost, bips }) => ({
      label: METHODS[method],
      value: `cost ${formatNumber(cost)}${bips === undefined ? '' : `, ${formatNumber(bips)} BIPS`}`,
    })),
    ...paths.map(({ name, flipFlops }) => ({
      label: `Path ${name}`,
      value: countOf(flipFlops, 'flip-flop'),
    })),
    ...edges
      .filter(({ flipFlops }) => flipFlops.length > 0)
      .map(({ name, flipFlops }) => ({
        label: `Edge ${name}`,
        value: `at ${flipFlops.map(formatNumber).join('; ')}`,
      })),
  ],
  faults: ({ violations }) => violations.map(({ kind, name }) => `${name} ${FAULTS[kind]}.`),
  exports: [
    { extension: 'json', label: 'JSON', write: (_, result) => writeJsonRows(result) },
    {
      extension: 'svg',
      label: 'SVG',
      write({ graph, core, sources }, result, view) {
        const timed = withDelays(graph, pictureOf(result).delays);
        const design = result.methods.find(({ method }) => method === result.method)?.offsets;
        const path = graph.paths.findIndex(({ name }) => name === view.path);
        const room = { width: 1000, height: 20 + 56 * graph.paths.length };
        return writeSvg(
          sources[0],
          core && result.blocks
            ? drawCore(core, timed, result.blocks, design, path < 0 ? undefined : path)
            : drawBars(timed, design, room),
        );
      },
    },
  ],
};

import { writeSvg } from '../../drawing/svg';
import { drawScope, formatReading } from '../../drawing/waves/scope';
import { unitOf } from '../../drawing/waves/traces';
import type { Waves } from '../../engine/circuit/waves';
import { formatEngineering, formatNumber } from '../../formats/numbers';
import { gathered, joined, jsonWith } from '../../formats/pieces';
import { rawPieces, writeRaw } from '../../formats/spice/results/raw';
import { csvPieces, writeWavesCsv } from '../../formats/spice/results/write-csv';
import { wavesJson } from '../../formats/spice/results/write-json';
import { quoteAll } from '../../formats/wording';
import type { Figure, JobSpec } from '../job';
import { mergeSteps } from './merge-steps';
import { circuitOptions } from './options';
import { scopeOf } from './scope-view';
import type { CircuitResult, CircuitTypes } from './types';

const EXPORT_SIZE = { width: 1000, height: 620 };
const OP_VALUES_LISTED = 30;

function jsonPieces(result: CircuitResult): Iterable<string> {
  const activity = result.activity && { ...result.activity, rebuilt: Array.from(result.activity.rebuilt) };
  return gathered(jsonWith({ ...result, activity }, 'analyses', wavesJson(result.analyses)));
}

export function operatingPoint({ signals }: Waves): Figure[] {
  return Object.entries(signals).map(([label, [value]]) => ({
    label,
    value: formatEngineering(value, unitOf(label), 6),
  }));
}

export function transferFigures({ transfers = [] }: CircuitResult): Figure[] {
  return transfers.flatMap(({ name, gain, inputResistance, outputResistance }) => [
    { label: name, value: formatNumber(gain) },
    { label: `Input of ${name}`, value: formatEngineering(inputResistance, 'Ω') },
    { label: `Output of ${name}`, value: formatEngineering(outputResistance, 'Ω') },
  ]);
}

export function measureFigures(
  measures: CircuitResult['measures'],
  units: CircuitResult['measureUnits'] = {},
): Figure[] {
  return Object.entries(measures).map(([label, value]) => ({
    label,
    value:
      value === null
        ? 'did not occur'
        : formatReading(value, Object.hasOwn(units, label) ? units[label] : '', 5),
  }));
}

function cautionsOf({ substitutes, warnings }: CircuitResult): string[] {
  if (!substitutes) return warnings;
  return [
    `Generic substitutes stand in for ${quoteAll(substitutes)}, so the figures are not those of your process.`,
    ...warnings,
  ];
}

export const circuitSpec: JobSpec<CircuitTypes> = {
  command: 'simulate',
  description: 'Simulate a SPICE deck',
  options: circuitOptions,
  verdicts: { good: 'Converged', bad: 'Not complete' },
  figures: ({ stats, analyses }) => [
    {
      label: 'Unknowns',
      value: formatNumber(stats.unknowns),
      help: 'The voltages and currents that are solved for.',
    },
    {
      label: 'Points',
      value: formatNumber(analyses.reduce((total, { sweep }) => total + sweep.length, 0)),
      help: 'The times, frequencies or sweep values at which the circuit was solved.',
    },
    {
      label: 'Newton iterations',
      value: formatNumber(stats.newtonIterations),
      help: 'Each solves one linear system.',
    },
    { label: 'Time', value: `${stats.seconds.toFixed(2)} s` },
  ],
  details: (result) => [
    ...result.analyses.flatMap((waves) =>
      waves.type === 'op' ? operatingPoint(waves).slice(0, OP_VALUES_LISTED) : [],
    ),
    ...transferFigures(result),
    ...(result.steps?.flatMap((step) => [
      { label: `Step ${step.step}`, value: step.label },
      ...measureFigures(step.measures, result.measureUnits),
    ]) ?? measureFigures(result.measures, result.measureUnits)),
  ],
  faults: (result) => [...result.errors, ...cautionsOf(result)],
  warnings: (result) => cautionsOf(result).map((message) => ({ message })),
  merge: mergeSteps,
  jsonPieces,
  exports: [
    {
      extension: 'csv',
      label: 'CSV',
      write: (_, { analyses }) => writeWavesCsv(analyses),
      pieces: (_, { analyses }) => csvPieces(analyses),
    },
    {
      extension: 'raw',
      label: 'SPICE raw',
      write: ({ title }, { analyses }) => writeRaw(title, analyses),
      pieces: ({ title }, { analyses }) => rawPieces(title, analyses),
    },
    {
      extension: 'json',
      label: 'JSON',
      write: (_, result) => joined(jsonPieces(result)),
      pieces: (_, result) => jsonPieces(result),
    },
    {
      extension: 'svg',
      label: 'SVG',
      write: (model, { analyses }, view) =>
        writeSvg(model.title, drawScope(scopeOf(model, view, analyses, EXPORT_SIZE), true)),
    },
  ],
};

/** Tells which format a file is in. The page's main thread loads this, so it imports no reader or library. */
import { BUS_FORMATS } from './bus/formats';
import { FLOORPLAN_FORMATS } from './floorplan/formats';
import { GRAPH_FORMATS } from './graph/formats';
import { LINK_FORMATS } from './link/formats';
import { LAYOUT_FORMATS } from './macro/formats';
import { PATH_FORMATS } from './pipeline/formats';
import { extensionOf, type SourceFile } from './source';
import { SPICE_FORMATS } from './spice/formats';
import { TASK_FORMATS } from './temporal/formats';
import { CHANNEL_FORMATS } from './throughput/formats';
import { TIMING_FORMATS } from './timing/formats';

/** Their content outweighs an extension: a task table would pass for a block table. */
const DISTINCTIVE = [...TIMING_FORMATS, ...LAYOUT_FORMATS, ...TASK_FORMATS, ...PATH_FORMATS, ...BUS_FORMATS];

/** Where two formats both match, the earlier wins. */
export const FORMATS = [
  ...DISTINCTIVE,
  ...CHANNEL_FORMATS,
  ...GRAPH_FORMATS,
  ...FLOORPLAN_FORMATS,
  ...LINK_FORMATS,
  ...SPICE_FORMATS,
];

export type Format = (typeof FORMATS)[number];
export type FormatId = Format['id'];

const HEAD_LENGTH = 8192;

export function detectFormat(file: SourceFile): Format | undefined {
  const lines = firstLines(file);
  const extension = extensionOf(file.name);
  const named = FORMATS.filter(({ extensions }) => extensions.includes(extension));
  return (
    [...DISTINCTIVE, ...named, ...FORMATS].find(({ matches }) => matches?.(lines, file)) ??
    named.at(0) ??
    FORMATS.find(({ resembles }) => resembles?.(lines, file))
  );
}

/** It can be nothing but a plan. A .pl may place only pads. */
export function isResultFile(file: SourceFile): boolean {
  const format = detectFormat(file);
  return format?.holdsPlan === true && format.role === 'companion' && format.id !== 'pl';
}

/** Only a course's result has such an ending, whatever the file holds. */
export function hasResultEnding(path: string): boolean {
  return ['rpt', 'out', 'output', 'floorplan'].includes(extensionOf(path));
}

/** The files that this one names: those a Bookshelf `.aux` lists, or a SPICE file includes. */
export function namedCompanions(file: SourceFile): string[] {
  return detectFormat(file)?.companions?.(firstLines(file), file) ?? [];
}

function firstLines({ text }: SourceFile): string[] {
  const lines = text.slice(0, HEAD_LENGTH).split('\n');
  if (text.length > HEAD_LENGTH && lines.length > 1) lines.pop();
  return lines.map((line) => line.trim()).filter((line) => line !== '' && !/^(#|\/\/)/.test(line));
}

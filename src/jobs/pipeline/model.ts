import { totalArea } from '../../engine/floorplan/design';
import { sum } from '../../engine/numeric';
import type { Core, Performance } from '../../engine/pipeline/core';
import { visitsOf, type PathGraph } from '../../engine/pipeline/graph';
import type { Report } from '../../formats/diagnostic';
import { formatNumber } from '../../formats/numbers';
import type { LocatedDocument, PathsDocument } from '../../formats/pipeline/document';
import { readCoreDesign } from '../../formats/pipeline/read-core';
import { readDocument } from '../../formats/pipeline/read-document';
import { readPaths, sensitivitiesOf } from '../../formats/pipeline/read-graph';
import type { Place, SourceFile } from '../../formats/source';
import { quote } from '../../formats/wording';
import type { Method, PipelineOptions } from './options';

export interface PipelineModel {
  document: PathsDocument;
  /** The files that the document came from. */
  sources: string[];
  /** Of each edge. */
  places: Place[];
  /** Wires that the plan will measure have no delay here. */
  graph: PathGraph;
  method: Method;
  /** Known when there is a frequency. */
  speed?: Performance;
  /** Present when floorplanning. */
  core?: Core & { unit: string };
}

const MILLIMETRES = { mm: 1, um: 1e-3, m: 1e3 };
/** Far beyond any pipeline: more than this means that the units do not match. */
const MAX_CYCLES_PER_EDGE = 1000;

export function readModel(files: SourceFile[], options: PipelineOptions, report: Report): PipelineModel {
  const located = readDocument(files, report);
  const { value: document, placeOf, sources } = located;
  const paths = readPaths(located, report);
  const { period, ghz } = readClock(located, options, report);
  const others = files.filter(({ name }) => !sources.includes(name));
  const { margin, floorplan } = options;
  const psPerLength = options.psPerMm * MILLIMETRES[options.unit];
  const core = floorplan
    ? { ...readCoreDesign(located, paths, others, margin, report), margin, psPerLength, unit: options.unit }
    : undefined;
  for (const { name } of core ? [] : others)
    report.warn(
      { file: name },
      `${quote(name)} is ignored.`,
      'A block list is read only when floorplanning.',
    );

  const measured = new Set(core?.links.map(({ edge }) => edge));
  const edges = document.edges.map(({ name, kind, delay }, edge) => {
    const place = placeOf('edges', edge, 'delay');
    if (measured.has(edge)) return { name, kind, delay: 0 };
    if (delay === undefined)
      report.error(
        place,
        `Edge ${quote(name)} has no delay.`,
        kind === 'wire' && !core ? 'Give one, or floorplan.' : 'Give one.',
      );
    else if (delay > MAX_CYCLES_PER_EDGE * period)
      report.error(
        place,
        `Edge ${quote(name)} takes ${formatNumber(delay / period)} periods; expected at most ${MAX_CYCLES_PER_EDGE}.`,
        'Give the delays and the period in one unit.',
      );
    return { name, kind, delay: delay ?? 0 };
  });
  const crossing = core ? (Math.sqrt(totalArea(core.design)) * psPerLength) / period : 0;
  if (crossing > MAX_CYCLES_PER_EDGE)
    report.error(
      { option: 'unit' },
      `A wire across the die would take ${formatNumber(crossing)} periods.`,
      'Choose the unit of the sizes, and give a frequency.',
    );

  const graph = { period, edges, paths };
  const places = edges.map((_, edge) => placeOf('edges', edge, 'name'));
  visitsOf(graph).forEach(({ length }, edge) => {
    if (length === 0 && !core)
      report.warn(places[edge], `No path runs through ${quote(edges[edge].name)}, so it is not timed.`);
  });
  if (ghz !== undefined && sum(edges.map(({ delay }) => delay)) < period / 10)
    report.warn(
      placeOf('edges'),
      'All the delays together are under a tenth of the period.',
      'With a frequency, give them in ps.',
    );
  const speed =
    ghz === undefined
      ? undefined
      : { ghz, ipc: document.ipc ?? 1, sensitivities: sensitivitiesOf(document, paths) };
  const method = options.method === 'auto' ? (core ? 'heuristic' : 'milp') : options.method;
  return { document, sources, places, graph, method, speed, core };
}

/** An option outranks the file. A floorplan's delays are in ps, so there a period implies a frequency. */
function readClock(
  { value, placeOf }: LocatedDocument,
  options: PipelineOptions,
  report: Report,
): { period: number; ghz?: number } {
  const { overhead } = options;
  const fromFile = options.ghz === undefined && options.period === undefined;
  const { period, ghz } = fromFile ? value : options;
  if (period !== undefined && ghz !== undefined)
    report.fail(placeOf('ghz'), 'Found both a period and a frequency.', 'Leave one of them out.');
  if (period !== undefined)
    return { period, ghz: options.floorplan ? 1000 / (period + overhead) : undefined };
  if (ghz === undefined)
    return report.fail(
      placeOf('period'),
      'There is no clock period.',
      'Give "period" or "ghz", in the JSON or as an option.',
    );
  if (overhead >= 1000 / ghz)
    report.fail(
      { option: 'overhead' },
      `An overhead of ${formatNumber(overhead)} ps leaves nothing of the ${formatNumber(1000 / ghz)} ps cycle at ${formatNumber(ghz)} GHz.`,
      'Lower the overhead or the frequency.',
    );
  return { period: 1000 / ghz - overhead, ghz };
}

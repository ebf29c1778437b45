import { sum } from '../../engine/numeric';
import type { Path } from '../../engine/pipeline/graph';
import type { Report } from '../diagnostic';
import { nameLookup } from '../names';
import { quote } from '../wording';
import type { LocatedDocument, PathsDocument } from './document';
import { EDGE_LIMIT, PATH_LIMIT } from './formats';

const MAX_STEPS = 20_000;
/** Of a path of mean weight, when the input gives none. */
const USUAL_SENSITIVITY = 0.02;

/** The paths with their edges looked up. Throws through the report. */
export function readPaths({ value, placeOf }: LocatedDocument, report: Report): Path[] {
  const sizes = [
    ['edges', value.edges.length, EDGE_LIMIT.most, 'edges'],
    ['paths', value.paths.length, PATH_LIMIT.most, 'paths'],
    ['paths', sum(value.paths.map(({ edges }) => edges.length || 1)), MAX_STEPS, 'edges along the paths'],
  ] as const;
  for (const [key, count, most, what] of sizes)
    if (count < 1 || count > most)
      report.fail(placeOf(key), `Found ${count} ${what}; expected 1 to ${most}.`);

  const lookup = (key: 'edges' | 'paths', noun: string) =>
    nameLookup(
      value[key].map(({ name }, at) => ({ name, place: placeOf(key, at, 'name') })),
      noun,
      report,
    );
  const edgeNamed = lookup('edges', 'edge');
  lookup('paths', 'path');
  const weighted = value.paths.some(({ weight }) => weight !== undefined);
  const sensitive = value.paths.find(({ sensitivity }) => sensitivity !== undefined);
  const paths = value.paths.map(({ name, weight, sensitivity, loop = false, edges }, path) => {
    if (edges.length === 0)
      report.error(
        placeOf('paths', path, 'edges'),
        `Path ${quote(name)} has no edges.`,
        'List them in order.',
      );
    if (weighted && weight === undefined)
      report.warn(
        placeOf('paths', path, 'name'),
        `Path ${quote(name)} has no weight, and gets ${sensitivity ?? 1}.`,
        'Give it one, as the others have.',
      );
    if (sensitive && sensitivity === undefined)
      report.error(
        placeOf('paths', path, 'name'),
        `Path ${quote(name)} has no sensitivity, and ${quote(sensitive.name)} has.`,
        'Give one to every path, or to none.',
      );
    return {
      name,
      weight: weight ?? sensitivity ?? 1,
      loop,
      edges: edges.map((text, at) => edgeNamed({ text, place: placeOf('paths', path, 'edges', at) })),
    };
  });
  report.stopIfFailed();
  return paths;
}

export function sensitivitiesOf(document: PathsDocument, paths: Path[]): number[] {
  const meanWeight = sum(paths.map(({ weight }) => weight)) / paths.length || 1;
  return paths.map(
    ({ weight }, path) => document.paths[path].sensitivity ?? (USUAL_SENSITIVITY * weight) / meanWeight,
  );
}

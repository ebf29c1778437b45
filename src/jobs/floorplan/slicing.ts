/** Loaded only for the slicing representation. */
import type { SearchSettings } from '../../engine/floorplan/search';
import { slicingSearch } from '../../engine/floorplan/slicing/slicing';
import type { Report } from '../../formats/diagnostic';
import { quote } from '../../formats/wording';
import type { FloorplanModel } from './spec';

/** Reports the constraints that would move blocks across their cuts, and returns what a search needs. */
export function slicingSettings(model: FloorplanModel, report: Report): Partial<SearchSettings> {
  const { design } = model;
  const refuse = (what: string, name: string | undefined) =>
    name !== undefined &&
    report.error(
      { option: 'representation' },
      `A slicing tree cannot keep ${what}, such as ${quote(name)}.`,
      'Use another representation.',
    );
  refuse('symmetry groups', design.symmetry?.[0]?.name);
  refuse('blocks tied to an edge', design.blocks.find(({ edges }) => edges?.length)?.name);
  refuse('blocks tied to a region', design.blocks.find(({ region }) => region)?.name);
  return slicingSearch(model);
}

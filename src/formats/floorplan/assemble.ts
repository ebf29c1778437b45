/** Puts a design together from its files, in any order: one block list, its nets, and placements. */
import type { Design } from '../../engine/floorplan/design';
import type { Report } from '../diagnostic';
import { baseName, stemOf, type Place, type SourceFile } from '../source';
import { quoteAll } from '../wording';
import { Draft, type Strangers } from './draft';
import type { FloorplanFormatId } from './formats';
import { HAND_FILE } from './hand-file';
import { chooseBlockList, readParts, refuseSeveral, withoutFillers, type Part, type Readers } from './parts';
import { positionsIn } from './placement';
import { applyWeights, resolveSymmetry } from './resolve-ties';

/** Of two placements of a block, that of the later format holds. A course's result comes after all of these. */
const PLACEMENT_ORDER: FloorplanFormatId[] = ['pl', 'flp', '3d-ice', 'csv', 'plan-json'];

export interface ReadDesign {
  design: Design;
  /** Where each block is declared. */
  places: Place[];
}

/** Throws through the report. */
export function readDesignWith(readers: Readers, files: SourceFile[], report: Report): ReadDesign {
  const parts = readParts(readers, files, report);
  return assemble(chooseBlockList(parts, files, report), parts, report);
}

export function assemble(list: Part, parts: Part[], report: Report): ReadDesign {
  const draft = new Draft(list, report);
  draft.place(list.positions, 'refused');
  const blocks = list.blocks.map(({ name }) => ({ name: name.text }));
  const others = parts.filter((each) => each !== list).map((each) => withoutFillers(each, blocks, report));
  for (const part of orderPlacements(others, report))
    draft.place(positionsIn(list.unit, part, report), strangersIn(part, list));
  const netFiles = parts.filter(
    (part) => part.format.id === 'nets' || (part === list && list.nets.length > 0),
  );
  warnOfUnused(others, report);
  if (netFiles.length > 1) refuseSeveral(netFiles, 'lists of nets', report);
  const { design, places } = draft.finish(stemOf(list.file.name), netFiles.at(0)?.nets ?? []);
  const weights = parts.flatMap((part) => part.weights ?? []);
  applyWeights(weights, design, report);
  if (list.symmetry?.length) design.symmetry = resolveSymmetry(list.symmetry, design, report);
  return { design, places };
}

/** What only the block list can say. */
function warnOfUnused(others: Part[], report: Report): void {
  for (const { tie, nets, format } of others) {
    if (tie) {
      const message = 'Edges, regions and symmetry are used only in the table that is the block list.';
      report.warn(tie.place, message, 'Move these columns there.');
    }
    if (format.id === 'flp' && nets.length > 0)
      report.warn(nets[0].pins[0].name.place, 'The connections in a placement are not used.');
  }
}

/** The higher holds. An exported `.pl` has sizes, and so follows the `.pl` that came with the design. */
export function rank({ file, format, positions, rule }: Part): number {
  if (baseName(file.name) === HAND_FILE) return Number.MAX_SAFE_INTEGER;
  const order = rule ? PLACEMENT_ORDER.length : PLACEMENT_ORDER.indexOf(format.id);
  return 2 * order + Number(positions.some(({ size }) => size));
}

function orderPlacements(parts: Part[], report: Report): Part[] {
  const ordered = parts.filter(({ positions }) => positions.length > 0).sort((a, b) => rank(a) - rank(b));
  ordered.forEach((part, index) => {
    if (index === 0 || rank(ordered[index - 1]) !== rank(part)) return;
    const message = `Where ${quoteAll([ordered[index - 1].file.name, part.file.name])} place the same name, the latter holds.`;
    report.warn({ file: part.file.name }, message, 'Open only one of them.');
  });
  return ordered;
}

/** A block list that declares no pads leaves that to its `.pl`. */
function strangersIn(part: Part, list: Part): Strangers {
  if (part.format.id !== 'pl') return part.rule ? 'ignored' : 'refused';
  return list.pads.length === 0 ? 'pads' : 'ignored';
}

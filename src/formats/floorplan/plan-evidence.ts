/** Signs of whose a placement is, and of whether it was meant as a plan. */
import type { Design } from '../../engine/floorplan/design';
import { detectFormat, hasResultEnding, namedCompanions } from '../detect';
import { baseName, folderOf, extensionOf, stemOf, type SourceFile } from '../source';
import type { PositionEntry } from './contents';
import type { Part } from './parts';

/** Past this share of the blocks at one point, positions only fill the columns of a file. */
const HEAP_SHARE = 0.75;

const key = (name: string) => baseName(name).toLowerCase().replace(/\.gz$/, '');
const shareStem = (a: Part, b: Part) => stemOf(key(a.file.name)) === stemOf(key(b.file.name));

/** A result too odd or broken to be recognised is still the plan that was meant, unless there is another. */
export function strayResult(files: SourceFile[]): SourceFile | undefined {
  const formats = files.map(detectFormat);
  if (formats.some((format) => format?.id.endsWith('-result'))) return undefined;
  const hasList = formats.some((format) => format?.role === 'main' && !format.holdsPlan);
  // With no head, it looks like a HotSpot floorplan.
  return files.find(({ name }, at) =>
    formats[at] ? hasList && formats[at].id === 'flp' && extensionOf(name) !== 'flp' : hasResultEnding(name),
  );
}

/** Whether names leave no doubt that `own` came with the block list, and that `plan` did not. */
export function isPlainlyOwn(own: Part, list: Part, plan: Part | undefined): boolean {
  const liesBeside = (part: Part) =>
    shareStem(part, list) && folderOf(part.file.name) === folderOf(list.file.name);
  return shareStem(own, list) && !(plan?.format.id === 'pl' && liesBeside(plan));
}

/** The `.pl` that came with the block list. */
export function ownPlacement(
  list: Part,
  parts: Part[],
  ofBlocks: (part: Part) => PositionEntry[],
): Part | undefined {
  const named = parts.flatMap(({ format, file }) =>
    format.id === 'aux' ? namedCompanions(file).map(key) : [],
  );
  const lacksPads = list.pads.some(({ at }) => !at) || (list.pads.length === 0 && !list.course);
  const evidence = (part: Part) => {
    const placed = ofBlocks(part);
    const free = placed.filter(({ fixed }) => !fixed);
    const sharesStem = shareStem(part, list);
    const signs = [
      named.includes(key(part.file.name)),
      free.length === 0 && placed.length < list.blocks.length && part.positions.length > 0,
      sharesStem && folderOf(part.file.name) === folderOf(list.file.name),
      sharesStem,
      isHeap(free),
      lacksPads && placed.length < part.positions.length,
    ];
    if (!signs.includes(true)) return 0;
    // An exported file has sizes.
    return [...signs, !placed.some(({ size }) => size)].reduce(
      (score, holds) => 2 * score + Number(holds),
      0,
    );
  };
  const candidates = parts.filter((part) => part.format.id === 'pl' && evidence(part) > 0);
  return candidates.sort((a, b) => evidence(b) - evidence(a)).at(0);
}

/** Whether the positions that a problem's own file gives were meant as a plan. */
export function isRealPlan({ blocks }: Design, positions: PositionEntry[]): boolean {
  const free = positions.filter(({ fixed }) => !fixed);
  if (free.length === 0) return positions.length >= blocks.length;
  // The soft GSRC designs repeat the positions of the hard ones, which say nothing without their shapes.
  const pliable = new Set(
    blocks.filter(({ soft }) => soft && soft.maxAspect > soft.minAspect).map(({ name }) => name),
  );
  const shapeless = free.filter(({ name, size }) => !size && pliable.has(name.text));
  return 2 * positions.length >= blocks.length && 2 * shapeless.length <= free.length && !isHeap(free);
}

export function isHeap(positions: PositionEntry[]): boolean {
  const counts = new Map<string, number>();
  for (const { x, y } of positions) counts.set(`${x} ${y}`, (counts.get(`${x} ${y}`) ?? 0) + 1);
  return [...counts.values()].some((count) => count > Math.max(1, HEAP_SHARE * positions.length));
}

/** Tells a problem from someone's plan for it, so that the plan cannot alter the problem. */
import type { Design } from '../../engine/floorplan/design';
import { namedCompanions } from '../detect';
import type { Report } from '../diagnostic';
import { baseName, stemOf, type SourceFile } from '../source';
import { quote, quoteAll } from '../wording';
import { assemble, rank, type ReadDesign } from './assemble';
import type { PositionEntry } from './contents';
import { chooseBlockList, readParts, type Part } from './parts';
import { READERS } from './readers';

/** Past this share of the blocks at one point, positions only fill the columns of a file. */
const HEAP_SHARE = 0.75;

export interface Problem extends ReadDesign {
  /** The pads that it declares, even those that it leaves without a position. */
  padNames: Set<string>;
  /** The placement among the files, if they hold one. */
  plan?: Part;
}

/** Throws through the report. */
export function readProblem(files: SourceFile[], report: Report): Problem {
  const parts = readParts(READERS, files, report);
  const list = chooseBlockList(parts, files, report);
  const names = new Set(list.blocks.map(({ name }) => name.text));
  const ofBlocks = ({ positions }: Part) => positions.filter(({ name }) => names.has(name.text));
  const own = ownPlacement(list, parts, ofBlocks);
  const isAnswer = (part: Part) => {
    if (part.rule || part.positions.length === 0) return true;
    const placed = ofBlocks(part);
    // A file that places only pads and some fixed blocks states constraints.
    const placesFreely = placed.length >= names.size || placed.some(({ fixed }) => !fixed);
    return placesFreely && (own !== undefined || !isHeap(placed));
  };
  const answers = parts
    .filter((part) => part !== list && part !== own && part.format.holdsPlan && isAnswer(part))
    .sort((a, b) => rank(a) - rank(b));
  const problem = parts.filter((part) => !answers.includes(part));
  const read = {
    ...assemble(list, problem, report),
    padNames: new Set(list.pads.map(({ name }) => name.text)),
  };
  const plan = answers.at(-1);
  if (plan && answers.length > 1) {
    const message = `${quoteAll(answers.map(({ file }) => file.name))} each hold a plan, and only ${quote(plan.file.name)} is judged.`;
    report.warn({ file: plan.file.name }, message, 'Give them as answers to have them all judged.');
  }
  if (plan) return { ...read, plan };

  const source =
    own && ofBlocks(own).some(({ fixed }) => !fixed) ? own : list.positions.length > 0 ? list : own;
  if (!source) return read;
  const positions = ofBlocks(source);
  return isRealPlan(read.design, positions) ? { ...read, plan: { ...source, positions } } : read;
}

/** The `.pl` that came with the block list. */
function ownPlacement(
  list: Part,
  parts: Part[],
  ofBlocks: (part: Part) => PositionEntry[],
): Part | undefined {
  const key = (name: string) => baseName(name).toLowerCase().replace(/\.gz$/, '');
  const folderOf = ({ file: { name } }: Part) => name.slice(0, -baseName(name).length);
  const named = parts.flatMap(({ format, file }) =>
    format.id === 'aux' ? namedCompanions(file).map(key) : [],
  );
  const lacksPads = list.pads.some(({ at }) => !at) || (list.pads.length === 0 && !list.course);
  const evidence = (part: Part) => {
    const placed = ofBlocks(part);
    const free = placed.filter(({ fixed }) => !fixed);
    const sharesStem = stemOf(key(part.file.name)) === stemOf(key(list.file.name));
    const signs = [
      named.includes(key(part.file.name)),
      free.length === 0 && placed.length < list.blocks.length && part.positions.length > 0,
      sharesStem && folderOf(part) === folderOf(list),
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
function isRealPlan({ blocks }: Design, positions: PositionEntry[]): boolean {
  const free = positions.filter(({ fixed }) => !fixed);
  if (free.length === 0) return positions.length >= blocks.length;
  // The soft GSRC designs repeat the positions of the hard ones, which say nothing without their shapes.
  const pliable = new Set(
    blocks.filter(({ soft }) => soft && soft.maxAspect > soft.minAspect).map(({ name }) => name),
  );
  const shapeless = free.filter(({ name, size }) => !size && pliable.has(name.text));
  return 2 * positions.length >= blocks.length && 2 * shapeless.length <= free.length && !isHeap(free);
}

function isHeap(positions: PositionEntry[]): boolean {
  const counts = new Map<string, number>();
  for (const { x, y } of positions) counts.set(`${x} ${y}`, (counts.get(`${x} ${y}`) ?? 0) + 1);
  return [...counts.values()].some((count) => count > Math.max(1, HEAP_SHARE * positions.length));
}

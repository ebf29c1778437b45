/** Tells a problem from someone's plan for it, so that the plan cannot alter the problem. */
import type { Report } from '../diagnostic';
import type { Token } from '../locate';
import type { SourceFile } from '../source';
import { quote, quoteAll } from '../wording';
import { assemble, rank, type ReadDesign } from './assemble';
import { HAND_FILE } from './hand-file';
import { chooseBlockList, readParts, type Part } from './parts';
import { isHeap, isRealPlan, ownPlacement } from './plan-evidence';
import { READERS } from './readers';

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
  const names = namesOf(list.blocks);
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
  // Not even a plan that shares the block list's name can move what that list has fixed.
  const ownPlacesFreely = own !== undefined && ofBlocks(own).some(({ fixed }) => !fixed);
  const stated = namesOf([
    ...list.positions.filter(({ fixed }) => fixed),
    ...list.pads.filter(({ at }) => at),
  ]);
  const problem = parts.flatMap((part) => {
    if (part !== own || !ownPlacesFreely) return answers.includes(part) ? [] : part;
    return { ...part, positions: part.positions.filter(({ name }) => !stated.has(name.text)) };
  });
  const read = {
    ...assemble(list, problem, report),
    padNames: namesOf(list.pads),
  };
  const plan = answers.at(-1);
  if (plan && answers.length > 1 && plan.file.name !== HAND_FILE) {
    const message = `${quoteAll(answers.map(({ file }) => file.name))} each hold a plan, and only ${quote(plan.file.name)} is judged.`;
    report.warn({ file: plan.file.name }, message, 'Give them as answers to have them all judged.');
  }
  if (plan) return { ...read, plan };

  const source = own && (ownPlacesFreely || list.positions.length === 0) ? own : list;
  // Blocks that a further file pins are where that file has them.
  const pinned = namesOf(
    problem.flatMap((part) =>
      part.file === source.file || part === list ? [] : part.positions.filter(({ fixed }) => fixed),
    ),
  );
  const positions = source.positions.filter(
    ({ name: { text } }) => (names.has(text) || stated.has(text)) && !pinned.has(text),
  );
  return isRealPlan(read.design, ofBlocks(source)) ? { ...read, plan: { ...source, positions } } : read;
}

function namesOf(entries: { name: Token }[]): Set<string> {
  return new Set(entries.map(({ name }) => name.text));
}

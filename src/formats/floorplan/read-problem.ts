/** Tells a problem from someone's plan for it, so that the plan cannot alter the problem. */
import { detectFormat } from '../detect';
import type { Report } from '../diagnostic';
import type { Token } from '../locate';
import { extensionOf, type SourceFile } from '../source';
import { assemble, rank, type ReadDesign } from './assemble';
import { HAND_FILE } from './hand-file';
import { chooseBlockList, NOT_READ, readParts, type Part } from './parts';
import { isHeap, isPlainlyOwn, isRealPlan, ownPlacement } from './plan-evidence';
import { READERS } from './readers';

export interface Problem extends ReadDesign {
  /** The pads that it declares, even those that it leaves without a position. */
  padNames: Set<string>;
  /** The placement among the files, if they hold one. */
  plan?: Part;
  /** Its nets name pads that have no position. */
  lacksPads: boolean;
  /** The other files that someone may have meant as the plan. */
  passedOver: { file: string; reason: string; fix: string }[];
}

const REASONS = {
  plan: { reason: 'holds a plan too', fix: 'Give them as answers to have them all judged.' },
  problem: {
    reason: 'is read as part of the problem',
    fix: 'If it is your plan, check that it places the blocks, and give it as an answer.',
  },
  unread: {
    reason: 'cannot be read',
    fix: 'If it is your plan, give it as an answer to see where it is at fault.',
  },
};

/** With `hasPlan`, the plan is in a further file, unless one was edited by hand. Throws through the report. */
export function readProblem(files: SourceFile[], report: Report, hasPlan = false): Problem {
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
  const read = assemble(list, problem, report);
  const padNames = namesOf(list.pads);
  const placedPads = new Set(read.design.pads.map(({ name }) => name));
  const lacksPads = problem.some(({ nets }) =>
    nets.some(({ pins }) => pins.some(({ name: { text } }) => padNames.has(text) && !placedPads.has(text))),
  );
  const withPlan = (plan?: Part): Problem => {
    const others = parts.filter(
      (part) =>
        part.format.holdsPlan &&
        part !== list &&
        part.file !== plan?.file &&
        !(part === own && isPlainlyOwn(own, list, plan)),
    );
    const unread = files.filter((file) => !detectFormat(file) && !NOT_READ.has(extensionOf(file.name)));
    const passedOver = [
      ...others.map((part) => ({
        file: part.file.name,
        ...REASONS[answers.includes(part) ? 'plan' : 'problem'],
      })),
      ...unread.map(({ name }) => ({ file: name, ...REASONS.unread })),
    ];
    return {
      ...read,
      padNames,
      lacksPads,
      plan,
      passedOver: plan?.file.name === HAND_FILE ? [] : passedOver,
    };
  };
  if (hasPlan) return withPlan(answers.find(({ file }) => file.name === HAND_FILE));
  if (answers.length > 0) return withPlan(answers.at(-1));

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
  return withPlan(isRealPlan(read.design, ofBlocks(source)) ? { ...source, positions } : undefined);
}

function namesOf(entries: { name: Token }[]): Set<string> {
  return new Set(entries.map(({ name }) => name.text));
}

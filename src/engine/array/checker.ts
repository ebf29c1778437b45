/** Verifies and measures an array's plan in plain code. It shares only the model with the solver. */
import { checkPlan, type PlanFigures } from '../floorplan/checker';
import { totalArea, type Design, type Rules } from '../floorplan/design';
import type { ArrayPlan } from './stages';
import { GAP_TOLERANCE, gapBetween, wirePaths } from './wire-path';

/** Stages that lie between `stage` and the next in both sequences. */
export interface BlockedWire {
  stage: number;
  blockers: number[];
}

export interface ArrayFigures extends PlanFigures {
  /** By stage. */
  wirePaths: number[];
  maxWirePath: number;
  blocked: BlockedWire[];
  /** How many stages do not touch the next. */
  apart: number;
}

export function checkArray(design: Design, rules: Rules, plan: ArrayPlan): ArrayFigures {
  const { blocks, sequences } = plan;
  const { legal, ...figures } = checkPlan(design, rules, blocks);
  const slack = GAP_TOLERANCE * Math.sqrt(totalArea(design));
  const lengths = wirePaths(blocks).map(({ length }) => length);
  return {
    legal: legal && followsPair(plan, slack),
    ...figures,
    wirePaths: lengths,
    maxWirePath: Math.max(...lengths),
    blocked: blockedWires(sequences),
    apart: blocks.slice(1).filter((block, before) => gapBetween(blocks[before], block) > slack).length,
  };
}

/** A sequence pair is array legal when it has none. */
export function blockedWires(sequences: number[][]): BlockedWire[] {
  const [first, second] = sequences.map(ranksOf);
  return first.slice(1).flatMap((_, stage) => {
    const ends = (rank: number[]) => [rank[stage], rank[stage + 1]].sort((a, b) => a - b);
    const [[from, to], [low, high]] = [ends(first), ends(second)];
    const blockers = sequences[0]
      .slice(from + 1, to)
      .filter((other) => low < second[other] && second[other] < high);
    return blockers.length > 0 ? [{ stage, blockers }] : [];
  });
}

/** Where each stage is in a sequence. */
export function ranksOf(sequence: number[]): number[] {
  const ranks = sequence.map(() => -1);
  sequence.forEach((stage, rank) => (ranks[stage] = rank));
  return ranks;
}

/** Whether the plan has the left-right and up-down relations that its sequence pair states. */
function followsPair({ blocks, sequences }: ArrayPlan, slack: number): boolean {
  const [first, second] = sequences.map(ranksOf);
  if ([first, second].some((ranks) => ranks.length !== blocks.length || ranks.includes(-1))) return false;
  return blocks.every((a, i) =>
    blocks.every(
      (b, j) => second[i] >= second[j] || (first[i] < first[j] ? a.x + a.w - b.x : a.y + a.h - b.y) <= slack,
    ),
  );
}

import { useMemo } from 'react';
import type { Moment } from '../../app/bench';
import { blockedWires, type BlockedWire } from '../../engine/array/checker';
import type { ArrayPlan } from '../../engine/array/stages';
import type { ArrayTypes } from '../../jobs/array/spec';
import { usePlan } from '../floorplan/use-plan';

export interface ShownArray extends ArrayPlan {
  blocked: BlockedWire[];
}

/** The plan and its sequence pair at a moment; nothing until the first frame arrives. */
export function useArray(moment: Moment<ArrayTypes>): ShownArray | undefined {
  const blocks = usePlan(moment);
  const named = moment.result?.sequencePair;
  const live = moment.frame?.picture.sequences;
  return useMemo(() => {
    if (!blocks) return undefined;
    const stages = new Map(blocks.map(({ name }, stage) => [name, stage]));
    const sequences =
      named?.map((names) => names.map((name) => stages.get(name) ?? 0)) ?? live?.map((order) => [...order]);
    return sequences && { blocks, sequences, blocked: blockedWires(sequences) };
  }, [blocks, named, live]);
}

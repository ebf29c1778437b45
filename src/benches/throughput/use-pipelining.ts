import { useMemo } from 'react';
import type { Moment } from '../../app/bench';
import type { PlacedBlock } from '../../engine/floorplan/design';
import { pipelineChannels, type PipelinedChannel } from '../../engine/throughput/checker';
import { cycleKey, cycleMean, type Cycle } from '../../engine/throughput/system';
import { criticalChannels, type ThroughputTypes } from '../../jobs/throughput/spec';
import { usePlan } from '../floorplan/use-plan';

export interface Pipelining {
  plan: PlacedBlock[];
  channels: PipelinedChannel[];
  /** The pool, with the critical cycle. */
  cycles: Cycle[];
  means: number[];
  /** Its place among `cycles`; -1 if there are none. */
  critical: number;
  setSize: number;
  throughput: number;
}

/** The plan at a moment, with its channels and cycles; nothing until the first frame arrives. */
export function usePipelining(moment: Moment<ThroughputTypes>): Pipelining | undefined {
  const { model, frame, result } = moment;
  const plan = usePlan(moment);
  return useMemo(() => {
    if (!plan) return undefined;
    const channels = pipelineChannels(model.system, plan);
    const slowest = result ? criticalChannels(result) : (frame?.picture.critical ?? []);
    const cycles = [...(frame?.picture.cycles ?? model.pool.cycles)];
    let critical = cycles.map(cycleKey).indexOf(cycleKey(slowest));
    if (critical < 0 && slowest.length > 0) critical = cycles.push(slowest) - 1;
    const delays = channels.map(({ delay }) => delay);
    const means = cycles.map((cycle) => cycleMean(cycle, delays));
    const setSize = frame?.picture.setSize ?? 1;
    return { plan, channels, cycles, means, critical, setSize, throughput: 1 / (means[critical] ?? 1) };
  }, [model, frame, result, plan]);
}

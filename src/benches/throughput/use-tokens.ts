import { useMemo, useState } from 'react';
import { measureTokens, TokenSimulation } from '../../engine/throughput/tokens';
import { usePlaying } from '../../views/use-playing';
import type { Pipelining } from './use-pipelining';

export const LAST_CLOCK = 2000;
const CLOCKS_PER_SECOND = 2.5;
const PAGE = 24;

export type Tokens = ReturnType<typeof useTokens>;

/** A clock that can be played, stepped and scrubbed, and the tokens of the plan at that clock. */
export function useTokens({ plan, channels }: Pipelining) {
  const [time, setTime] = useState(0);
  const [playing, setPlaying] = usePlaying((seconds) => {
    setTime(Math.min(LAST_CLOCK, time + CLOCKS_PER_SECOND * seconds));
    return time < LAST_CLOCK;
  });
  const clock = Math.floor(time);
  const first = clock - (clock % PAGE);
  const measured = useMemo(() => measureTokens(plan.length, channels, clock), [plan, channels, clock]);
  /** Per clock from `first`, which blocks fire. */
  const page = useMemo(() => {
    const ahead = new TokenSimulation(plan.length, channels).advance(first);
    return Array.from({ length: PAGE }, (_, slot) => ahead.advance(Math.min(slot, 1)).fired.slice());
  }, [plan, channels, first]);
  return { clock, phase: time - clock, setTime, playing, setPlaying, ...measured, first, page };
}

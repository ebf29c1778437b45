import type { Lesson } from '../../app/bench';

export const LESSONS: Lesson[] = [
  {
    id: 'bubbles',
    name: 'A bubble never leaves a loop',
    example: 'loop',
    note: 'Three blocks form a loop, and one of its channels is too long for a clock. Its pipeline element starts with a bubble. Send tokens and follow it round: three tokens in four clocks. Then remove the channel from write to fetch under Channels and run again: with no loop, bubbles drain away.',
    options: { wclk: 50, moves: 5000 },
  },
  {
    id: 'methods',
    name: 'A little area buys speed',
    example: 'radio',
    note: 'Four searches with the same moves. The plans differ by a few percent of area, but the one that sees only area leaves the blocks of each loop wherever they fit. Compare the red critical cycles, then try other seeds and a smaller k.',
    mode: 'race',
    options: { k: 8, moves: 150_000 },
    rivals: [{ method: 'area' }, { method: 'max-mean' }, { method: 'correlative' }, { method: 'dynamic' }],
    speed: 1e5,
  },
  {
    id: 'early',
    name: 'Will it meet its target?',
    example: 'estimate',
    note: 'Only areas and latencies have been estimated, and the target is 0.6 tokens per clock. It is missed, and no floorplan can help: the cycle through the slow divider is too slow without any wire. Under Channels, cut the divider’s latency to 2 and run again.',
    options: { k: 2, target: 0.6, moves: 100_000 },
  },
];

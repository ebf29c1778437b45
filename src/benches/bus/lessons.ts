import type { Lesson } from '../../app/bench';

export const LESSONS: Lesson[] = [
  {
    id: 'short-buses',
    name: 'What short buses cost',
    example: 'datapath',
    note: 'Both runs must line up the blocks of every bus. One counts chip area alone; the other pays dearly for bus area too. It pulls each bus’s blocks together and turns their short sides along it, and the price is dead space. A dashed red line is a bus not yet assigned.',
    mode: 'race',
    options: { moves: 150_000, seed: 3 },
    rivals: [{ busAreaWeight: 0 }, { busAreaWeight: 5 }],
    speed: 3e4,
  },
];

/** What each bench shows in its pictures. Seeds and move budgets are fixed, so the same run is pictured each time. */
import { newProject } from '../../src/app/project/format';
import type { OptionValues } from '../../src/jobs/options';
import { TUTORIAL_BLOCKS } from '../../src/testing/tutorial';

export interface Scene {
  bench: string;
  /** Its page in `docs`, which names its picture too. */
  page: string;
  example: string;
  /** Beside the example's own. */
  options?: OptionValues;
  view?: OptionValues;
}

export const SCENES: Scene[] = [
  { bench: 'floorplan', page: 'floorplan', example: 'soc', options: { seed: 1, moves: 2_000_000 } },
  { bench: 'macro', page: 'macro', example: 'controller', options: { seed: 1, moves: 60_000 } },
  { bench: 'temporal', page: 'temporal', example: 'codec', options: { seed: 1, moves: 60_000 } },
  { bench: 'bus', page: 'bus', example: 'datapath', options: { seed: 1, moves: 300_000 } },
  { bench: 'array', page: 'array', example: 'twenty-stages', options: { seed: 1, moves: 150_000 } },
  { bench: 'simulate', page: 'circuit', example: 'ring' },
  { bench: 'timing', page: 'timing', example: 'c17' },
  { bench: 'throughput', page: 'throughput', example: 'radio', options: { seed: 1, moves: 200_000 } },
  { bench: 'pipeline', page: 'pipeline', example: 'core', options: { moves: 100_000 } },
  { bench: 'link', page: 'link', example: 'latches' },
];

export const TUTORIAL_SCENES = [
  {
    picture: 'tutorial-blocks',
    tab: 'Files',
    project: newProject({
      bench: 'floorplan',
      name: 'chip',
      files: [{ name: 'chip.csv', text: TUTORIAL_BLOCKS }],
    }),
  },
  {
    picture: 'tutorial-race',
    tab: 'Options',
    project: newProject({
      bench: 'floorplan',
      name: 'Thirty blocks',
      example: 'thirty-blocks',
      mode: 'race',
      rivals: [{ schedule: 'classic' }, { schedule: 'fast-sa' }],
      options: { pads: 'scaled', moves: 500_000 },
    }),
  },
];

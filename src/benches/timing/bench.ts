import { defineBench } from '../../app/bench';
import { countOf } from '../../formats/numbers';
import type { TimingTypes } from '../../jobs/timing/result';
import { formatDelay, timingSpec } from '../../jobs/timing/spec';
import { timingResult } from '../../jobs/timing/stored-result';
import { PathInspector } from './PathInspector';
import { CellsTab } from './Tables';
import { TimingPicture } from './TimingPicture';

/** Gates times patterns: about two seconds of random simulation. */
const RANDOM_WORK = 1e7;

export const bench = defineBench<TimingTypes>({
  spec: timingSpec,
  storedResult: timingResult,
  createWorker: () => new Worker(new URL('../../../workers/timing.ts', import.meta.url), { type: 'module' }),
  about: {
    paper:
      'C.-Y. Huang, “FSTA: Formal Statistical Timing Analysis”, National Taiwan University, 2007 (NSC 95-2221-E-002-396).',
    paragraphs: [
      'Static timing adds up the worst delays along every path, without asking whether any input can use that path. A SAT solver asks: a path is false if its side inputs can never let an edge through.',
      'Two inputs that switch together can make a gate slower than either does alone. So the solver is asked for two patterns that switch the side inputs with the path. They are simulated event by event, and the search goes on while another path turns out longer.',
      'The result is a witness: a delay that really occurs, with the patterns that cause it. You can replay it with transistors.',
    ],
  },
  gauges: () => [],
  inputBound: ['top', 'supply', 'random'],
  describe: ({ netlist, flipFlops }) =>
    [countOf(netlist.gateNames.length, 'gate'), flipFlops > 0 && countOf(flipFlops, 'flip-flop')]
      .filter(Boolean)
      .join(' · '),
  items: ({ netlist, places }) => netlist.netNames.map((name, net) => ({ name, place: places[net] })),
  headline: ({ asked }) => ({
    label: 'Delay',
    shownAs: ['Witnessed', 'True delay', 'Topological'],
    of: ({ witness, trueDelay, topological }) => witness?.delay ?? trueDelay ?? topological,
    format: (delay) => formatDelay(delay, asked.unitDelay ? 'gates' : 'ns'),
    moreIsBetter: true,
  }),
  openings({ netlist }, _, options) {
    const random = Math.min(
      10_000,
      10 ** Math.floor(Math.log10(RANDOM_WORK / (1 + netlist.gateNames.length))),
    );
    return [{ options: { trueDelay: true, witness: true, random, ...options } }];
  },
  Picture: TimingPicture,
  Inspector: PathInspector,
  tables: [{ title: 'Cells', Table: CellsTab }],
});

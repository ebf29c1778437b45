/** One run: the cells, static timing, and then the stages that were asked for. */
import type { TimedPath } from '../../engine/timing/netlist';
import { timeNetlist, type Timing } from '../../engine/timing/static/timing';
import { withUnitDelay } from '../../engine/timing/static/unit-delay';
import type { OwnCells } from '../../formats/timing/export/deck-cells';
import type { TimingInput } from '../../formats/timing/read';
import type { TimingOptions } from './options';
import type { TimingResult } from './result';
import { staticReport } from './static-report';

/** Yields the share of itself that is done. */
export type Stage = (analysis: Analysis) => Generator<number, void>;

export class Analysis {
  phase = 'static timing';
  timing: Timing;
  listed: TimedPath[];
  result: TimingResult;
  own: OwnCells | undefined;
  private reporter: ((final: boolean) => void) | undefined;

  constructor(
    input: TimingInput,
    private readonly options: TimingOptions,
    readonly hasModule: boolean,
  ) {
    ({ timing: this.timing, listed: this.listed, result: this.result } = this.time(input));
  }

  /** With cells whose tables have changed. */
  retime(input: TimingInput): void {
    Object.assign(this, this.time(input));
  }

  /** `reporter` writes the stage's findings into the result: whenever that is looked at, and a last time at its end. */
  begin(phase: string, reporter?: (final: boolean) => void): void {
    this.report(true);
    this.phase = phase;
    this.reporter = reporter;
  }

  report(final: boolean): void {
    this.reporter?.(final);
    if (final) this.reporter = undefined;
  }

  private time({ netlist, unapplied }: TimingInput) {
    const { unitDelay, paths } = this.options;
    const timing = timeNetlist(unitDelay ? withUnitDelay(netlist) : netlist);
    const { listed, report } = staticReport(timing, paths, unitDelay);
    const result: TimingResult = {
      legal: true,
      unit: unitDelay ? 'gates' : 'ns',
      gates: netlist.gateNames.length,
      ...report,
      unapplied,
      errors: [],
      notes:
        listed.length > 0
          ? []
          : ['No path is timed: every output is constant, or its paths are all set false.'],
      seconds: 0,
      extras: { types: netlist.types },
    };
    return { timing, listed, result };
  }
}

/** The sum of the devices' companion models. A device that is evaluated again changes only its own share. */
import type { Pattern } from '../../sparse/matrix';
import type { Conditions, NonlinearDevice } from '../devices/device';
import { CompanionSum, type Matrices } from './companion-sum';
import type { LinearPart } from './linear-part';

/** Taking shares out and putting them back leaves rounding errors, so the sum is redone after this many updates. */
const UPDATES_PER_SUM = 50;

export class NonlinearPart {
  readonly sum: CompanionSum;
  private readonly remembering: NonlinearDevice[];
  private readonly jumping: NonlinearDevice[];
  private readonly moved: Int32Array;
  private updates = 0;

  constructor(
    readonly devices: NonlinearDevice[],
    pattern: Pattern,
    linear: Matrices,
  ) {
    this.sum = new CompanionSum(
      devices.map((device) => device.companion),
      pattern,
      linear,
    );
    this.remembering = devices.filter((device) => 'accept' in device && !device.memoryless);
    this.jumping = devices.filter((device) => 'jumped' in device);
    this.moved = new Int32Array(devices.length);
  }

  /** Evaluates the devices that have moved, and counts them. `afresh` is for a bias that may be far off. */
  update(x: Float64Array, conditions: Conditions, afresh: boolean): number {
    const { devices, moved, sum } = this;
    let count = 0;
    for (let k = 0; k < devices.length; k++) if (devices[k].moved(x, conditions)) moved[count++] = k;
    if (count === 0) return 0;
    const whole = afresh || 2 * count > devices.length || ++this.updates > UPDATES_PER_SUM;
    for (let at = 0; at < count; at++) {
      const k = moved[at];
      if (!whole) sum.add(k, k + 1, -1);
      devices[k].evaluate(x, conditions);
      if (!whole) sum.add(k, k + 1, 1);
    }
    if (whole) this.sumAfresh();
    return count;
  }

  anyMoved(x: Float64Array, conditions: Conditions): boolean {
    const { devices } = this;
    for (let k = 0; k < devices.length; k++) if (devices[k].moved(x, conditions)) return true;
    return false;
  }

  evaluateAll(x: Float64Array, conditions: Conditions): void {
    if (this.devices.length === 0) return;
    for (const device of this.devices) device.evaluate(x, conditions);
    this.sumAfresh();
  }

  accept(x: Float64Array, conditions: Conditions): void {
    const { remembering } = this;
    for (let k = 0; k < remembering.length; k++) remembering[k].accept?.(x, conditions);
  }

  jumped(conditions: Conditions): boolean {
    return this.jumping.length > 0 && this.jumping.some((device) => device.jumped?.(conditions));
  }

  sumAfresh(): void {
    this.sum.clear();
    this.sum.add(0, this.devices.length, 1);
    this.updates = 0;
  }
}

/** Adds a zero wherever a device will add to the matrix. */
export function declareEntries(devices: NonlinearDevice[], linear: LinearPart): void {
  for (const { companion } of devices) {
    for (const row of companion.terminals.slice(0, companion.rows)) {
      for (const column of companion.terminals) linear.add(row, column, 0, 0);
    }
  }
}

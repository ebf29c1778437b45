/** Arrivals are kept apart by how far their paths have matched each false-path exception. A tag numbers such a state. */
import type { Exception } from '../netlist';

export const UNTAGGED = 0;
/** The path is false wherever it ends. */
export const CUT = -1;

/** By exception, the `through` lists passed. One with a `from` is listed only if the path began there. */
type Progress = Map<number, number>;

export class Tags {
  private readonly states: Progress[] = [new Map<number, number>()];
  private readonly byKey = new Map([['', UNTAGGED]]);
  private readonly byStart = new Map<number, number[]>();
  private readonly byNet = new Map<number, number[]>();
  private readonly byEnd = new Map<number, number[]>();

  constructor(private readonly exceptions: Exception[]) {
    exceptions.forEach(({ from = [], through, to = [] }, exception) => {
      list(this.byStart, from, exception);
      list(this.byNet, through.flat(), exception);
      list(this.byEnd, to, exception);
    });
  }

  atStart(start: number, net: number): number {
    const tag = this.intern(new Map(this.byStart.get(start)?.map((exception) => [exception, 0])));
    return tag === CUT ? CUT : this.through(tag, net);
  }

  through(tag: number, net: number): number {
    const watching = this.byNet.get(net);
    if (!watching) return tag;
    const next = new Map(this.states[tag]);
    for (const exception of watching) {
      const passed = this.passed(tag, exception);
      if (this.exceptions[exception].through[passed]?.includes(net)) next.set(exception, passed + 1);
    }
    return this.intern(next);
  }

  isFalseAt(tag: number, end: number): boolean {
    const matched = (exception: number) =>
      this.passed(tag, exception) === this.exceptions[exception].through.length;
    return this.byEnd.get(end)?.some(matched) ?? false;
  }

  private passed(tag: number, exception: number): number {
    return this.states[tag].get(exception) ?? (this.exceptions[exception].from ? -1 : 0);
  }

  private intern(progress: Progress): number {
    const entries = [...progress].sort(([a], [b]) => a - b);
    const { exceptions, states, byKey } = this;
    if (entries.some(([at, passed]) => !exceptions[at].to && passed === exceptions[at].through.length))
      return CUT;
    const key = entries.join(';');
    const tag = byKey.get(key) ?? states.push(progress) - 1;
    byKey.set(key, tag);
    return tag;
  }
}

function list(index: Map<number, number[]>, keys: number[], exception: number): void {
  for (const key of new Set(keys)) {
    if (index.has(key)) index.get(key)?.push(exception);
    else index.set(key, [exception]);
  }
}

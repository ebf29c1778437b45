/**
 * Timed characteristic functions. late(node, t) says that the net takes the node's value and settles at t or after:
 *
 *   late(out, t) → out's value, and in each of its primes some pin has the other value or late(pin, t − delay)
 *
 * Only that direction is needed, since lateness is only ever asked for. It is false after a node's latest arrival and
 * just the value before its earliest, so only nodes on paths at least as long as the question get variables.
 */
import { SAME_TIME, type DelayGraph } from './delay-graph';
import { TRUE, type Frame } from './formula';

const WORK_PER_STEP = 1000;

export class Lateness {
  /** False if times were merged. Each then stands for an earlier one, so a refutation holds but a model may not. */
  exact = true;
  private readonly times = new Map<number, number[]>();
  private readonly firstVariable = new Map<number, number>();

  /** `simulated` holds settling times by net. None is crossed in merging, so their patterns cannot pass for later. */
  constructor(
    private readonly graph: DelayGraph,
    private readonly frame: Frame,
    private readonly timesPerNode: number,
    private readonly simulated: Float64Array[],
  ) {}

  /** Every question comes before `encode`, and every `literal` after. */
  ask(node: number, time: number): void {
    if (time > this.graph.latest[node] + SAME_TIME || time <= this.graph.earliest[node] + SAME_TIME) return;
    const times = this.times.get(node);
    if (times) times.push(time);
    else this.times.set(node, [time]);
  }

  askPins(gate: number, edge: number, time: number): void {
    const { graph } = this;
    const literals = 2 * graph.netlist.types[graph.netlist.gateType[gate]].pins.length;
    for (let literal = 0; literal < literals; literal++)
      this.ask(graph.nodeOf(gate, literal), time - graph.delayOf(gate, literal, edge));
  }

  *encode(): Generator<void> {
    const { gateOutput } = this.graph.netlist;
    const { formula } = this.frame;
    const asked: [gate: number, node: number, times: number[]][] = [];
    let work = 0;
    for (let gate = gateOutput.length - 1; gate >= 0; gate--)
      for (let node = 2 * gateOutput[gate]; node >> 1 === gateOutput[gate]; node++) {
        const all = this.times.get(node);
        if (!all) continue;
        const times = this.thin(all, node >> 1);
        this.times.set(node, times);
        asked.push([gate, node, times]);
        for (const time of times) this.askPins(gate, node & 1, time);
        if (++work % WORK_PER_STEP === 0) yield;
      }
    for (const [gate, node, times] of asked.reverse()) {
      let weaker = this.frame.reaches(node);
      this.firstVariable.set(node, formula.variables + 1);
      const variables = times.map(() => formula.variable());
      for (const [index, late] of variables.entries()) {
        formula.add([-late, weaker]);
        weaker = late;
        this.holdBack(late, gate, node & 1, times[index]);
        if (++work % WORK_PER_STEP === 0) yield;
      }
    }
  }

  literal(node: number, time: number): number {
    if (time > this.graph.latest[node] + SAME_TIME) return -TRUE;
    if (time <= this.graph.earliest[node] + SAME_TIME) return this.frame.reaches(node);
    const times = this.times.get(node) ?? [];
    let index = 0;
    for (let high = times.length; high - index > 1;) {
      const middle = (index + high) >> 1;
      if (times[middle] <= time) index = middle;
      else high = middle;
    }
    return (this.firstVariable.get(node) ?? 0) + index;
  }

  /** Under `condition`, no prime settles the gate before `time`. Primes with the literal `known` are known not to. */
  holdBack(condition: number, gate: number, edge: number, time: number, known = -1): void {
    const { graph, frame } = this;
    const { types, gateType } = graph.netlist;
    const late = (literal: number) =>
      this.literal(graph.nodeOf(gate, literal), time - graph.delayOf(gate, literal, edge));
    const primes = graph.forms[gateType[gate]].primes?.[edge];
    for (const cube of primes ?? []) {
      if (cube.includes(known)) continue;
      const excuses = cube.flatMap((literal) => [-frame.reaches(graph.nodeOf(gate, literal)), late(literal)]);
      frame.formula.add([-condition, ...excuses]);
    }
    if (known >= 0 || primes?.length === 1) return;
    // Implied by the above where there are primes, but it lets the solver follow a path backwards.
    const literals = primes
      ? [...new Set(primes.flat())]
      : types[gateType[gate]].pins.flatMap((_, pin) => [2 * pin, 2 * pin + 1]);
    frame.formula.add([-condition, ...literals.map(late)]);
  }

  private thin(times: number[], net: number): number[] {
    times.sort((a, b) => a - b);
    const fences = this.simulated.map((settled) => settled[net] + SAME_TIME).sort((a, b) => b - a);
    const spaced = (gap: number) => {
      const kept: number[] = [];
      let [reach, ahead] = [-Infinity, fences.length - 1];
      for (const time of times) {
        if (time <= reach) continue;
        kept.push(time);
        while (fences[ahead] < time) ahead--;
        reach = Math.min(time + gap, fences[ahead] ?? Infinity);
      }
      return kept;
    };
    const distinct = spaced(SAME_TIME / 1000);
    if (distinct.length <= this.timesPerNode) return distinct;
    this.exact = false;
    return spaced((times[times.length - 1] - times[0]) / this.timesPerNode);
  }
}

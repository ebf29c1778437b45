/** Pattern pairs for one path, from two frames of the logic: before the starts switch, and after. */
import type { Hop, Netlist, PatternPair } from '../netlist';
import type { Truth } from './findings';
import { Formula, Frame } from './formula';
import { formOf } from './primes';
import { nodeOfHop, requirementsOf } from './sensitise';
import type { Solver } from './solver';

export interface Solution {
  pair: PatternPair;
  together: number;
}

export class DecisionTree {
  readonly formula: Formula;
  private readonly before: Frame;
  private readonly after: Frame;

  constructor(
    private readonly netlist: Netlist,
    solver: Solver,
    private readonly conflicts: number,
    private readonly tally: { satCalls: number },
  ) {
    this.formula = new Formula(solver);
    this.before = new Frame(netlist, this.formula);
    this.after = new Frame(netlist, this.formula);
  }

  /**
   * The path is sensitised after the switch, and its nets toggle where they can. Then each side input is a decision:
   * it switches with the path, which is slower and is tried first, or it holds still. `take` gets each leaf, and
   * returns whether it wants another.
   */
  *explore(hops: Hop[], take: (solution: Solution) => boolean): Generator<void, Truth> {
    const { before, after } = this;
    const requirements = requirementsOf(after, hops);
    const assumed = [after.reaches(nodeOfHop(hops[0])), ...requirements.map(({ literal }) => literal)];
    const sensitisable = yield* this.solve(assumed);
    if (sensitisable !== 'true') return sensitisable;

    const [launch, ...toggles] = hops.map((hop) => -before.reaches(nodeOfHop(hop)));
    const decisions = this.decisionsOf(hops);
    assumed.push(launch);
    if ((yield* this.solve([...assumed, ...toggles])) === 'true') assumed.push(...toggles);
    else
      for (const toggle of toggles)
        if ((yield* this.solve([...assumed, toggle])) === 'true') assumed.push(toggle);

    // Depth first, without recursion: each entry is a node of the tree, as the decisions that lead to it.
    const open: number[][] = [[]];
    for (let chosen = open.pop(); chosen; chosen = open.pop()) {
      if ((yield* this.solve([...assumed, ...chosen])) !== 'true') continue;
      // The model answers every next decision that it already takes the preferred way.
      while (chosen.length < decisions.length && this.formula.solver.holds(decisions[chosen.length])) {
        open.push([...chosen, -decisions[chosen.length]]);
        chosen.push(decisions[chosen.length]);
      }
      const next = decisions[chosen.length];
      if (next !== undefined) open.push([...chosen, -next], [...chosen, next]);
      else {
        const together = chosen.filter((literal, index) => literal === decisions[index]).length;
        if (!take({ pair: { before: before.pattern(), after: after.pattern() }, together })) break;
      }
    }
    return 'true';
  }

  /** Where the path lets go of a gate, each side input that could hold it may let go too. From the end backwards. */
  private decisionsOf(hops: Hop[]): number[] {
    const { driver, types, gateType, firstInput, inputs } = this.netlist;
    const decisions = hops.slice(1).flatMap(({ net, pin }, index) => {
      const gate = driver[net];
      const { controls } = formOf(types[gateType[gate]]);
      if (!controls[2 * pin + 1 - hops[index].edge]) return [];
      return [...controls.keys()]
        .filter((literal) => controls[literal] && literal >> 1 !== pin)
        .map((literal) => this.before.reaches(2 * inputs[firstInput[gate] + (literal >> 1)] + (literal & 1)));
    });
    return [...new Set(decisions)].reverse();
  }

  private solve(assumptions: number[]): Generator<void, Truth> {
    this.tally.satCalls++;
    return this.formula.solve(assumptions, this.conflicts);
  }
}

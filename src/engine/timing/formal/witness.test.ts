import { describe, expect, it } from 'vitest';
import { randomNetlist, readBenchText } from '../../../testing/random-netlist';
import { indices } from '../../numeric';
import { checkWitness } from '../checker';
import { benchText, generateCircuit } from '../generate';
import { timeNetlist } from '../static/timing';
import { withUnitDelay } from '../static/unit-delay';
import { simulateRandomly } from './baseline';
import { finish } from './findings';
import { simulatePair } from './simulate';
import { loadSolvers } from './solver';
import { searchTrueDelay } from './true-delay';
import { searchWitness } from './witness';

const solvers = await loadSolvers();
const generated = (inputs, gates, levels, seed) =>
  readBenchText(benchText(generateCircuit({ inputs, gates, levels, seed })));
const pairOf = (before, after) => ({ before: Uint8Array.from(before), after: Uint8Array.from(after) });

function everyPair({ starts }) {
  const bits = (number) => starts.map((_, start) => (number >> start) & 1);
  return indices(4 ** starts.length).map((number) => pairOf(bits(number), bits(number >> starts.length)));
}

describe('simulation', () => {
  it('carries a glitch', () => {
    const netlist = withUnitDelay(readBenchText('INPUT(a)\nOUTPUT(y)\nb = NOT(a)\ny = AND(a, b)'));
    expect(simulatePair(netlist, pairOf([0], [1])).transitionsOf(netlist.ends[0].net)).toMatchObject([
      { time: 1, edge: 0 },
      { time: 2, edge: 1 },
    ]);
  });

  it('makes a NAND slower when both inputs rise, and faster when both fall', () => {
    const netlist = readBenchText('INPUT(a)\nINPUT(b)\nOUTPUT(y)\ny = NAND(a, b)');
    const delay = (before, after) => simulatePair(netlist, pairOf(before, after)).delay;
    expect(delay([0, 0], [1, 1])).toBeGreaterThan(Math.min(delay([0, 1], [1, 1]), delay([1, 0], [1, 1])));
    expect(delay([1, 1], [0, 0])).toBeLessThan(Math.min(delay([1, 1], [0, 1]), delay([1, 1], [1, 0])));
  });

  it('agrees with the checker on every pair, with and without exceptions', () => {
    for (const seed of indices(8)) {
      const netlist = seed % 2 ? generated(4, 40, 8, seed) : randomNetlist(seed, 4, 30, seed === 0);
      if (seed > 3)
        netlist.exceptions = [{ from: [0, 1], through: [Array.from(netlist.gateOutput.subarray(5, 12))] }];
      const faults = everyPair(netlist).flatMap(
        (pair) => checkWitness(netlist, simulatePair(netlist, pair)).faults,
      );
      expect(faults).toEqual([]);
    }
  });
});

describe('the witness', () => {
  it.each(indices(6))('is the slowest of all pairs on a small circuit (seed %i)', (seed) => {
    const netlist = generated(5, 30, 6, seed);
    const { witness } = finish(searchWitness(timeNetlist(netlist), solvers));
    expect(witness.delay).toBeCloseTo(
      Math.max(...everyPair(netlist).map((pair) => simulatePair(netlist, pair).delay)),
      9,
    );
    expect(checkWitness(netlist, witness).faults).toEqual([]);
  });

  it('comes from the solver alone where random patterns fail', () => {
    const stages = indices(40).map((at) => `INPUT(s${at})\nn${at + 1} = AND(n${at}, s${at})`);
    const netlist = withUnitDelay(readBenchText(['INPUT(n0)', 'OUTPUT(n40)', ...stages].join('\n')));
    const { witness, rounds } = finish(searchWitness(timeNetlist(netlist), solvers, { effort: 0 }));
    expect(witness.delay).toBe(40);
    expect(Math.max(...rounds.map(({ together }) => together))).toBe(40);
    expect(finish(simulateRandomly(netlist, 1000, 1)).delay).toBeLessThan(20);
  });

  it('has one solution for each setting of the side inputs, within the budget', () => {
    const text =
      'INPUT(a)\nINPUT(b)\nINPUT(c)\nINPUT(d)\nOUTPUT(y)\nm = AND(a, b)\nn = AND(m, c)\ny = AND(n, d)';
    const timing = timeNetlist(readBenchText(text));
    const search = (limits) => finish(searchWitness(timing, solvers, { effort: 0, ...limits }));
    const most = ({ rounds }) => Math.max(...rounds.map(({ solutions }) => solutions));
    expect(most(search({ solutions: 'first' }))).toBe(1);
    expect(most(search({ solutions: 'all' }))).toBe(8);
    expect(search({ solutions: 'all', solutionBudget: 5 }).simulations).toBeLessThanOrEqual(5);
  });

  it('is repeatable, and no later than the true delay under unit delays', () => {
    const timing = timeNetlist(withUnitDelay(generated(12, 200, 20, 1)));
    const trueDelay = finish(searchTrueDelay(timing, solvers));
    const search = () => finish(searchWitness(timing, solvers, { effort: 0.02 }, trueDelay));
    expect(search()).toEqual(search());
    expect(search().witness.delay).toBeLessThanOrEqual(trueDelay.upper);
  });

  it('is refused by the checker once tampered with', () => {
    const netlist = generated(5, 30, 6, 1);
    const { witness } = finish(searchWitness(timeNetlist(netlist), solvers, { effort: 0 }));
    const faults = (change) => checkWitness(netlist, { ...witness, ...change }).faults.join();
    expect(faults({ delay: witness.delay * 1.001 })).toMatch(/The replay takes/);
    expect(faults({ before: witness.after })).toMatch(/does not (rise|fall)/);
    expect(faults({ endsAfter: witness.endsAfter.map((value) => 1 - value) })).toMatch(/after the switch/);
  });
});

import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { floatByDefinition, outputOf, randomNetlist, readBenchText } from '../../../testing/random-netlist';
import { dataPath, hasData } from '../../../testing/shared-data';
import { indices } from '../../numeric';
import { firstPaths } from '../static/paths';
import { timeNetlist } from '../static/timing';
import { withUnitDelay } from '../static/unit-delay';
import { classifyPaths } from './classify';
import { finish } from './findings';
import { loadSolvers } from './solver';
import { searchTrueDelay } from './true-delay';

const solvers = await loadSolvers();
const iscas = (name) =>
  withUnitDelay(readBenchText(readFileSync(dataPath(`timing/iscas85/${name}.bench`), 'utf8')));
const everyPattern = (netlist) =>
  indices(2 ** netlist.starts.length).map((bits) => floatByDefinition(netlist, bits));

describe('true delay', () => {
  it.each([true, false])('equals exhaustive simulation (unit delays: %s)', (unit) => {
    let shortened = 0;
    for (const seed of indices(60)) {
      const netlist = randomNetlist(seed, 6, 30, unit);
      const search = searchTrueDelay(timeNetlist(netlist), solvers, { effort: 0 });
      const topological = search.findings.upper;
      const found = finish(search);
      expect(found.exact).toBe(true);
      expect(found.lower).toBeCloseTo(Math.max(...everyPattern(netlist).map(({ delay }) => delay)), 6);
      expect(found.hops.at(-1).arrival).toBe(found.lower);
      if (found.lower < topological - 1e-6) shortened++;
    }
    expect(shortened).toBeGreaterThan(20);
  });

  it('leaves out an end that is not timed, and counts an exception it cannot apply', () => {
    const netlist = randomNetlist(3, 6, 30, false);
    netlist.exceptions = [
      { to: [0], through: [] },
      { from: [0], to: [0], through: [] },
    ];
    const found = finish(searchTrueDelay(timeNetlist(netlist), solvers));
    const expected = Math.max(...everyPattern(netlist).map(({ times }) => times[netlist.ends[1].net]));
    expect(found.lower).toBeCloseTo(expected, 6);
    expect(found.ignoredExceptions).toBe(1);
  });

  describe.skipIf(!hasData('timing'))('on ISCAS85 with unit delays', () => {
    it.each(
      Object.entries({ c17: 3, c432: 17, c499: 11, c880: 24, c1355: 24, c1908: 37, c2670: 30, c7552: 42 }),
    )('%s is %i', (name, delay) => {
      const found = finish(searchTrueDelay(timeNetlist(iscas(name)), solvers));
      expect(found).toMatchObject({ lower: delay, upper: delay, exact: true });
    });

    it('gives bounds when the conflicts run out', () => {
      const found = finish(
        searchTrueDelay(timeNetlist(iscas('c6288')), solvers, { conflicts: 1, effort: 0 }),
      );
      expect(found.exact).toBe(false);
      expect(found.lower).toBeLessThanOrEqual(123);
      expect(found.upper).toBeGreaterThanOrEqual(123);
    });
  });
});

describe('path verdicts', () => {
  it('agree with trying every pattern, and each conflict is minimal', () => {
    const seen = new Set();
    for (const seed of indices(40)) {
      const netlist = randomNetlist(seed, 5, 9, seed % 2 === 0);
      const timing = timeNetlist(netlist);
      const paths = firstPaths(timing, 'arrival', 60);
      const states = everyPattern(netlist);
      finish(classifyPaths(timing, paths, solvers)).forEach(({ sensitisable, floating, conflict }, index) => {
        const { hops } = paths[index];
        const agree = (of) =>
          states.filter(({ values }) => of.every(({ net, edge }) => values[net] === 1 - edge));
        const passes = ({ rows }) =>
          hops.slice(1).every(({ net, pin }) => {
            const gate = netlist.driver[net];
            const { logic } = netlist.types[gate];
            return outputOf(logic, rows[gate]) !== outputOf(logic, rows[gate] ^ (1 << pin));
          });
        const carries = ({ times }) =>
          hops.every(({ net, arrival }) => Math.abs(times[net] - arrival) < 1e-9);
        const lateEnough = ({ times }) => hops.every(({ net, arrival }) => times[net] > arrival - 1e-9);
        expect(sensitisable).toBe(String(agree(hops).some(passes)));
        expect(floating === 'false' || agree(hops).some(lateEnough)).toBe(true);
        seen.add(`${sensitisable} ${floating} ${agree(hops).some(carries)}`);
        if (conflict.length === 0 || conflict.some(({ value }) => value === undefined)) return;
        const hold = (sides) =>
          agree([hops[0]]).some(({ values }) =>
            sides.every(({ net, value }) => values[net] === Number(value)),
          );
        expect(hold(conflict)).toBe(false);
        expect(conflict.every((side) => hold(conflict.filter((other) => other !== side)))).toBe(true);
        seen.add('conflict');
      });
    }
    expect([...seen]).toEqual(expect.arrayContaining(['false true true', 'false false false', 'conflict']));
  });

  it.each(indices(10))('put the longest true path at the true delay (seed %i)', (seed) => {
    const netlist = randomNetlist(seed, 5, 9, false);
    const timing = timeNetlist(netlist);
    const paths = firstPaths(timing, 'arrival', Infinity);
    const verdicts = finish(classifyPaths(timing, paths, solvers));
    const longest = paths.find((_, index) => verdicts[index].floating === 'true');
    expect(longest.arrival).toBeCloseTo(Math.max(...everyPattern(netlist).map(({ delay }) => delay)), 6);
  });
});

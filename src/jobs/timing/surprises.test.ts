import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lookup } from '../../engine/timing/static/lookup';
import { examplePath } from '../../testing/kiln-command';
import { JobHost } from '../host';
import { timingJob } from './job';
import { aboutTrueDelay, aboutWitness } from './surprises';

const example = (name) => ({ name, text: readFileSync(examplePath(`timing/${name}`), 'utf8') });

async function time(...files) {
  const input = { files, options: { trueDelay: true, witness: true } };
  const host = new JobHost(timingJob);
  const { netlist } = (await host.inspect(input)).model!;
  return { netlist, result: (await host.run(input, Infinity, () => {})).result };
}

test('the true delay is above "With own slews" by its slews alone', async () => {
  const { netlist, result } = await time(...['counter.v', 'toy.lib', 'counter.sdc'].map(example));
  expect(aboutTrueDelay(result)).toMatch(/With own slews.*worst slew/);

  const [start, ...hops] = result.truePath!.hops;
  let { arrival, slew } = start;
  let before = start.edge;
  for (const { net, pin, edge } of hops) {
    const { arcs, pins } = netlist.types[netlist.gateType[netlist.driver[net]]];
    const against = edge === before ? 'negative' : 'positive';
    const arc = arcs.find((each) => pins[each.pin] === pin && each.sense !== against)!;
    const side = edge === 'rise' ? 0 : 1;
    const [response, load] = [arc.responses[side]!, netlist.load[2 * net + side]];
    arrival += lookup(response.delay, slew, load);
    [slew, before] = [lookup(response.slew, slew, load), edge];
  }
  expect(result.trueDelay).toBeGreaterThan(result.backward + 1e-4);
  expect(arrival).toBeCloseTo(result.backward, 9);
});

test('a true delay above the topological one is put down to the SDC', async () => {
  const { result } = await time(
    {
      name: 'a.bench',
      text: 'INPUT(a)\nINPUT(b)\nOUTPUT(y)\nOUTPUT(z)\nz = NOT(a)\nm = NOT(z)\ny = NAND(m, b)\n',
    },
    { name: 'a.sdc', text: 'set_false_path -from [get_ports a] -to [get_ports y]\n' },
  );
  expect(aboutTrueDelay(result)).toMatch(/Topological.*SDC/);
});

test('c17’s witness is slower than static timing only while its inputs are timed together', async () => {
  const { result } = await time(example('c17.v'));
  expect(result.witness!.delay).toBeGreaterThan(result.topological);
  expect(result.witness!.singleInputDelay).toBeLessThanOrEqual(result.topological + 1e-9);
  expect([aboutTrueDelay(result), aboutWitness(result)]).toEqual([
    undefined,
    expect.stringContaining('two switch together'),
  ]);
});

test('delays in the expected order need no words', async () => {
  const { result } = await time(example('carry-skip.v'));
  expect([aboutTrueDelay(result), aboutWitness(result)]).toEqual([undefined, undefined]);
});

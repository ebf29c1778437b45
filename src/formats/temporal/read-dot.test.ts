import { expect, test } from 'vitest';
import { Report } from '../diagnostic';
import { designOf } from '../floorplan/test-support';
import { readChannels } from '../throughput/read-channels';
import { readOutline } from './test-support';

const read = (text, operations) => readOutline('a.dot', text, operations);

test.each([
  ['opcode=mul', '16x16x2'],
  ['op_code=mul', '16x16x2'],
  ['type=op, opcode=MULT', '16x16x2'],
  ['label=x3 op=mul', '16x16x2'],
  ['shape=record, label="(7) fmul_2"', '16x16x2'],
  ['label="%5 = sdiv i32 %a, %b"', '16x16x2'],
  ['label=mul, opcode=shra', '16x1x1'],
  ['type=const, label=601', '16x1x1'],
  ['opcode=load', '16x1x1'],
  ['opcode=sqrt, w=2, h=3, duration=4', '2x3x4'],
])('a node with [%s] is %s', async (attributes, size) => {
  expect(await read(`digraph { n [${attributes}] }`)).toMatchObject({ tasks: [`n ${size}`], said: '' });
});

test('an unknown operation is named, until it is given a size', async () => {
  const text = 'digraph {\n a [opcode=add]\n b [opcode=sqrt]; c [opcode=sqrt] }';
  expect((await read(text)).said).toMatch(/^3: .*16 × 1 for 1 cycle: "sqrt"\./);
  expect(await read(text, 'sqrt=4x4x9')).toMatchObject({
    tasks: ['a 16x1x1', 'b 4x4x9', 'c 4x4x9'],
    said: '',
  });
});

test.each([
  ['a [opcode=add]; b [opcode=output]; a -> a; a -> b', ['a>b'], 'a -> a'],
  ['a [opcode=add]; p [opcode=phi]; a -> p; p -> a', ['p>a'], 'a -> p'],
  ['node [opcode=add]; a; b; c; c -> a; b -> c; a -> b', ['b>c', 'a>b'], 'c -> a'],
  ['p [label="(0) phi"]; b [label="(1) br"]; p -> b; edge [color=blue] b -> p', ['p>b'], 'b -> p'],
  ['node [label=add]; a -> b [distance=1]; b -> a [distance=0]', ['b>a'], 'a -> b'],
])('one pass of the loop { %s }', async (body, order, carried) => {
  expect(await read(`digraph { ${body} }`)).toMatchObject({
    order,
    failed: false,
    said: expect.stringContaining(`left out: "${carried}".`),
  });
});

test('graphs are merged, each with names of its own', async () => {
  const text = `digraph one { s -> a [label="}"] /* } */ }; // {
    digraph two { s [label=<<b>}</b>>]; s -> b }\n# the end\n`;
  expect(await read(text, '*=1x1x1')).toMatchObject({
    order: ['one.s>a', 'two.s>b'],
    said: expect.stringMatching(/^2: The file's 2 graphs.*"s"/),
  });
  expect((await read('digraph G { a -> b } digraph G { b -> a }')).order).toEqual(['g1.a>g1.b', 'g2.b>g2.a']);
});

test.each([
  ['digraph { a }\n\ndigraph { b -> }', /^3: .*not valid DOT/],
  ['digraph { a }\ngraph { b -- c }', /^2: .*directed/],
  ['digraph { a }\n}', /^2: .*not valid DOT/],
  ['', /not valid DOT|directed/],
])('the fault of %j is at its line', async (text, pattern) => {
  expect(await read(text)).toMatchObject({ failed: true, said: expect.stringMatching(pattern) });
});

test('the most tasks fit, with two operands each', async () => {
  const lines = Array.from(
    { length: 4999 },
    (_, n) => `n${n} [opcode=add]; n${n} -> z [operand=0]; n${n} -> z [operand=1]`,
  );
  expect((await read(`digraph { z [opcode=add]\n${lines.join('\n')} }`)).tasks).toHaveLength(5000);
});

test('as channels, a name is the same block in every graph', () => {
  const design = designOf({ 'a.csv': 'name,w,h\na,1,1\nb,1,1' });
  const files = [{ name: 'a.dot', text: 'digraph { a -> b } digraph { b [latency=3]; b -> a }' }];
  expect(readChannels(files, design, new Report())).toEqual({
    channels: [
      { from: 0, to: 1 },
      { from: 1, to: 0 },
    ],
    latencies: [1, 3],
  });
});

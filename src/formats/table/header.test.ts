import { expect, test } from 'vitest';
import { readBuses } from '../bus/read-buses';
import { Report } from '../diagnostic';
import { designOf, messagesOf } from '../floorplan/test-support';
import { readSamples } from '../link/read-samples';
import { readCoreDesign } from '../pipeline/read-core';
import { readDocument } from '../pipeline/read-document';

const csv = (text) => ({ 'a.csv': text });

test.each([
  'Cell,Width,Height',
  'Instance Name,Width,Height',
  'inst_name,size_x,size_y',
  'Macro Name,Macro Width,Macro Height',
  'name,width,height,edges',
  'Component,WidthUm,HeightUm',
])('reads the header %s', (header) => {
  expect(designOf(csv(`${header}\nsram,100,50`)).blocks).toMatchObject([
    { name: 'sram', width: 100, height: 50 },
  ]);
});

test('of two columns for one thing, the plainer holds', () => {
  const files = csv('Cell,Instance,Cell area,Area\nram_64,u1,3,4\nram_64,u2,3,9');
  expect(designOf(files).blocks).toMatchObject([
    { name: 'u1', soft: { area: 4 } },
    { name: 'u2', soft: { area: 9 } },
  ]);
  expect(messagesOf(files, 'warning')).toEqual([
    expect.stringContaining('"Cell" is ignored'),
    expect.stringContaining('"Cell area" is ignored'),
  ]);
});

test.each([
  ['My chip\nPart,Width,Height\nsram,1,2', /^a.csv:2:1.*lacks the column "name". Not known: "Part"/],
  ['Name;Breite\nsram;1', /^a.csv:1:6.*lacks the column "width". Not known: "Breite"/],
  ['part,size\na,1', /with the columns "name" and "width", found "part,size"/],
  ['bus,bits,blocks\nd,8,a b', /lacks the column "width".*name,width,blocks/],
  ['from,onto\na,b', /lacks the column "to"/],
])('names what %j lacks', (text, pattern) => {
  expect(messagesOf(csv(text), 'error')).toEqual([expect.stringMatching(pattern)]);
});

test.each(['wire_ns,prop_ns', 'Wire ns,PropNs', 'wire (ns),prop in ns', 'wire,prop\nns,ns'])(
  'reads the times under %j',
  (header) => {
    const files = [{ name: 'a.csv', text: `${header}\n0.11,0.12\n0.12,1.005\n` }];
    expect(readSamples(files, new Report())).toEqual({ wire: [110, 120], prop: [120, 1005] });
  },
);

test('a bus is as wide as its table says, in the unit of the blocks', () => {
  const design = designOf(csv('name,width (um),height (um)\nsram,100,50\nalu,30,30'));
  const files = [{ name: 'buses.csv', text: 'name,width (mm),blocks\ndata,0.01,sram alu' }];
  expect(readBuses(files, design, new Report()).buses).toEqual([{ name: 'data', width: 10, blocks: [0, 1] }]);
});

test('the sizes in a table of edges are brought to the unit of the block list', () => {
  const report = new Report();
  const edges = 'name,kind,delay,width (mm),height (mm),area (mm2)\na,block,1,0.2,0.1,\nb,block,1,,,0.01';
  const document = readDocument(
    [
      { name: 'e.csv', text: edges },
      { name: 'p.csv', text: 'name,edges\np,a b' },
    ],
    report,
  );
  const list = [{ name: 'c.csv', text: 'name,width (um),height (um)\nc,30,40' }];
  expect(readCoreDesign(document, [], list, 0, report).design.blocks).toMatchObject([
    { width: 200, height: 100 },
    { soft: { area: 10_000 } },
    { width: 30, height: 40 },
  ]);
  expect(report.diagnostics).toEqual([]);
});

import { expect, test } from 'vitest';
import { designOf, messagesOf, tryRead } from './test-support';

const csv = (text) => ({ 'a.csv': text });

test.each([
  ['plain', 'name,width,height\nalu,1400.5,2\nrom,3,4\n'],
  ['no header', 'alu,1400.5,2\nrom,3,4'],
  ['no header, decimal commas', 'alu;1400,5;2\nrom;3;4'],
  ['tabs, aliases and another order', 'H\tBlock Name\tW\n2\talu\t1400.5\n4\trom\t3'],
  ['a title and empty rows', 'My chip, rev. 2;;\n\nName;Width;Height\n;;\nalu;1.400,5;2\n\nrom;3;4;'],
  ['quotes and blanks', '"name","width","height"\n"alu","1,400.5", 2 \n# a remark\nrom , 3,"4"'],
  ['one unit', 'name,width (µm),height [um]\nalu,1400.5,2\nrom,3,4'],
  ['two units', 'name,width_um,height (mm)\nalu,1400.5,0.002\nrom,3,4e-3'],
  ['a row of units', 'name,width,height\n,um,mm\nalu,1400.5,0.002\nrom,3,4e-3'],
  ['a repeated header', 'name,w,h\nalu,1400.5,2\nname,w,h\nrom,3,4'],
  ['a Markdown fence', '```csv\nname,w,h\nalu,1400.5,2\nrom,3,4\n```'],
])('reads %s', (_, text) => {
  expect(tryRead(csv(text))).toMatchObject({
    design: {
      blocks: [
        { name: 'alu', width: 1400.5, height: 2 },
        { name: 'rom', width: 3, height: 4 },
      ],
    },
    diagnostics: [],
  });
});

test.each([
  ['name,area\na,4', { area: 4, minAspect: 1 / 3, maxAspect: 3 }],
  ['name,area,min aspect,max aspect\na,4,4,2', { area: 4, minAspect: 2, maxAspect: 4 }],
  ['name,area,min aspect (w/h),max aspect (w/h)\na,4,1,2', { area: 4, minAspect: 0.5, maxAspect: 1 }],
  ['name,width (um),area (mm²)\na,,4', { area: 4e6, minAspect: 1 / 3, maxAspect: 3 }],
])('reads the soft block of %j', (text, soft) => {
  expect(designOf(csv(text)).blocks[0].soft).toEqual(soft);
});

test.each(['outline,9,8', '# Outline: 9 x 8'])('reads %j above the header', (row) => {
  expect(designOf(csv(`${row}\nname,w,h\na,1,2`)).outline).toEqual({ width: 9, height: 8 });
});

test.each([
  ['name,w,h\n"two\nlines",1,2\n"a ""b""", 3, tall', /^a.csv:4:15\+4.*height, found "tall"/],
  ['name,w,h\na,0,2', /^a.csv:2:3\+1.*above zero/],
  ['name,w,h\na,,2', /^a.csv:2:3.*width, found nothing/],
  ['name,w\na,2', /Add a column "height"/],
  ['name,w,h\na,"1,400",2', /^a.csv:2:3\+7.*may mean 1.4 or 1400/],
  ['name,w,h\na,1,5,2', /^a.csv:2:7\+1 Expected 3 cells/],
  ['name,w,h\na,"1,2', /^a.csv:2:3\+1.*quote/],
  ['name,w,width,h\na,1,1,2', /^a.csv:1:8\+5.*second column/],
  ['name,w (mm),h (tracks)\na,1,2', /^a.csv:1:13.*cannot be converted/],
  ['name,w,h,fixed\na,1,2,yes', /Add a column "x"/],
  ['part,size\na,1', /^a.csv:1:1.*header/],
])('refuses %j', (text, pattern) => {
  expect(messagesOf(csv(text), 'error')).toEqual([expect.stringMatching(pattern)]);
});

test.each([
  ['name,w,h,colour\na,1,2,red', /^a.csv:1:10\+6.*ignored/],
  ['name;w;h\na;1,400;2', /may mean 1.4 or 1400; it is read as 1.4/],
  ['name;w;h\na;1.400;2,5', /it is read as 1400/],
  ['name,w,h,area\na,1,2,9', /not width × height/],
  ['name,area\na,1\nTotal,1', /^a.csv:3:1.*sum/],
])('warns of %j', (text, pattern) => {
  expect(messagesOf(csv(text), 'warning')).toEqual([expect.stringMatching(pattern)]);
});

import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { blockArea, totalArea } from '../../engine/floorplan/design';
import { dataPath, hasData, readRaw } from '../../testing/shared-data';
import { decodeFiles } from '../decode';
import { Report } from '../diagnostic';
import { stemOf } from '../source';
import { designOf } from './test-support';
import { writeDesign } from './write-design';

const present = hasData('floorplan');
const paths = present
  ? readdirSync(dataPath('floorplan'), { recursive: true }).map((path) => path.replaceAll('\\', '/'))
  : [];

function filesOf(list) {
  const companions = ['nets', 'pl'].map((extension) => list.replace(/\w+$/, extension));
  const raw = [list, ...companions.filter((path) => paths.includes(path))].map((path) =>
    readRaw(dataPath('floorplan', path)),
  );
  return decodeFiles(raw, new Report());
}

const open = async (list) => designOf(await filesOf(list));
const sizes = ({ blocks }) =>
  Object.fromEntries(blocks.map(({ name, width, height }) => [name, [width, height]]));

describe.skipIf(!present)('public benchmarks', () => {
  test.each(paths.filter((path) => /\.(\w*blocks?|yal|desc|flp)$/.test(path)))(
    '%s opens, nameless too, and is written back',
    async (list) => {
      const design = await open(list);
      const nameless = (await filesOf(list)).map(({ text }, index) => ({ name: `file${index}`, text }));
      // Comparing text is far quicker than a deep comparison of 30,000 pins.
      const text = JSON.stringify(design);
      expect(JSON.stringify({ ...designOf(nameless), name: stemOf(list) })).toBe(text);
      expect(JSON.stringify(designOf(writeDesign(design)))).toBe(text);
    },
  );

  test.each([
    ['apte', 9, 97],
    ['xerox', 10, 203],
    ['hp', 11, 83],
    ['ami33', 33, 123],
    ['ami49', 49, 408],
  ])('%s agrees in Bookshelf, NTU and YAL', async (name, blocks, nets) => {
    const [hard, ntu, yal] = await Promise.all(
      [`mcnc-hard/${name}.blocks`, `ntu/${name}.block`, `yal/${name}.yal`].map(open),
    );
    const degrees = (design) => design.nets.map((net) => net.pins.length).sort((a, b) => a - b);
    expect([hard.blocks.length, hard.nets.length]).toEqual([blocks, nets]);
    expect(sizes(ntu)).toEqual(sizes(hard));
    expect(sizes(yal)).toEqual(sizes(hard));
    expect(degrees(yal)).toEqual(degrees(hard));
    expect(yal.pads.length).toBe(hard.pads.length);
    expect(totalArea(await open(`mcnc-soft/${name}.blocks`))).toBe(totalArea(hard));
  });

  test('soft n100 has the shapes of hard n100, so the aspect is the right way up', async () => {
    const [hard, soft] = await Promise.all(['gsrc-hard/n100.blocks', 'gsrc-soft/n100.blocks'].map(open));
    expect(totalArea(hard)).toBe(179_501);
    expect(soft.blocks.map(blockArea)).toEqual(hard.blocks.map(blockArea));
    soft.blocks.forEach(({ width }, index) => expect(width).toBeCloseTo(hard.blocks[index].width, 6));
    expect(sizes(await open('nthu/n100.hardblocks'))).toEqual(sizes(hard));
  });

  test('ibm01 has the counts that it declares', async () => {
    const { blocks, pads, nets } = await open('ibm-hb/ibm01.blocks');
    const pins = nets.flatMap((net) => net.pins);
    expect([blocks.length, pads.length, nets.length, pins.length]).toEqual([911, 246, 5829, 30_778]);
  });
});

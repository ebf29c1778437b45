import * as z from 'zod/mini';
import type { Bus } from '../../engine/bus/buses';
import type { Design } from '../../engine/floorplan/design';
import type { Report } from '../diagnostic';
import { readEach } from '../fault';
import { readJson } from '../json';
import type { Token } from '../locate';
import { listedNames, nameLookup } from '../names';
import { fileOf } from '../only-file';
import type { Place, SourceFile } from '../source';
import { readTable } from '../table/read-table';
import { quote } from '../wording';
import { BUS_TABLE } from './formats';

interface BusDraft {
  name: string;
  place: Place;
  width: number;
  widthPlace: Place;
  blocks: Token[];
}

const label = z.union([z.string().check(z.minLength(1)), z.number()], 'a name');
const BUSES = z.object({
  buses: z.array(z.object({ name: label, width: z.number().check(z.positive()), blocks: z.array(label) })),
});
const EXAMPLE = '{"buses": [{"name": "data", "width": 8, "blocks": ["alu", "rf"]}]}';

/** The buses of a design, and where each one's name and width stand. Throws through the report. */
export function readBuses(
  files: SourceFile[],
  design: Design,
  report: Report,
): { buses: Bus[]; places: { name: Place; width: Place }[] } {
  const file = fileOf(files, ['bus-json', 'bus-csv'], 'list of buses', report);
  if (!file) {
    report.warn(
      {},
      'There is no list of buses, so only the blocks are placed.',
      `Add a file such as ${EXAMPLE}`,
    );
    return { buses: [], places: [] };
  }
  const drafts = file.format === 'bus-json' ? fromJson(file, report) : fromCsv(file, design, report);
  nameLookup(drafts, 'bus', report, 'buses');
  const blockOf = nameLookup(design.blocks, 'block', report);
  const buses = drafts.map(({ name, place, width, blocks }) => {
    const distinct = blocks.filter((token, at) => {
      const isFirst = blocks.findIndex(({ text }) => text === token.text) === at;
      if (!isFirst)
        report.warn(token.place, `Bus ${quote(name)} lists ${quote(token.text)} twice.`, 'Remove one.');
      return isFirst;
    });
    if (distinct.length < 2)
      report.error(
        place,
        `Bus ${quote(name)} needs at least 2 blocks, and has ${distinct.length}.`,
        'List the blocks that it joins.',
      );
    return { name, width, blocks: distinct.map(blockOf) };
  });
  report.stopIfFailed();
  return { buses, places: drafts.map(({ place, widthPlace }) => ({ name: place, width: widthPlace })) };
}

function fromJson(file: SourceFile, report: Report): BusDraft[] {
  const { value, placeOf } = readJson(file, BUSES, EXAMPLE, report);
  return value.buses.map(({ name, width, blocks }, bus) => ({
    name: String(name),
    place: placeOf('buses', bus, 'name'),
    width,
    widthPlace: placeOf('buses', bus, 'width'),
    blocks: blocks.map((block, at) => ({ text: String(block), place: placeOf('buses', bus, 'blocks', at) })),
  }));
}

function fromCsv(file: SourceFile, design: Design, report: Report): BusDraft[] {
  const known = new Set(design.blocks.map(({ name }) => name));
  const drafts: BusDraft[] = [];
  readEach(readTable(file, BUS_TABLE, report, design).rows, report, (row) => {
    const { text, place } = row.text('name');
    const cell = row.text('blocks');
    drafts.push({
      name: text.trim(),
      place,
      width: row.positive('width'),
      widthPlace: row.cell('width').place,
      blocks: listedNames(cell.text, known).map((name) => ({ ...cell, text: name })),
    });
  });
  return drafts;
}

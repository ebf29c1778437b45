/** Channels and block latencies, from JSON, CSV or DOT. */
import * as z from 'zod/mini';
import type { Design } from '../../engine/floorplan/design';
import type { Arc } from '../../engine/graph/order';
import type { System } from '../../engine/throughput/system';
import { parseNumber } from '../decimal';
import type { FormatId } from '../detect';
import type { Report } from '../diagnostic';
import { readEach, unexpected } from '../fault';
import { readDot } from '../graph/dot';
import { readJson } from '../json';
import type { Token } from '../locate';
import { nameLookup } from '../names';
import { fileOf } from '../only-file';
import type { SourceFile } from '../source';
import { readTable } from '../table/read-table';
import { quote } from '../wording';
import { CHANNEL_TABLE } from './formats';

export const CHANNEL_FILES: FormatId[] = ['channel-json', 'channel-csv', 'dot'];
export const MAX_LATENCY = 1000;

export type ChannelGraph = Pick<System, 'channels' | 'latencies'>;

interface Draft {
  channels: { from: Token; to: Token }[];
  blocks: { name: Token; latency?: Token }[];
}

/** Nothing if no file lists channels. */
export function readChannels(
  files: SourceFile[],
  { blocks }: Design,
  report: Report,
): ChannelGraph | undefined {
  const file = fileOf(files, CHANNEL_FILES, 'list of channels', report);
  if (!file) return undefined;
  const read = file.format === 'dot' ? fromDot : file.format === 'channel-csv' ? fromCsv : fromJson;
  const draft = read(file, report);
  const blockNamed = nameLookup(blocks, 'block', report);

  const latencies = blocks.map(() => 1);
  const stated = new Set<number>();
  readEach(draft.blocks, report, ({ name, latency }) => {
    const block = blockNamed(name);
    if (!latency || block < 0) return;
    const clocks = readLatency(latency);
    if (stated.has(block) && latencies[block] !== clocks)
      report.warn(
        latency.place,
        `${quote(name.text)} is given two latencies; the last holds.`,
        'Remove one.',
      );
    stated.add(block);
    latencies[block] = clocks;
  });
  // An unknown DOT node is reported once, and not again for each of its edges.
  if (file.format === 'dot') report.stopIfFailed();

  const channels = new Map<string, Arc>();
  for (const { from, to } of draft.channels) {
    const key = JSON.stringify([from.text, to.text]);
    if (channels.has(key))
      report.warn(
        from.place,
        `The channel from ${quote(from.text)} to ${quote(to.text)} is listed again, and counts once.`,
      );
    else channels.set(key, { from: blockNamed(from), to: blockNamed(to) });
  }
  report.stopIfFailed();
  return { channels: [...channels.values()], latencies };
}

export function isLatency(clocks: number): boolean {
  return Number.isInteger(clocks) && clocks >= 1 && clocks <= MAX_LATENCY;
}

function readLatency(token: Token): number {
  const latency = parseNumber(token.text) ?? 0;
  if (isLatency(latency)) return latency;
  throw unexpected(token, `a latency of 1 to ${MAX_LATENCY} whole clocks`, 'Round it up to a whole clock.');
}

const name = z.union([z.string(), z.number()], 'a block’s name');
const CHANNELS = z.object({
  channels: z.array(z.object({ from: name, to: name })),
  latencies: z._default(z.record(z.string(), z.number()), {}),
});
const EXAMPLE = '{"channels": [{"from": "alu", "to": "rf"}], "latencies": {"alu": 2}}';

function fromJson(file: SourceFile, report: Report): Draft {
  const { value, placeOf } = readJson(file, CHANNELS, EXAMPLE, report);
  const token = (text: string | number, ...path: (string | number)[]) => ({
    text: String(text),
    place: placeOf(...path),
  });
  return {
    channels: value.channels.map(({ from, to }, at) => ({
      from: token(from, 'channels', at, 'from'),
      to: token(to, 'channels', at, 'to'),
    })),
    blocks: Object.entries(value.latencies).map(([block, latency]) => ({
      name: token(block, 'latencies', block),
      latency: token(latency, 'latencies', block),
    })),
  };
}

function fromCsv(file: SourceFile, report: Report): Draft {
  const trimmed = ({ text, place }: Token) => ({ text: text.trim(), place });
  const channels: Draft['channels'] = [];
  readEach(readTable(file, CHANNEL_TABLE, report).rows, report, (row) => {
    channels.push({ from: trimmed(row.text('from')), to: trimmed(row.text('to')) });
  });
  return { channels, blocks: [] };
}

/** Nodes are blocks, so a name means the same in every graph of the file. */
function fromDot(file: SourceFile, report: Report): Draft {
  const graphs = readDot(file, report);
  const [nodes, edges] = [
    graphs.flatMap((graph) => [...graph.nodes]),
    graphs.flatMap((graph) => graph.edges),
  ];
  return {
    channels: edges.map(({ from, to, place }) => ({ from: { text: from, place }, to: { text: to, place } })),
    blocks: nodes.map(([text, { place, attributes }]) => ({
      name: { text, place },
      latency: attributes.get('latency'),
    })),
  };
}

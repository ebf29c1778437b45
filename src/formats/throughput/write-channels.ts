import type { Design } from '../../engine/floorplan/design';
import { writeJsonRows } from '../json-rows';
import type { ChannelGraph } from './read-channels';

export function writeChannelJson({ blocks }: Design, { channels, latencies }: ChannelGraph): string {
  const slow = latencies.flatMap((latency, block) =>
    latency > 1 ? [[blocks[block].name, latency] as const] : [],
  );
  return writeJsonRows({
    channels: channels.map(({ from, to }) => ({ from: blocks[from].name, to: blocks[to].name })),
    latencies: slow.length > 0 ? Object.fromEntries(slow) : undefined,
  });
}

export function writeChannelDot({ blocks }: Design, { channels, latencies }: ChannelGraph): string {
  const id = (block: number) => `"${blocks[block].name.replaceAll(/["\\]/g, '\\$&')}"`;
  const statements = [
    ...latencies.flatMap((latency, block) => (latency > 1 ? [`${id(block)} [latency=${latency}]`] : [])),
    ...channels.map(({ from, to }) => `${id(from)} -> ${id(to)}`),
  ];
  return `digraph {\n${statements.map((statement) => `  ${statement};\n`).join('')}}\n`;
}

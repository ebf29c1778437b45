import type { Design } from '../../engine/floorplan/design';
import { detectFormat } from '../../formats/detect';
import type { SourceFile } from '../../formats/source';
import { CHANNEL_FILES, type ChannelGraph } from '../../formats/throughput/read-channels';
import { writeChannelJson } from '../../formats/throughput/write-channels';

/** The files, with this graph as their list of channels. */
export function withChannels(files: SourceFile[], design: Design, graph: ChannelGraph): SourceFile[] {
  const others = files.filter((file) => !CHANNEL_FILES.some((id) => id === detectFormat(file)?.id));
  return [...others, { name: `${design.name}-channels.json`, text: writeChannelJson(design, graph) }];
}

export function withoutBlock({ channels, latencies }: ChannelGraph, gone: number): ChannelGraph {
  const renumber = (block: number) => block - Number(block > gone);
  return {
    latencies: latencies.toSpliced(gone, 1),
    channels: channels
      .filter(({ from, to }) => from !== gone && to !== gone)
      .map(({ from, to }) => ({ from: renumber(from), to: renumber(to) })),
  };
}

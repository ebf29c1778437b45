import { totalArea, type Design } from '../../engine/floorplan/design';
import { firstPool, listCycles } from '../../engine/throughput/cycles';
import { deriveChannels, usualCycleCount } from '../../engine/throughput/derive';
import type { Report } from '../../formats/diagnostic';
import { countOf, formatNumber } from '../../formats/numbers';
import type { SourceFile } from '../../formats/source';
import { readChannels, type ChannelGraph } from '../../formats/throughput/read-channels';
import { readModel } from '../floorplan/model';
import { DEFAULT_K, MAX_K, type ThroughputOptions } from './options';
import type { ThroughputModel } from './spec';

/** The checker takes time in blocks × channels, and the listing of cycles recurses once per block. */
const MAX_BLOCKS = 3000;

export async function readThroughputModel(
  files: SourceFile[],
  options: ThroughputOptions,
  report: Report,
): Promise<ThroughputModel> {
  const plan = await readModel(files, options, report);
  const { design } = plan;
  const count = design.blocks.length;
  if (count > MAX_BLOCKS)
    report.fail(
      plan.places[MAX_BLOCKS],
      `Found ${count} blocks; expected at most ${MAX_BLOCKS}.`,
      'Merge small blocks.',
    );
  const listed = readChannels(files, design, report);
  if (listed && options.cycles !== undefined)
    report.warn({ option: 'cycles' }, 'A file lists the channels, so this has no effect.');
  const system = {
    ...(listed ?? fromNets(design, options, report)),
    wclk: chooseReach(design, options, report),
  };
  return {
    ...plan,
    system,
    pool: firstPool(count, system.channels),
    derived: !listed,
    method: options.method,
    target: options.target,
  };
}

function fromNets(design: Design, { cycles, channelSeed }: ThroughputOptions, report: Report): ChannelGraph {
  const wanted = cycles ?? usualCycleCount(design);
  const channels = deriveChannels(design, wanted, channelSeed);
  const made = listCycles(design.blocks.length, channels, wanted).length;
  if (channels.length === 0)
    report.warn(
      {},
      'There are no channels, and no nets to derive them from, so the throughput is 1.',
      'Add channels as JSON, CSV or DOT.',
    );
  else if (made < wanted)
    report.warn(
      { option: 'cycles' },
      `The nets gave ${countOf(made, 'cycle')}, not ${wanted}.`,
      'Try another channel seed, or list the channels in a file.',
    );
  return { channels, latencies: design.blocks.map(() => 1) };
}

function chooseReach(design: Design, { k = DEFAULT_K, wclk }: ThroughputOptions, report: Report): number {
  const side = Math.sqrt(totalArea(design));
  if (wclk === undefined) return side / k;
  if (side / wclk <= MAX_K) return wclk;
  return report.fail(
    { option: 'wclk' },
    `Found ${wclk}; expected at least ${formatNumber(side / MAX_K)}, for a chip ${formatNumber(side)} across.`,
    'Give it in the units of the blocks.',
  );
}

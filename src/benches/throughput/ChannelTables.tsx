import { Plus } from 'lucide-react';
import { useState } from 'react';
import { notify } from '../../app/notices';
import { usePicking, useWorkspace } from '../../app/workspace/context';
import { rewriteFiles } from '../../app/workspace/table-edits';
import type { Workspace } from '../../app/workspace/workspace';
import type { Arc } from '../../engine/graph/order';
import { isLatency, MAX_LATENCY, type ChannelGraph } from '../../formats/throughput/read-channels';
import { didYouMean } from '../../formats/wording';
import type { ThroughputModel } from '../../jobs/throughput/spec';
import { DataTable, type Column } from '../../views/DataTable';
import { IconButton } from '../../views/IconButton';
import { Segmented } from '../../views/Segmented';
import { withChannels } from './channel-edits';

type Props = { model: ThroughputModel };

function save(
  workspace: Workspace,
  { design, system }: ThroughputModel,
  changes: Partial<ChannelGraph>,
): void {
  rewriteFiles(workspace, withChannels(workspace.state.work.files, design, { ...system, ...changes }));
}

export function SystemTables({ model }: Props) {
  const [shown, show] = useState<'channels' | 'latencies'>('channels');
  return (
    <>
      <div className="row padded">
        <Segmented<typeof shown>
          label="Table"
          value={shown}
          choices={{ channels: 'Connections', latencies: 'Latencies' }}
          onChange={show}
        />
      </div>
      {shown === 'channels' ? <ChannelTable model={model} /> : <LatencyTable model={model} />}
    </>
  );
}

function LatencyTable({ model }: Props) {
  const workspace = useWorkspace();
  const picking = usePicking();
  const { latencies } = model.system;
  function edit(row: number, text: string): void {
    if (isLatency(Number(text))) save(workspace, model, { latencies: latencies.with(row, Number(text)) });
    else notify(`A latency is 1 to ${MAX_LATENCY} whole clocks, and “${text}” is not.`);
  }
  const columns: Column<number>[] = [
    { title: 'Block', weight: 1.5, value: (block) => model.design.blocks[block].name },
    { title: 'Clocks', value: (block) => String(latencies[block]), edit },
  ];
  return <DataTable label="Latencies" rows={[...latencies.keys()]} columns={columns} picking={picking} />;
}

function ChannelTable({ model }: Props) {
  const workspace = useWorkspace();
  const { selected } = usePicking();
  const { channels } = model.system;
  const names = model.design.blocks.map(({ name }) => name);
  const isListed = ({ from, to }: Arc) => channels.some((other) => other.from === from && other.to === to);

  function put(row: number, channel: Arc): void {
    if (isListed(channel))
      notify(`There is a channel from ${names[channel.from]} to ${names[channel.to]} already.`);
    else save(workspace, model, { channels: channels.toSpliced(row, 1, channel) });
  }
  function add(): void {
    const chosen = selected.filter((block) => block < names.length);
    const from = chosen.at(0) ?? 0;
    const free = names.findIndex((_, other) => other !== from && !isListed({ from, to: other }));
    put(channels.length, { from, to: chosen.at(1) ?? (free < 0 ? from : free) });
  }
  const endColumn = (title: string, end: keyof Arc): Column<Arc> => ({
    title,
    value: (channel) => names[channel[end]],
    edit(row, text) {
      const block = names.indexOf(text.trim());
      if (block >= 0) put(row, { ...channels[row], [end]: block });
      else notify(`There is no block named “${text}”. ${didYouMean(text, names) ?? ''}`);
    },
  });

  return (
    <>
      <DataTable
        label="Channels"
        rows={channels}
        columns={[endColumn('From', 'from'), endColumn('To', 'to')]}
        onRemove={(row) => save(workspace, model, { channels: channels.toSpliced(row, 1) })}
      />
      <div className="row padded">
        <IconButton label="Add a channel" Icon={Plus} worded onClick={add} />
        <span className="help">
          {model.derived
            ? 'These come from the nets. An edit makes them a file.'
            : 'It joins two selected blocks.'}
        </span>
      </div>
    </>
  );
}

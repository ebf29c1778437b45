import { useMoment, usePicking, useWorkspace } from '../../app/workspace/context';
import { formatPlace } from '../../formats/diagnostic';
import { formatNumber } from '../../formats/numbers';
import type { ReportedPath, TimingModel, TimingResult } from '../../jobs/timing/result';
import { DataTable } from '../../views/DataTable';
import { CellTables } from './CellTables';
import { truthOf, usePath, type ListedPath } from './use-path';

const ARROWS = { rise: '↑', fall: '↓' };

export function PathTable({ result }: { result: TimingResult }) {
  const { paths, path, choose } = usePath(result);
  return (
    <DataTable<ListedPath>
      label="Paths"
      rows={paths}
      columns={[
        { title: 'Path', weight: 1.25, value: ({ label }) => label },
        { title: 'From', weight: 1.6, value: ({ start, hops }) => `${ARROWS[hops[0].edge]} ${start}` },
        {
          title: 'To',
          weight: 1.8,
          value: ({ end, hops }) => `${ARROWS[hops[hops.length - 1].edge]} ${end}`,
        },
        { title: `Arrival, ${result.unit}`, weight: 1.5, value: ({ arrival }) => formatNumber(arrival) },
        ...(result.slack === null
          ? []
          : [
              {
                title: `Slack, ${result.unit}`,
                weight: 1.3,
                value: ({ slack }: ReportedPath) => (slack === null ? '' : formatNumber(slack)),
              },
            ]),
        { title: 'Verdict', weight: 1.15, value: truthOf },
      ]}
      picking={{
        selected: path ? [paths.indexOf(path)] : [],
        hovered: undefined,
        onPick: (row) => row !== undefined && choose(paths[row].key),
        onHover: () => undefined,
      }}
    />
  );
}

export function HopTable({ path: { hops }, unit }: { path: ReportedPath; unit: TimingResult['unit'] }) {
  const nets = usePicking();
  const rowOf = (wanted: number | undefined) => hops.findIndex(({ net }) => net === wanted);
  const netOf = (row: number | undefined) => (row === undefined ? undefined : hops[row].net);
  return (
    <DataTable
      label="The path, gate by gate"
      rows={hops.map((hop, at) => ({ ...hop, delay: hop.arrival - (hops[at - 1]?.arrival ?? 0) }))}
      columns={[
        { title: 'Net', weight: 1.5, value: ({ name, edge }) => `${ARROWS[edge]} ${name}` },
        { title: 'Instance', weight: 1.5, value: ({ gate, pin }) => gate && `${gate}/${pin}` },
        { title: 'Cell', weight: 2, value: ({ cell }) => cell },
        { title: `Slew, ${unit}`, value: ({ slew }) => formatNumber(slew) },
        { title: `Delay, ${unit}`, value: ({ delay }) => formatNumber(delay) },
        { title: `Arrival, ${unit}`, value: ({ arrival }) => formatNumber(arrival) },
      ]}
      picking={{
        selected: nets.selected.map(rowOf).filter((row) => row >= 0),
        hovered: rowOf(nets.hovered),
        onPick: (row) => nets.onPick(netOf(row), false),
        onHover: (row) => nets.onHover(netOf(row)),
      }}
    />
  );
}

export function RoundTable({
  model: { netlist },
  result: { rounds, unit },
}: {
  model: TimingModel;
  result: TimingResult;
}) {
  if (!rounds) return <p className="help">Switch on Witness to see the rounds of its search.</p>;
  return (
    <DataTable
      label="Rounds of the search for a witness"
      rows={rounds}
      columns={[
        { title: 'Path from', value: ({ source }) => source },
        {
          title: 'Ends',
          weight: 1.6,
          value: ({ start, end }) =>
            `${netlist.starts[start]?.name ?? ''} → ${netlist.ends[end]?.name ?? ''}`,
        },
        { title: 'Outcome', weight: 1.5, value: ({ outcome }) => outcome },
        { title: 'Together', value: ({ together }) => String(together) },
        {
          title: `Delay, ${unit}`,
          value: ({ delay }) => (delay === undefined ? undefined : formatNumber(delay)),
        },
        { title: `Best, ${unit}`, value: ({ best }) => formatNumber(best) },
      ]}
    />
  );
}

export function UnappliedList({ result: { unapplied } }: { result: TimingResult }) {
  const workspace = useWorkspace();
  if (unapplied.length === 0) return <p className="help">There is no SDC command that was not applied.</p>;
  return (
    <ul className="unapplied" aria-label="SDC that is not applied">
      {unapplied.map(({ place, text, reason }, at) => (
        <li key={at}>
          <button
            type="button"
            className="quiet"
            onClick={() => workspace.set({ tab: 'Files', reveal: place })}
          >
            {formatPlace(place)}
          </button>
          <code>{text}</code> {reason}
        </li>
      ))}
    </ul>
  );
}

export function CellsTab({ model }: { model: TimingModel }) {
  const result = useMoment()?.result as TimingResult | undefined;
  return (
    <CellTables types={result?.unit === 'ns' && result.extras ? result.extras.types : model.netlist.types} />
  );
}

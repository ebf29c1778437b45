/** Static timing, in the netlist's own names. */
import type { Netlist, TimedPath } from '../../engine/timing/netlist';
import { backwardPath } from '../../engine/timing/static/backward';
import { firstPaths } from '../../engine/timing/static/paths';
import { timeEnds, type Timing } from '../../engine/timing/static/timing';
import type { ReportedHop, ReportedPath, TimingResult } from './result';

const MOST_BINS = 20;
const MOST_NAMED_ENDS = 10;

export function reportPath(
  netlist: Netlist,
  path: Pick<TimedPath, 'end' | 'hops'> & { slack?: number },
): ReportedPath {
  const { netNames, driver, types, gateType, gateNames, starts, ends } = netlist;
  const hops = path.hops.map(({ net, pin, edge, arrival, slew }): ReportedHop => {
    const type = pin < 0 ? undefined : types[gateType[driver[net]]];
    const through = type && { gate: gateNames[driver[net]], cell: type.name, pin: type.pins[pin] };
    return { net, name: netNames[net], ...through, edge: edge === 0 ? 'rise' : 'fall', arrival, slew };
  });
  return {
    start: starts.find(({ net }) => net === hops[0].net)?.name ?? hops[0].name,
    end: ends[path.end].name,
    arrival: hops[hops.length - 1].arrival,
    slack: Number.isFinite(path.slack) ? (path.slack ?? null) : null,
    hops,
  };
}

export function staticReport(timing: Timing, count: number, unitDelay: boolean) {
  const ends = timeEnds(timing);
  const valuesOf = (quantity: 'arrival' | 'slack') =>
    ends
      .map((end, at) => ({ name: timing.netlist.ends[at].name, value: end[quantity] }))
      .filter(({ value }) => Number.isFinite(value));
  const slacks = valuesOf('slack');
  const worstFirst =
    slacks.length > 0
      ? slacks.sort((a, b) => a.value - b.value)
      : valuesOf('arrival').sort((a, b) => b.value - a.value);
  const listed = firstPaths(timing, slacks.length > 0 ? 'slack' : 'arrival', count);
  const longest = (slacks.length > 0 ? firstPaths(timing, 'arrival', 1) : listed).at(0);
  const topological = longest?.arrival ?? 0;
  const report = {
    topological,
    backward: unitDelay ? topological : Math.min(topological, backwardPath(timing).at(-1)?.arrival ?? 0),
    slack: slacks.length > 0 ? listed[0].slack : null,
    criticalPath: longest?.hops.map(({ net }) => timing.netlist.netNames[net]) ?? [],
    paths: listed.map((path) => reportPath(timing.netlist, path)),
    histogram: {
      ...histogramOf(
        worstFirst.map(({ value }) => value),
        unitDelay,
      ),
      ...(worstFirst.length <= MOST_NAMED_ENDS && { ends: worstFirst }),
    },
  };
  return { listed, report };
}

/** Zero is an edge between bins, so that no bin mixes met and violated ends. */
function histogramOf(values: number[], whole: boolean): TimingResult['histogram'] {
  if (values.length === 0) return { from: 0, width: 1, counts: [] };
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const least = Math.max((high - low) / MOST_BINS, whole ? 1 : 1e-3);
  const decade = 10 ** Math.floor(Math.log10(least));
  const width = decade * ([1, 2, 5].find((step) => step * decade >= least) ?? 10);
  const first = Math.floor(low / width);
  const counts = Array.from({ length: Math.floor(high / width) - first + 1 }, () => 0);
  for (const value of values) counts[Math.floor(value / width) - first]++;
  return { from: first * width, width, counts };
}

/** Changes to the panes. Each returns new ones, none of them empty. */
import type { Panes } from '../../drawing/waves/layers';
import { unitOf } from '../../drawing/waves/traces';

/** Beyond this many, a new trace joins a pane of its own unit. */
const ROOMY_PANES = 6;

export function withoutTraces(panes: Panes, traces: string[]): Panes {
  return panes
    .map((pane) => pane.filter((trace) => !traces.includes(trace)))
    .filter((pane) => pane.length > 0);
}

export function withTraces(panes: Panes, traces: string[], sharing: boolean): Panes {
  return traces.reduce(
    (sofar, trace) => {
      const alike =
        sharing || sofar.length >= ROOMY_PANES
          ? sofar.findLastIndex((pane) => unitOf(pane[0]) === unitOf(trace))
          : -1;
      return alike < 0 ? [...sofar, [trace]] : sofar.with(alike, [...sofar[alike], trace]);
    },
    withoutTraces(panes, traces),
  );
}

/** A trace that shares its pane gets one of its own on that side; a lone one joins its neighbour. */
export function moveTrace(panes: Panes, trace: string, direction: 1 | -1): Panes {
  const from = panes.findIndex((pane) => pane.includes(trace));
  const rest = panes[from].filter((other) => other !== trace);
  if (rest.length > 0)
    return panes.toSpliced(from, 1, ...(direction > 0 ? [rest, [trace]] : [[trace], rest]));
  const to = from + direction;
  return to in panes ? panes.with(to, [...panes[to], trace]).toSpliced(from, 1) : panes;
}

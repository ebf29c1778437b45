import { Trophy } from 'lucide-react';
import { seriesColour } from '../../drawing/palette';
import { OneScale } from '../../views/drawing/OneScale';
import { css } from '../../views/theme';
import { LanePicture } from '../frame/LanePicture';
import { useMoment, useWorkspace, useWorkspaceState } from '../workspace/context';
import { laneFigures, winningLane } from '../workspace/standings';
import { focusedLane } from '../workspace/state';
import type { Trial } from '../workspace/trial';
import { gaugeReading } from './gauges';

import './race.css';

export default function RaceView({ trial }: { trial: Trial }) {
  return (
    <div className="race rivals" data-lanes={trial.lanes.length}>
      <OneScale>
        {trial.lanes.map((_, lane) => (
          <div key={lane} className="lane" style={{ borderTopColor: css(seriesColour(lane)) }}>
            <LaneHeading trial={trial} lane={lane} />
            <LanePicture lane={lane} compact />
          </div>
        ))}
      </OneScale>
    </div>
  );
}

function LaneHeading({ trial, lane }: { trial: Trial; lane: number }) {
  const workspace = useWorkspace();
  const { bench, fields } = workspace;
  const focus = useWorkspaceState(focusedLane);
  const { result, frame } = useMoment(lane) ?? {};
  const { label, model } = trial.lanes[lane];
  // A race that waits at its first move shows no reading, so that its outcome can still be guessed.
  const gauge = bench.gauges(model).find((one) => one.label === bench.headline(model).label);
  return (
    <button
      type="button"
      aria-pressed={lane === focus}
      title={label}
      onClick={() => workspace.set({ focus: lane })}
    >
      <span className="lane-name">
        <b>{label}</b>
        {result && winningLane(trial, bench, fields) === lane && <Trophy size={14} aria-label="Best" />}
      </span>
      <span className="lane-figures">
        {!result &&
          frame &&
          (gauge && frame.moves > 1
            ? `Now: ${gauge.label.toLowerCase()} ${gaugeReading(gauge, frame)}`
            : frame.phase)}
        {result?.legal === false && <span className="error">not legal</span>}
        {result?.legal &&
          laneFigures(trial, bench, result).map((figure) => (
            <span key={figure.label} title={figure.help}>
              {figure.label} <b>{figure.value}</b>
            </span>
          ))}
      </span>
    </button>
  );
}

import { deviation, mean, median } from 'd3-array';
import { formatPercent } from '../../formats/numbers';
import { Figures } from '../../views/Figures';
import { Distribution } from '../../views/plot/Distribution';
import { LanePicture } from '../frame/LanePicture';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { focusedLane } from '../workspace/state';
import type { Trial } from '../workspace/trial';

/** How the results of many seeds are spread, beside the one in focus. */
export default function SeedsView({ trial }: { trial: Trial }) {
  const workspace = useWorkspace();
  const { focus } = useWorkspaceState((state) => ({
    focus: focusedLane(state),
    finished: trial.lanes.filter(({ outcome }) => outcome).length,
  }));
  const headline = workspace.bench.headline(trial.lanes[0].model);
  // A seed that was cut short would skew the spread.
  const samples = trial.lanes.flatMap(({ outcome, label, stoppedAt }, id) =>
    outcome && stoppedAt === undefined
      ? [{ id, label, value: headline.of(outcome.result), good: outcome.result.legal }]
      : [],
  );
  const legal = samples.filter(({ good }) => good).map(({ value }) => value);
  const shown = (value: number | undefined) => (value === undefined ? '–' : headline.format(value));
  const bestOf = headline.moreIsBetter ? Math.max : Math.min;
  const rate =
    samples.length === 0
      ? '–'
      : `${legal.length} of ${samples.length} (${formatPercent(legal.length / samples.length, 0)})`;
  return (
    <div className="seeds">
      <section aria-label="Distribution">
        <Distribution
          title={`${headline.label}, a dot for each seed`}
          samples={samples}
          format={headline.format}
          chosen={focus}
          onChoose={(lane) => workspace.set({ focus: lane })}
        />
        <Figures
          figures={[
            { label: 'Finished', value: `${samples.length} of ${trial.lanes.length}` },
            { label: 'Legal', value: rate, help: 'Hollow dots are not legal, and count in no figure below.' },
            { label: 'Best', value: shown(legal.length > 0 ? bestOf(...legal) : undefined) },
            { label: 'Median', value: shown(median(legal)) },
            { label: 'Mean', value: shown(mean(legal)) },
            { label: 'Deviation', value: shown(deviation(legal)) },
          ]}
        />
      </section>
      <LanePicture compact />
    </div>
  );
}

import { memo } from 'react';
import type { PictureProps } from '../../app/bench';
import { useWorkspaceState } from '../../app/workspace/context';
import { chartKey } from '../../drawing/link/chart-key';
import { SWEEP_NAMES } from '../../jobs/link/options';
import { chartsOf, type LinkTypes } from '../../jobs/link/spec';
import { Segmented } from '../../views/Segmented';
import { ColourKey } from '../../views/viewer/ColourKey';
import { ArrivalView } from './ArrivalView';
import { ChartView } from './ChartView';
import { LinkDiagram } from './LinkDiagram';
import { useTuning } from './use-tuning';

/** The frame renders again at each step of a run, while the result on screen, and so its curve, stays the same. */
export const LinkPicture = memo(Plots, (before, now) => before.result?.curve === now.result?.curve);

function Plots({ model, result }: PictureProps<LinkTypes>) {
  const tune = useTuning();
  // A lesson hides the curves, which would give its answers away.
  const hasCurves = useWorkspaceState((state) => state.work.view.curves !== false);
  if (!result) return null;
  const charts = chartsOf(model, result);
  const pick = {
    none: (ghz: number) => tune({ ghz: Number(ghz.toPrecision(3)) }),
    stages: (stages: number) => tune({ stages: Math.round(stages) }),
    wire: (wirePs: number) => tune({ wirePs: Math.round(wirePs) }),
    length(place: number) {
      const stages = Math.round(place);
      tune({ stages, wirePs: Number((model.totalPs / stages).toPrecision(6)) });
    },
  }[model.sweep];
  return (
    <div className="link-picture">
      <LinkDiagram link={model.link} findings={result} />
      <div className="link-plots">
        {hasCurves && (
          <div className="link-sweep">
            <div className="toolbar">
              <span aria-hidden>Plot against</span>
              <Segmented
                label="Plot against"
                value={model.sweep}
                choices={SWEEP_NAMES}
                onChange={(sweep) => tune({ sweep })}
              />
            </div>
            {model.sweep === 'length' && charts.at(0)?.cursor === undefined && (
              <p className="help">The link above has another length. Click in a plot to draw one of these.</p>
            )}
            <div className="link-charts">
              {charts.map((chart) => (
                <ChartView key={chart.title} chart={chart} onScrub={pick} />
              ))}
            </div>
          </div>
        )}
        <ArrivalView link={model.link} findings={result} />
      </div>
      {hasCurves && <ColourKey marks={chartKey(charts)} />}
    </div>
  );
}

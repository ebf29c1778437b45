import { usePicking } from '../../app/workspace/context';
import { drawBars, leastHeight, mostCycles } from '../../drawing/pipeline/bars';
import { BAR_KEY } from '../../drawing/pipeline/looks';
import { formatNumber } from '../../formats/numbers';
import type { PipelineModel } from '../../jobs/pipeline/model';
import { METHODS } from '../../jobs/pipeline/options';
import { FittedDrawing } from '../../views/drawing/FittedDrawing';
import { ColourKey } from '../../views/viewer/ColourKey';
import { CorePlan, useStressedPath } from './CorePlan';
import { FrequencySweep } from './FrequencySweep';
import { ScanSteps } from './ScanSteps';
import type { Shown } from './use-shown';

export const VIEWS = {
  plan: 'Floorplan',
  bars: 'Paths in clock cycles',
  methods: 'Methods side by side',
  scan: 'The scan, step by step',
  sweep: 'BIPS against frequency',
};
export type ViewName = keyof typeof VIEWS;

/** Of a heading and the margins round a set of bars. */
const FRAME_HEIGHT = 40;
/** More would not fit on a canvas. */
const MAX_DRAWN_PATHS = 200;

export function viewsOf({ core, speed }: PipelineModel): ViewName[] {
  return (Object.keys(VIEWS) as ViewName[]).filter(
    (name) => (name !== 'plan' || core) && (name !== 'sweep' || speed),
  );
}

export function PipelineView({ name, model, shown }: { name: ViewName; model: PipelineModel; shown: Shown }) {
  const picking = usePicking();
  const { graph, answer, blocks, methods } = shown;
  const stressed = useStressedPath(graph);
  if (name === 'scan') return <ScanSteps shown={shown} />;
  if (name === 'sweep') return <FrequencySweep />;
  if (name === 'plan' && model.core && blocks)
    return <CorePlan core={model.core} {...{ graph, blocks }} design={answer.offsets} />;
  if (graph.paths.length > MAX_DRAWN_PATHS)
    return <p className="help padded">This view is for up to {MAX_DRAWN_PATHS} paths.</p>;
  // One scale for all methods, so that a longer bar is a slower path.
  const cycles = Math.max(...methods.map(({ offsets }) => mostCycles(graph, offsets)));
  const sideBySide = name === 'methods';
  return (
    <>
      <div className="path-bars">
        {(sideBySide ? methods : [answer]).map(({ method, cost, offsets }) => (
          <section key={sideBySide ? method : name} style={{ minHeight: leastHeight(graph) + FRAME_HEIGHT }}>
            {sideBySide && (
              <h2>
                {METHODS[method]}, cost {formatNumber(cost)}
              </h2>
            )}
            <FittedDrawing
              label={`Paths by ${METHODS[method]}`}
              draw={(room) => drawBars(graph, offsets, room, cycles, model.core && stressed)}
              picking={picking}
              margin={8}
              compact
            />
          </section>
        ))}
      </div>
      <ColourKey marks={BAR_KEY} />
    </>
  );
}

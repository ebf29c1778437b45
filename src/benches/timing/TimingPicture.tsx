import { lazy, Suspense } from 'react';
import type { PictureProps } from '../../app/bench';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import type { TimingTypes } from '../../jobs/timing/result';
import { Segmented } from '../../views/Segmented';
import { DelayBars, EndChart } from './Charts';
import { HopTable, PathTable, RoundTable, UnappliedList } from './Tables';
import { usePath } from './use-path';
import { WitnessWaves } from './WitnessWaves';

import './timing.css';

const Schematic = lazy(() => import('./Schematic'));

const VIEWS = {
  schematic: 'Schematic',
  report: 'Report',
  waves: 'Witness',
  rounds: 'Rounds',
  sdc: 'SDC left out',
};
type View = keyof typeof VIEWS;

export function TimingPicture({ model, frame, result = frame?.picture }: PictureProps<TimingTypes>) {
  const workspace = useWorkspace();
  const wanted = String(useWorkspaceState(({ work }) => work.view.main));
  const view = Object.hasOwn(VIEWS, wanted) ? (wanted as View) : 'schematic';
  const { path } = usePath(result);
  if (!result) return null;
  const noPath = <p className="help">No path is timed.</p>;
  return (
    <div className="timing">
      <div className="pane">
        <div className="toolbar">
          <Segmented
            label="View"
            value={view}
            choices={VIEWS}
            onChange={(main) => workspace.setView({ main })}
          />
        </div>
        <Suspense>
          {view === 'schematic' &&
            (path ? <Schematic key={path.key} netlist={model.netlist} path={path} /> : noPath)}
        </Suspense>
        {view === 'report' && (path ? <HopTable path={path} unit={result.unit} /> : noPath)}
        {view === 'waves' && <WitnessWaves result={result} />}
        {view === 'rounds' && <RoundTable model={model} result={result} />}
        {view === 'sdc' && <UnappliedList result={result} />}
      </div>
      <div className="timing-summary">
        <PathTable result={result} />
        <div>
          <DelayBars result={result} />
          <EndChart result={result} />
        </div>
      </div>
    </div>
  );
}

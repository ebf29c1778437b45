import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { headlineFigures } from '../workspace/standings';
import { describeOptions, formatProgress, leadingLane, resultOf, stoppedAt } from '../workspace/trial';

export function EarlierRuns() {
  const workspace = useWorkspace();
  const { history, shown } = useWorkspaceState(({ history, trial }) => ({ history, shown: trial }));
  if (history.every((trial) => trial === shown)) return null;
  return (
    <section>
      <h2>Earlier runs</h2>
      <ol className="history">
        {history.map((trial) => {
          const lane = leadingLane(trial);
          const result = resultOf(trial, lane);
          const figures = result?.legal
            ? headlineFigures(workspace.bench, trial.lanes[lane].model, result)
            : [];
          const [figure, second] = [figures.at(0), figures.at(1)];
          const share = stoppedAt(trial);
          const { mode, options } = trial.setup;
          return (
            <li key={trial.number}>
              <button type="button" aria-pressed={trial === shown} onClick={() => workspace.returnTo(trial)}>
                <span>
                  {trial.number}. {trial.name}
                </span>
                <b>
                  {figure ? figure.value : (workspace.bench.spec.verdicts?.bad.toLowerCase() ?? 'not legal')}
                </b>
                <span className="help">
                  {[
                    share !== undefined && `stopped at ${formatProgress(share)}`,
                    mode !== 'run' && mode,
                    describeOptions(options, workspace.fields),
                  ]
                    .filter(Boolean)
                    .join(', ')}
                </span>
                <span className="help">{figure?.label}</span>
                {second && (
                  <>
                    <span className="help">{second.label}</span>
                    <b>{second.value}</b>
                  </>
                )}
              </button>
            </li>
          );
        })}
      </ol>
    </section>
  );
}

import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { describeOptions, leadingLane, resultOf } from '../workspace/trial';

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
          const { label, of, format } = workspace.bench.headline(trial.lanes[lane].model);
          const { mode, options } = trial.setup;
          return (
            <li key={trial.number}>
              <button type="button" aria-pressed={trial === shown} onClick={() => workspace.returnTo(trial)}>
                <span>
                  {trial.number}. {trial.name}
                </span>
                <b title={label}>
                  {result?.legal
                    ? format(of(result))
                    : (workspace.bench.spec.verdicts?.bad.toLowerCase() ?? 'not legal')}
                </b>
                <span className="help">
                  {[mode !== 'run' && mode, describeOptions(options, workspace.fields)]
                    .filter(Boolean)
                    .join(', ')}
                </span>
              </button>
            </li>
          );
        })}
      </ol>
    </section>
  );
}

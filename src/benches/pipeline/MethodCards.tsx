import { useWorkspace } from '../../app/workspace/context';
import { formatNumber } from '../../formats/numbers';
import { METHOD_NAMES, METHODS } from '../../jobs/pipeline/options';
import type { Shown } from './use-shown';

/** The four methods' figures. Pressing one shows its design. */
export function MethodCards({ shown, milpPending }: { shown: Shown; milpPending: boolean }) {
  const workspace = useWorkspace();

  function solve(): void {
    workspace.setOptions({ method: 'milp' });
    workspace.setView({ method: undefined });
    workspace.runner.run();
  }

  return (
    <fieldset className="method-cards" aria-label="Method shown">
      {METHOD_NAMES.map((method) => {
        const answer = shown.methods.find((other) => other.method === method);
        return (
          <button
            key={method}
            type="button"
            aria-pressed={answer === shown.answer}
            disabled={!answer && milpPending}
            onClick={answer ? () => workspace.setView({ method }) : solve}
          >
            <span>{METHODS[method]}</span>
            {answer ? (
              <b>
                {answer.bips === undefined
                  ? `cost ${formatNumber(answer.cost)}`
                  : `${answer.bips.toFixed(3)} BIPS`}
              </b>
            ) : (
              <b>{milpPending ? 'comes last' : 'Solve'}</b>
            )}
          </button>
        );
      })}
    </fieldset>
  );
}

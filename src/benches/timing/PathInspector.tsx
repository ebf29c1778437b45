import type { Moment } from '../../app/bench';
import type { ReportedPath, TimingTypes } from '../../jobs/timing/result';
import { ReplayPanel } from './ReplayPanel';
import { usePath } from './use-path';

const SIDES_LISTED = 8;

function verdictOf({ truth, sensitisable }: ReportedPath): string {
  if (truth === 'false') return 'False: no pattern sends an edge along it.';
  if (truth === 'unknown') return 'Undecided within the limit on SAT conflicts.';
  if (truth === undefined) return 'Switch on True delay to learn whether a pattern can use it.';
  return sensitisable === 'false'
    ? 'True in floating mode: its side inputs cannot all stay open, but one closes late enough.'
    : 'True: a pattern lets an edge through.';
}

export function PathInspector({ model, frame, result }: Moment<TimingTypes>) {
  const { path } = usePath(result ?? frame?.picture);
  const conflict = path?.conflict ?? [];
  const deck = result?.extras?.deck;
  return (
    <>
      {path && (
        <section aria-label="Inspector">
          <h2>
            Path<span>{`${path.start} → ${path.end}`}</span>
          </h2>
          <p className="help">
            {path.key === 'witness' ? 'The witness’s last edge takes this path.' : verdictOf(path)}
          </p>
          {conflict.length > 0 && (
            <>
              <p className="help">With its first edge, these side inputs cannot all hold:</p>
              <ul className="conflict">
                {conflict.slice(0, SIDES_LISTED).map(({ name, gate, value }, at) => (
                  <li key={at}>
                    <b>{value === undefined ? `${name} open` : `${name} = ${Number(value)}`}</b> at {gate}
                  </li>
                ))}
                {conflict.length > SIDES_LISTED && <li>and {conflict.length - SIDES_LISTED} more</li>}
              </ul>
            </>
          )}
        </section>
      )}
      {deck && <ReplayPanel name={model.netlist.name} deck={deck} replay={result.replay} />}
    </>
  );
}

import type { MoveReport } from '../../engine/anneal/metropolis';
import { formatNumber } from '../../formats/numbers';
import type { Figure } from '../../jobs/job';
import { Figures } from '../../views/Figures';
import { useWorkspace } from '../workspace/context';

/** One move, and why it was kept or undone. */
export function MoveCard({ move, model }: { move: MoveReport; model: unknown }) {
  const items = useWorkspace().bench.items(model);
  return (
    <section aria-label="This move" className="move">
      <h2>This move</h2>
      <p>
        <b>{move.operation}</b> {move.items.map((item) => items[item]?.name).join(', ')}
      </p>
      <Figures figures={moveFigures(move)} />
      <MoveVerdict move={move} />
    </section>
  );
}

export function moveFigures({ costAfter, costBefore, temperature, probability, draw }: MoveReport): Figure[] {
  const change = costAfter - costBefore;
  return [
    { label: 'Cost change Δ', value: `${change > 0 ? '+' : ''}${formatNumber(change)}` },
    { label: 'Temperature T', value: formatNumber(temperature) },
    { label: 'Probability', value: formatNumber(probability), help: 'min(1, exp(−Δ/T))' },
    { label: 'Draw', value: formatNumber(draw), help: 'A random number between 0 and 1.' },
  ];
}

export function MoveVerdict({ move }: { move: MoveReport }) {
  const { costAfter, costBefore, probability, draw, accepted } = move;
  const reason =
    costAfter <= costBefore
      ? 'it is no worse'
      : accepted
        ? 'the draw is below the probability, though the move is worse'
        : 'it is worse, and the draw is above the probability';
  return (
    <>
      <div className="odds" aria-hidden>
        <span style={{ width: `${100 * probability}%` }} />
        <i style={{ left: `${100 * draw}%` }} />
      </div>
      <output className={`verdict ${accepted ? 'good' : 'bad'}`}>{accepted ? 'Accepted' : 'Rejected'}</output>
      <p className="help">Because {reason}.</p>
    </>
  );
}

import { drawLogicWaves } from '../../drawing/timing/logic-waves';
import type { TimingResult } from '../../jobs/timing/result';
import { formatDelay } from '../../jobs/timing/spec';
import { Sheet } from './Sheet';

const NAMES_LISTED = 16;
/** By `2 × before + after`. */
const MOVES = ['Stay 0', 'Rise, 0 → 1', 'Fall, 1 → 0', 'Stay 1'];

export function WitnessWaves({ result: { extras, witness, unit } }: { result: TimingResult }) {
  const waves = extras?.waves;
  if (!waves || !witness)
    return <p className="help">The waves appear when a run with a witness has ended.</p>;
  const { before, after, delay } = witness;
  const scale = { format: (time: number) => formatDelay(time, unit), whole: unit === 'gates' };
  const groups = [1, 2, 3, 0].map((move) => ({
    move: MOVES[move],
    names: Object.keys(before).filter((name) => 2 * before[name] + after[name] === move),
  }));
  return (
    <Sheet
      label={`The witness as logic waveforms, in ${unit}`}
      draw={(width) => drawLogicWaves(waves, delay, scale, width)}
    >
      <section className="patterns" aria-label="What the inputs do">
        {groups
          .filter(({ names }) => names.length > 0)
          .map(({ move, names }) => (
            <span key={move}>
              <b>{move}:</b> {names.slice(0, NAMES_LISTED).join(', ')}
              {names.length > NAMES_LISTED && ` and ${names.length - NAMES_LISTED} more, in the JSON`}
            </span>
          ))}
      </section>
    </Sheet>
  );
}

import { useState } from 'react';
import type { MoveReport } from '../../engine/anneal/metropolis';
import { Figures } from '../../views/Figures';
import { moveFigures, MoveVerdict } from '../controls/MoveCard';
import { attempt } from '../notices';
import { useWorkspace } from '../workspace/context';
import type { Workspace } from '../workspace/workspace';
import type { AnswerProps } from './answers';

/** A move that is all but sure to be kept, or undone, teaches little. */
const LEAST_DOUBT = 0.05;
const MOST_STEPS = 2000;

/** The student calls the Metropolis rule on real moves. The picture waits at the move before. */
export function Verdicts({ ask: { verdicts = 1 }, isOpen, onRight }: AnswerProps) {
  const workspace = useWorkspace();
  const [round, setRound] = useState<{ move: MoveReport; called?: boolean } | 'seeking' | 'none'>();
  const [score, setScore] = useState(0);
  const { move, called } = typeof round === 'object' ? round : { move: undefined, called: undefined };

  function seek(): void {
    setRound('seeking');
    const found = nextDoubtfulMove(workspace).then((next) => setRound(next ? { move: next } : 'none'));
    attempt(found, 'No move could be made.');
  }
  function call(kept: boolean): void {
    if (!move) return;
    setRound({ move, called: kept });
    workspace.set({ cursor: undefined });
    if (kept !== move.accepted) return;
    setScore(score + 1);
    if (score + 1 === verdicts) onRight();
  }
  return (
    <div className="verdicts">
      {move && <Figures figures={moveFigures(move)} />}
      {move && called !== undefined && <MoveVerdict move={move} />}
      {round === 'none' && (
        <p className="error">The run made no more doubtful moves. Start the step again.</p>
      )}
      <div className="row">
        {move && called === undefined ? (
          <>
            <button type="button" onClick={() => call(true)}>
              Accepted
            </button>
            <button type="button" onClick={() => call(false)}>
              Rejected
            </button>
          </>
        ) : (
          <button type="button" disabled={round === 'seeking'} onClick={seek}>
            {round ? 'Another bad move' : 'Find a bad move'}
          </button>
        )}
        <output className="help">
          {called !== undefined && (called === move?.accepted ? 'Well called. ' : 'Not so. ')}
          {isOpen && `${score} of ${verdicts} right`}
        </output>
      </div>
    </div>
  );
}

async function nextDoubtfulMove(workspace: Workspace): Promise<MoveReport | undefined> {
  const last = () => workspace.state.trial?.lanes[0].timeline.last;
  for (let steps = 0; steps < MOST_STEPS && workspace.state.status !== 'idle'; steps++) {
    const before = last();
    workspace.runner.step();
    workspace.set({ axis: 'moves', cursor: before?.moves });
    await new Promise<void>((resolve) => {
      const stop = workspace.store.subscribe(({ status }) => {
        if (last() === before && status !== 'idle') return;
        stop();
        resolve();
      });
    });
    const move = last()?.move;
    if (move && Math.min(move.probability, 1 - move.probability) >= LEAST_DOUBT) return move;
  }
  return undefined;
}

import { CircleCheck } from 'lucide-react';
import { useState } from 'react';
import type { Ask } from '../../formats/lesson/lesson';
import { Choices, Goal, NumberAnswer, Pick, type AnswerProps } from './answers';
import { usePlayer } from './context';
import { Prose } from './Prose';
import { Verdicts } from './Verdicts';

function Answer(props: AnswerProps) {
  const { choices, number, pick, goal } = props.ask;
  if (choices) return <Choices {...props} />;
  if (number !== undefined) return <NumberAnswer {...props} />;
  if (pick) return <Pick {...props} />;
  return goal === undefined ? <Verdicts {...props} /> : <Goal {...props} />;
}

/** What a step asks. The hint comes after a wrong try, or when asked for. */
export function Question({ ask }: { ask: Ask }) {
  const { player, answer, done } = usePlayer();
  const [hinted, setHinted] = useState(false);
  const isOpen = answer === undefined;
  return (
    <section className="question" aria-label="Question" data-answer={answer}>
      {isOpen && done.includes(player.step.title) && (
        <p className="help">You have done this before. Try it again, or go on.</p>
      )}
      <Prose text={ask.question} />
      <Answer
        ask={ask}
        isOpen={isOpen}
        onRight={() => player.conclude('right')}
        onWrong={() => setHinted(true)}
      />
      {isOpen && hinted && ask.hint && (
        <div className="hint">
          <Prose text={`**Hint.** ${ask.hint}`} />
        </div>
      )}
      {isOpen && ask.verdicts === undefined && (
        <div className="aids">
          {ask.hint && !hinted && (
            <button type="button" onClick={() => setHinted(true)}>
              Hint
            </button>
          )}
          <button type="button" onClick={() => player.conclude('shown')}>
            {ask.goal === undefined ? 'Show the answer' : ask.solution ? 'Show a solution' : 'Give up'}
          </button>
        </div>
      )}
      {answer === 'right' && (
        <output className="verdict good">
          <CircleCheck size={16} aria-hidden />
          {ask.goal === undefined && ask.verdicts === undefined ? 'Right' : 'Done'}
        </output>
      )}
    </section>
  );
}

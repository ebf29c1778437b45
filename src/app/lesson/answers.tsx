/** The ways to answer a question. Each judges the answer itself. */
import { Check, X } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { answerFormula, goalFormula } from '../../formats/lesson/formula';
import type { Ask } from '../../formats/lesson/lesson';
import { formatNumber } from '../../formats/numbers';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { useFormula } from './context';
import { isNear, typedNumber } from './judge-number';
import { Phrase, Prose } from './Prose';

export interface AnswerProps {
  ask: Ask;
  isOpen: boolean;
  onRight: () => void;
  onWrong: () => void;
}

export function Choices({ ask: { choices = [] }, isOpen, onRight, onWrong }: AnswerProps) {
  const [tried, setTried] = useState<number[]>([]);
  function choose(at: number): void {
    setTried([...tried, at]);
    (choices[at].right ? onRight : onWrong)();
  }
  return (
    <ul className="choices">
      {choices.map(({ text, right, why }, at) => {
        const mark = right ? (isOpen ? undefined : 'right') : tried.includes(at) ? 'wrong' : undefined;
        return (
          <li key={at}>
            <button
              type="button"
              className={mark}
              aria-disabled={!isOpen || mark !== undefined}
              onClick={() => isOpen && !mark && choose(at)}
            >
              <span>
                <Phrase text={text} />
              </span>
              {mark === 'right' && <Check size={16} aria-label="right" />}
              {mark === 'wrong' && <X size={16} aria-label="wrong" />}
            </button>
            <div aria-live="polite">{mark && why && <Prose text={why} />}</div>
          </li>
        );
      })}
    </ul>
  );
}

export function NumberAnswer({ ask: { number = '', within, unit }, isOpen, onRight, onWrong }: AnswerProps) {
  const { value, fault } = useFormula(answerFormula(number, unit));
  const [text, setText] = useState('');
  const [remark, setRemark] = useState<string>();
  // What is revealed after the answer must not change it.
  const [settled, setSettled] = useState<number>();
  if (value !== undefined && value !== settled && (isOpen || settled === undefined)) setSettled(value);

  function check(): void {
    const given = typedNumber(text, unit);
    if (given === undefined) return setRemark('Type a number, such as 12 or 0.5.');
    if (value === undefined) return setRemark('The answer comes from the run. Let it end, then check.');
    if (isNear(given, value, within)) return onRight();
    setRemark(`Not ${formatNumber(given)}. Try again.`);
    onWrong();
  }
  if (fault) return <p className="error">{fault}</p>;
  if (!isOpen)
    return (
      <p className="settled">
        {settled === undefined ? '…' : formatNumber(settled)} {unit}
      </p>
    );
  return (
    <form className="number-answer" onSubmit={(event) => (event.preventDefault(), check())}>
      <input
        type="text"
        inputMode="decimal"
        aria-label="Your answer"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {unit}
      <button type="submit">Check</button>
      <output className="error">{remark}</output>
    </form>
  );
}

export function Pick({ ask: { pick = [] }, isOpen, onRight, onWrong }: AnswerProps) {
  const workspace = useWorkspace();
  const absent = useWorkspaceState(({ model, modelFiles, work }) =>
    model === undefined || modelFiles !== work.files
      ? undefined
      : pick.find((name) => workspace.bench.items(model).every((item) => item.name !== name)),
  );
  const [wrong, setWrong] = useState<string>();
  const judge = useEffectEvent((name: string) => {
    if (pick.includes(name)) return onRight();
    setWrong(name);
    onWrong();
  });
  useEffect(() => {
    if (!isOpen) return undefined;
    return workspace.store.subscribe(({ selected, model }, before) => {
      const item = selected.at(-1);
      if (selected !== before.selected && item !== undefined) judge(workspace.bench.items(model)[item].name);
    });
  }, [workspace, isOpen]);
  useEffect(() => {
    const { model, selected } = workspace.state;
    if (isOpen || model === undefined) return;
    const names = workspace.bench.items(model).map(({ name }) => name);
    const right = names.indexOf(pick[0]);
    if (right >= 0 && !selected.some((item) => pick.includes(names[item]))) workspace.select(right);
  }, [workspace, isOpen, pick]);
  if (absent) return <p className="error">The lesson asks for “{absent}”, which is not in this design.</p>;
  if (!isOpen) return <p className="settled">{pick.join(' or ')}</p>;
  return (
    <output className={wrong ? 'error' : 'help'}>
      {wrong ? `Not ${wrong}. Try another.` : 'Click or tap it in the picture.'}
    </output>
  );
}

export function Goal({ ask: { goal = '' }, isOpen, onRight }: AnswerProps) {
  const { value, fault } = useFormula(goalFormula(goal));
  const isIllegal = useFormula('least.legal').value === 0 && !goal.includes('.legal');
  const isMet = isOpen && Boolean(value);
  const met = useEffectEvent(onRight);
  useEffect(() => {
    if (isMet) met();
  }, [isMet]);
  if (!isOpen) return null;
  if (fault) return <p className="error">{fault}</p>;
  return (
    <output className="help">
      {value === undefined
        ? 'Kiln checks this when the run ends.'
        : `Not there yet. ${isIllegal ? 'The result is not legal.' : 'Kiln checks each change.'}`}
    </output>
  );
}

import { useEffect, useMemo, useRef, useState } from 'react';
import type { Findings } from '../../formats/lesson/formula';
import { insetsIn } from '../../formats/lesson/prose';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { QuotedContext, usePlayer } from './context';
import { Prose } from './Prose';
import { findingsOf } from './stagehand';

/** One that quotes figures waits for the run to end, and keeps to that run if the student then changes the bench. */
export function Explanation({ text, isAnswer }: { text: string; isAnswer: boolean }) {
  const workspace = useWorkspace();
  const { revealing } = usePlayer();
  const hasResult = useWorkspaceState(() => findingsOf(workspace) !== undefined);
  const [quoted, setQuoted] = useState<Findings>();
  if (hasResult && !revealing && !quoted) setQuoted(findingsOf(workspace));
  const quotes = useMemo(() => insetsIn(text).some(({ type }) => type === 'figure'), [text]);
  const isReady = !quotes || quoted !== undefined;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isAnswer) box.current?.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
  }, [isAnswer, isReady]);
  return (
    <div className="explanation" ref={box} aria-live="polite">
      <QuotedContext value={quoted}>
        {isReady ? (
          <Prose text={text} />
        ) : (
          <p className="help pending">Watch the run. More follows when it ends.</p>
        )}
      </QuotedContext>
    </div>
  );
}

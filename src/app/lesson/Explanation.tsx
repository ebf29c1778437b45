import { useEffect, useRef, useState } from 'react';
import { insetsIn } from '../../formats/lesson/prose';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { Prose } from './Prose';
import { findingsOf } from './stagehand';

/** One that quotes figures of the run waits for them. */
export function Explanation({ text, isAnswer }: { text: string; isAnswer: boolean }) {
  const workspace = useWorkspace();
  const hasResult = useWorkspaceState(() => findingsOf(workspace) !== undefined);
  const [isReady, setReady] = useState(() => insetsIn(text).every(({ type }) => type !== 'figure'));
  if (hasResult && !isReady) setReady(true);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isAnswer) box.current?.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
  }, [isAnswer, isReady]);
  return (
    <div className="explanation" ref={box} aria-live="polite">
      {isReady ? (
        <Prose text={text} />
      ) : (
        <p className="help pending">Watch the run. More follows when it ends.</p>
      )}
    </div>
  );
}

import { lazy, Suspense, useEffect } from 'react';
import { countOf } from '../../formats/numbers';
import { useSize } from '../../views/use-size';
import { useInLesson } from '../navigation';
import { notify } from '../notices';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { isStale, showsClass } from '../workspace/state';
import { DiagnosticLink } from './DiagnosticList';
import { Guard } from './Guard';
import { LanePicture } from './LanePicture';

const RaceView = lazy(() => import('../controls/RaceView'));
const CheckStage = lazy(() => import('../check/CheckStage'));
const SeedsView = lazy(() => import('../controls/SeedsView'));

/** A picture that takes more of the screen than this would leave too little to read by. */
const PINNED_SHARE = 0.7;

/** The picture, under whatever must be said about it. If `pinned`, it stays in view while the rest scrolls. */
export function Stage({ pinned = false }: { pinned?: boolean }) {
  const [area, { height }] = useSize<HTMLElement>();
  const stays = pinned && height <= PINNED_SHARE * innerHeight;
  useEffect(() => area.current?.parentElement?.style.setProperty('--pinned', `${height}px`), [area, height]);
  const { Blank, Fault, checking } = useWorkspace().bench;
  const { trial, model, checks, handsOver } = useWorkspaceState(({ trial, model, work }) => ({
    trial,
    model,
    checks:
      checking !== undefined &&
      work.files.length > 0 &&
      (work.example === undefined || work.answers !== undefined),
    // Otherwise the picture stays outside the part that loads, and keeps its zoom and tool when that arrives.
    handsOver: work.checking ? showsClass(work) : work.view.compare === true,
  }));
  const mode = trial?.setup.mode ?? 'run';
  const empty = useWorkspaceState(({ work }) => work.files.length === 0 && work.name !== '');
  const plain =
    Blank && empty ? (
      <Suspense>
        <Blank />
      </Suspense>
    ) : (
      <>
        <InputStatus />
        {Fault && model !== undefined && <Fault model={model} />}
        <Guard resetKey={trial}>
          <Suspense>
            {trial && mode === 'race' && <RaceView trial={trial} />}
            {trial && mode === 'seeds' && <SeedsView trial={trial} />}
          </Suspense>
          {trial && mode === 'run' && <LanePicture />}
        </Guard>
      </>
    );
  return (
    <section ref={area} className={`stage ${stays ? 'pinned' : ''}`} aria-label="Picture">
      <Suspense>{checks && <CheckStage status={<InputStatus />}>{handsOver && plain}</CheckStage>}</Suspense>
      {!(checks && handsOver) && plain}
    </section>
  );
}

function InputStatus() {
  const workspace = useWorkspace();
  const { diagnostics, trial, stale, checking } = useWorkspaceState((state) => ({
    diagnostics: state.diagnostics,
    trial: state.trial,
    stale: isStale(state),
    checking: state.work.checking,
  }));
  const inLesson = useInLesson();
  // A warning can give a lesson's answer away, as the results would.
  const hidesResults = useWorkspaceState(({ work }) => work.hide.includes('results'));
  // A lesson has no Files tab to list them in.
  const showWarnings = () =>
    inLesson ? diagnostics.forEach(({ message }) => notify(message)) : workspace.set({ tab: 'Files' });
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length === 0) {
    return (
      <div className="chips">
        {stale && !checking && !(workspace.bench.live && workspace.runner.quick) && (
          <button type="button" className="chip accent" onClick={() => workspace.runner.run()}>
            Input changed: run again
          </button>
        )}
        {diagnostics.length > 0 && !(inLesson && hidesResults) && (
          <button type="button" className="chip warning" onClick={showWarnings}>
            {countOf(diagnostics.length, 'warning')}
          </button>
        )}
      </div>
    );
  }
  const { remedy } = errors[0];
  return (
    <div className="callout error" role="alert">
      <DiagnosticLink diagnostic={errors[0]} />
      {errors.length > 1 && <span className="help">and {errors.length - 1} more</span>}
      {remedy && (
        <button type="button" onClick={() => (workspace.setOptions(remedy.options), workspace.runner.run())}>
          {remedy.label}
        </button>
      )}
      {trial && stale && (
        <button type="button" onClick={() => workspace.returnTo(trial)}>
          Back to the last good input
        </button>
      )}
    </div>
  );
}

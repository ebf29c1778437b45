import './lesson.css';
import { BookA, FlaskConical, RotateCcw, Share2 } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { IconButton } from '../../views/IconButton';
import { Guard } from '../frame/Guard';
import { openAnywhere, useNavigation } from '../navigation';
import { attempt } from '../notices';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { projectOf } from '../workspace/projects';
import { Claims } from './Claims';
import { PlayerContext, usePlayer } from './context';
import { Explanation } from './Explanation';
import { Glossary, ShareLesson } from './LessonDialogs';
import type { Player } from './player';
import { Prose } from './Prose';
import { Question } from './Question';
import { StepControls } from './StepControls';
import { StepDots, Turner, turnTo } from './Turner';
import { useLook } from './use-look';

export function LessonCard({ player }: { player: Player }) {
  return (
    <PlayerContext value={player}>
      <Card />
    </PlayerContext>
  );
}

function Card() {
  const { visit, at } = usePlayer();
  return (
    <aside className="lesson" aria-label="Lesson" data-step={visit > 0 ? at + 1 : undefined}>
      <Head />
      <StepDots />
      <Guard resetKey={visit}>{visit > 0 && <StepBody key={visit} />}</Guard>
      <Turner />
    </aside>
  );
}

function Head() {
  const workspace = useWorkspace();
  const { player, at } = usePlayer();
  const { chapter, steps } = player.loaded.lesson;
  const embedded = useNavigation((navigation) => navigation.embedded);
  const [dialog, setDialog] = useState<'glossary' | 'share'>();
  const close = () => setDialog(undefined);
  const toBench = () =>
    attempt(openAnywhere({ ...projectOf(workspace), hide: [] }), 'It could not be opened.');
  return (
    <header>
      <span className="help">
        {chapter && `Chapter ${chapter} · `}Step {at + 1} of {steps.length}
      </span>
      <IconButton label="Start this step again" Icon={RotateCcw} onClick={() => turnTo(player, at)} />
      <IconButton label="Glossary" Icon={BookA} onClick={() => setDialog('glossary')} />
      {!embedded && <IconButton label="Share this lesson" Icon={Share2} onClick={() => setDialog('share')} />}
      {!embedded && <IconButton label="Take this to the full bench" Icon={FlaskConical} onClick={toBench} />}
      {dialog === 'glossary' && <Glossary onClose={close} />}
      {dialog === 'share' && <ShareLesson onClose={close} />}
    </header>
  );
}

function StepBody() {
  const { player, at, answer, visit } = usePlayer();
  const { title, text, look, controls, ask, explain, claims, keep } = player.step;
  const work = useWorkspaceState((state) => state.work);
  const heading = useRef<HTMLHeadingElement>(null);
  useLook(look);
  useEffect(() => {
    if (visit > 1) heading.current?.focus({ preventScroll: true });
    // In one column the card scrolls with the picture, which a new step should show.
    heading.current?.closest('main')?.scrollTo(0, 0);
  }, [visit]);

  const isFixed = ask && ask.goal === undefined && !answer && !keep && !controls;
  const hasStrayed = isFixed && player.stagehand.differs(work, player.loaded.setups[at].opening);
  return (
    <div className="step">
      <h2 ref={heading} tabIndex={-1}>
        {title}
      </h2>
      {text && <Prose text={text} />}
      {controls && <StepControls names={controls} />}
      {hasStrayed && (
        <p className="callout warning">
          The question is about the bench as it was.
          <button type="button" onClick={() => turnTo(player, at)}>
            Put it back
          </button>
        </p>
      )}
      {ask && <Question ask={ask} />}
      {claims && (answer || !ask) && <Claims claims={claims} />}
      {explain && (answer || !ask) && <Explanation text={explain} isAnswer={ask !== undefined} />}
    </div>
  );
}

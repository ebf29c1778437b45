/** From step to step, and on to the next chapter. */
import { ArrowLeft, ArrowRight } from 'lucide-react';
import { useLoaded } from '../../views/use-loaded';
import { useNavigation } from '../navigation';
import { attempt } from '../notices';
import { lessonRoute, listLessons } from './catalogue';
import { usePlayer } from './context';
import type { Player } from './player';

export function turnTo(player: Player, step: number): void {
  attempt(player.goTo(step), 'The step could not be opened.');
}

export function StepDots() {
  const { player, at, done } = usePlayer();
  return (
    <nav className="step-dots" aria-label="Steps">
      {player.loaded.lesson.steps.map(({ title }, step) => (
        <button
          key={title}
          type="button"
          title={title}
          aria-label={`Step ${step + 1}: ${title}${done.includes(title) ? ', done' : ''}`}
          aria-current={step === at ? 'step' : undefined}
          data-done={done.includes(title) || undefined}
          onClick={() => turnTo(player, step)}
        />
      ))}
    </nav>
  );
}

export function Turner() {
  const { player, at, done } = usePlayer();
  const isOpen = player.step?.ask !== undefined && !done.includes(player.step.title);
  const isLast = at >= player.loaded.lesson.steps.length - 1;
  return (
    <footer>
      <button type="button" disabled={at === 0} onClick={() => turnTo(player, at - 1)}>
        <ArrowLeft size={15} aria-hidden />
        Back
      </button>
      {isLast ? (
        <Onward isOpen={isOpen} />
      ) : (
        <button type="button" className={isOpen ? '' : 'primary'} onClick={() => turnTo(player, at + 1)}>
          {isOpen ? 'Skip' : 'Next'}
          <ArrowRight size={15} aria-hidden />
        </button>
      )}
    </footer>
  );
}

function Onward({ isOpen }: { isOpen: boolean }) {
  const { key } = usePlayer().player.loaded;
  const embedded = useNavigation((navigation) => navigation.embedded);
  const lessons = useLoaded(listLessons, true) ?? [];
  const { chapter } = lessons.find(({ id }) => id === key) ?? {};
  const next = chapter && lessons.find((entry) => entry.chapter === chapter + 1);
  if (embedded) return <span className="help">This is the last step.</span>;
  return (
    <a className={`onward ${isOpen ? '' : 'primary'}`} href={next ? `${lessonRoute(next.id)}/1` : '#/learn'}>
      <span>{next ? `Next: ${next.title}` : 'All lessons'}</span>
      <ArrowRight size={15} aria-hidden />
    </a>
  );
}

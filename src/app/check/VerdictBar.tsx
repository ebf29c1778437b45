import { ChevronLeft, ChevronRight, Swords, Table2 } from 'lucide-react';
import { baseName } from '../../formats/source';
import type { OptionValues } from '../../jobs/options';
import { IconButton } from '../../views/IconButton';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { isStale, searchBeside } from '../workspace/state';
import { rulesInWords } from './judge';
import { useSortedMarks } from './marking';
import { PlanSwitch } from './PlanSwitch';
import { showBrought } from './show-verdict';

/** Over a plan that was brought: whose it is, by which rules it is judged, and the way to a search. */
export function VerdictBar() {
  const workspace = useWorkspace();
  const { answer, trial, search, stale } = useWorkspaceState((state) => ({
    answer: state.work.answer,
    trial: state.trial,
    search: searchBeside(state),
    stale: isStale(state),
  }));
  const lane = trial?.brought && !stale ? trial.lanes[0] : undefined;
  if (!trial?.brought && answer === undefined) return null;

  return (
    <section className="owner" aria-label="Whose plan">
      {answer !== undefined && <AnswerSteps answer={answer} />}
      <p>
        <b>{answer ?? 'Your plan'}</b>
        {lane && (answer === undefined ? `, as it is in ${baseName(lane.label)}. ` : ', as handed in. ')}
        {lane ? rulesInWords(workspace, lane.options) : trial && ', as it was before the last change.'}
      </p>
      {lane && <PlanSwitch search={search} hasBrought />}
      {lane && !search && <Challenge />}
    </section>
  );
}

/** Starts a search, and shows it beside the user's plan. */
export function Challenge({ overrides }: { overrides?: OptionValues }) {
  const workspace = useWorkspace();
  function challenge(): void {
    workspace.change({ mode: 'run' });
    workspace.setView({ compare: true });
    workspace.runner.run(overrides);
  }
  return (
    <IconButton label="Can Kiln do better?" Icon={Swords} worded className="primary" onClick={challenge} />
  );
}

export function BackToClass() {
  const workspace = useWorkspace();
  return (
    <IconButton label="All answers" Icon={Table2} worded onClick={() => showBrought(workspace, undefined)} />
  );
}

/** Through the answers, in the table's order. */
function AnswerSteps({ answer }: { answer: string }) {
  const workspace = useWorkspace();
  const marks = useSortedMarks();
  const at = marks.findIndex(({ file }) => file === answer);
  const step = (label: string, Icon: typeof ChevronLeft, to: number) => (
    <IconButton
      label={label}
      Icon={Icon}
      disabled={at < 0 || !marks[to]}
      onClick={() => showBrought(workspace, marks[to].file)}
    />
  );
  return (
    <div className="steps-of-class">
      <BackToClass />
      {step('Previous answer', ChevronLeft, at - 1)}
      {step('Next answer', ChevronRight, at + 1)}
    </div>
  );
}

import { Segmented } from '../../views/Segmented';
import { attempt } from '../notices';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import type { Trial } from '../workspace/trial';
import { showByHand } from './by-hand';
import { hasHandPlan, isByHand } from './hand-trial';
import { showBrought } from './show-verdict';

export function theirName(inClass: boolean): string {
  return inClass ? 'The answer' : 'Yours';
}

/** Between the plan that was brought, the one edited by hand, that of `search`, and the user's beside Kiln's. */
export function PlanSwitch({ search, hasBrought }: { search: Trial | undefined; hasBrought: boolean }) {
  const workspace = useWorkspace();
  const { work, trial, idle } = useWorkspaceState(({ work, trial, status }) => ({
    work,
    trial,
    idle: status === 'idle',
  }));
  const byHand = isByHand(trial) && !work.checking;
  const hasEdited = hasHandPlan(work.files);
  const pairs = search !== undefined && (byHand || search.setup.mode === 'run');
  const choices = {
    // To show either alone would end the search.
    ...(idle && hasBrought && (hasEdited || !byHand) && { yours: theirName(work.answers !== undefined) }),
    ...(idle && (hasEdited || byHand) && { edited: hasBrought && hasEdited ? 'Edited' : 'Yours' }),
    // A search on older files would bring those back, without the edits.
    ...(search && (search === trial || search.setup.files === work.files) && { kiln: 'Kiln’s' }),
    ...(pairs && { both: 'Both' }),
  };

  function show(shown: string): void {
    if (shown === 'yours') return showBrought(workspace, work.answer);
    if (shown === 'edited' && !byHand)
      attempt(showByHand(workspace, work.files), 'Your plan could not be checked.');
    else if (search && (work.checking === true || (byHand && shown === 'kiln'))) workspace.returnTo(search);
    workspace.setView({ compare: shown === 'both' });
  }
  const alone = byHand ? 'edited' : 'kiln';
  const value = work.checking ? 'yours' : pairs && work.view.compare === true ? 'both' : alone;
  if (Object.keys(choices).length < 2 && idle) return null;
  return <Segmented<string> label="Plan shown" value={value} choices={choices} onChange={show} />;
}

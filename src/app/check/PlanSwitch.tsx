import { Segmented } from '../../views/Segmented';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import type { Trial } from '../workspace/trial';
import { showBrought } from './show-verdict';

export function theirName(inClass: boolean): string {
  return inClass ? 'The answer' : 'Yours';
}

/** Between the plan that was brought, that of `search`, and both. */
export function PlanSwitch({ search }: { search: Trial }) {
  const workspace = useWorkspace();
  const { work, idle } = useWorkspaceState(({ work, status }) => ({ work, idle: status === 'idle' }));
  const single = search.setup.mode === 'run';
  const choices = {
    // To show it alone would end the search.
    ...(idle && { yours: theirName(work.answers !== undefined) }),
    kiln: search.overrides.moves === 0 ? 'Edited' : 'Kiln’s',
    ...(single && { both: 'Both' }),
  };

  function show(shown: string): void {
    if (shown === 'yours') return showBrought(workspace, work.answer);
    if (work.checking) workspace.returnTo(search);
    workspace.setView({ compare: shown === 'both' });
  }
  const value = work.checking ? 'yours' : single && work.view.compare === true ? 'both' : 'kiln';
  return <Segmented<string> label="Plan shown" value={value} choices={choices} onChange={show} />;
}

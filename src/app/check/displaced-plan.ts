/** A design has one plan by hand, so an edit to any other plan takes its place. */
import { useNavigation } from '../navigation';
import { attempt, dismiss, notify } from '../notices';
import type { Project } from '../project/format';
import { addRecent } from '../project/shelf';
import { openProject, projectOf } from '../workspace/projects';
import { withChanges } from '../workspace/trial';
import type { Workspace } from '../workspace/workspace';
import { hasHandPlan, isByHand } from './hand-trial';

/** The plan by hand, as a project that opens with it, while another plan is on screen. In a lesson, undo suffices. */
export function planOffScreen(workspace: Workspace): Project | undefined {
  const { work, trial } = workspace.state;
  if (!hasHandPlan(work.files) || isByHand(trial) || useNavigation.getState().Guide) return undefined;
  const options = withChanges(work.options, { code: undefined }, workspace.fields);
  return { ...projectOf(workspace), options, mode: 'run', byHand: true, run: undefined, checking: undefined };
}

export async function offerBack(workspace: Workspace, project: Project): Promise<void> {
  const isStored = !useNavigation.getState().embedded && (await addRecent(project));
  const message = `This edit replaces the plan that you made before${isStored ? ', which is kept under Recent' : ''}.`;
  const goBack = () => (
    dismiss(message),
    attempt(openProject(workspace, project), 'It could not be opened.')
  );
  // An earlier notice leads to an earlier plan.
  dismiss(message);
  notify(message, { label: 'Go back to it', run: goBack });
}

import { useWorkspace } from '../../app/workspace/context';
import type { OptionValues } from '../../jobs/options';

/** Sets options and runs at once, without the pause that is allowed for typing. */
export function useTuning(): (changes: OptionValues) => void {
  const workspace = useWorkspace();
  return (changes) => {
    workspace.setOptions(changes);
    workspace.runner.rerun();
  };
}

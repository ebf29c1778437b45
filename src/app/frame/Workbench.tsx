import { useNavigation } from '../navigation';
import { useShortcuts } from '../shortcuts';
import { useWorkspaceState } from '../workspace/context';
import { Dialogs } from './Dialogs';
import { InputPanel } from './InputPanel';
import { Panels } from './Panels';
import { Rail } from './Rail';
import { TopBar } from './TopBar';

/** The one frame that every bench lives in. */
export function Workbench() {
  const hide = useWorkspaceState((state) => state.work.hide);
  const shows = (part: string) => !hide.includes(part);
  const { Guide } = useNavigation();
  const inputs = Guide ? <Guide /> : shows('inputs') && <InputPanel />;
  useShortcuts();
  return (
    <div className="workbench">
      {shows('navigation') && <Rail />}
      <div className="desk">
        <TopBar navigation={shows('navigation') && !Guide} />
        <Dialogs />
        <Panels
          inputs={inputs}
          guided={Guide !== undefined}
          plots={shows('plots')}
          results={shows('results')}
        />
      </div>
    </div>
  );
}

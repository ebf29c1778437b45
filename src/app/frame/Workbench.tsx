import { Group, Panel, Separator } from 'react-resizable-panels';
import { Dock } from '../controls/Dock';
import { useShortcuts } from '../shortcuts';
import { useWorkspaceState } from '../workspace/context';
import { InputPanel } from './InputPanel';
import { Rail } from './Rail';
import { ResultPanel } from './ResultPanel';
import { Stage } from './Stage';
import { TopBar } from './TopBar';

const SIDE = { groupResizeBehavior: 'preserve-pixel-size', collapsible: true, minSize: 180 } as const;

/** The one frame that every bench lives in. */
export function Workbench() {
  const hide = useWorkspaceState((state) => state.work.hide);
  const shows = (part: string) => !hide.includes(part);
  const wide = innerWidth >= 1600;
  const narrow = innerWidth < 1100;
  useShortcuts();
  return (
    <div className="workbench">
      {shows('navigation') && <Rail />}
      <div className="desk">
        <TopBar navigation={shows('navigation')} />
        <Group className="panels">
          {shows('inputs') && (
            <>
              <Panel id="inputs" defaultSize={wide ? 360 : narrow ? 230 : 284} {...SIDE}>
                <InputPanel />
              </Panel>
              <Separator className="divider" aria-label="Width of the inputs" />
            </>
          )}
          <Panel id="stage" minSize={260}>
            <main>
              <Stage />
              <Dock plots={shows('plots')} />
            </main>
          </Panel>
          {shows('results') && (
            <>
              <Separator className="divider" aria-label="Width of the results" />
              <Panel id="results" defaultSize={wide ? 300 : narrow ? 190 : 240} {...SIDE}>
                <ResultPanel />
              </Panel>
            </>
          )}
        </Group>
      </div>
    </div>
  );
}

import { CircleHelp, Ellipsis, Keyboard, Redo2, Save, Share2, Undo2 } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { IconButton } from '../../views/IconButton';
import { Segmented } from '../../views/Segmented';
import { useMedia } from '../../views/use-media';
import type { Mode } from '../project/format';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import type { State } from '../workspace/state';
import { BenchMenu } from './BenchMenu';

const MODE_LABELS: Record<Mode, string> = { run: 'One run', race: 'Race', seeds: 'Many seeds' };
const FIRST_RIVALS = [{ schedule: 'classic' }, { schedule: 'fast-sa' }];

export function TopBar({ navigation }: { navigation: boolean }) {
  const workspace = useWorkspace();
  const { name, mode, model, canUndo, canRedo } = useWorkspaceState(({ work, model, undo, redo }) => ({
    name: work.name,
    mode: work.mode,
    model,
    canUndo: undo.length > 0,
    canRedo: redo.length > 0,
  }));
  const folded = useMedia('(width < 720px)');
  const setDialog = (dialog: State['dialog']) => workspace.set({ dialog });

  function setMode(chosen: Mode): void {
    const { rivals } = workspace.state.work;
    workspace.change({
      mode: chosen,
      rivals: chosen === 'race' && rivals.length === 0 ? FIRST_RIVALS : rivals,
    });
    workspace.set({ tab: 'Options' });
  }

  const actions = (
    <>
      {navigation && workspace.anneals && (
        <Segmented label="Mode" value={mode} choices={MODE_LABELS} onChange={setMode} />
      )}
      <IconButton
        label="Undo"
        Icon={Undo2}
        worded={folded}
        disabled={!canUndo}
        onClick={() => workspace.undo()}
      />
      <IconButton
        label="Redo"
        Icon={Redo2}
        worded={folded}
        disabled={!canRedo}
        onClick={() => workspace.redo()}
      />
      <IconButton
        label="About this method"
        Icon={CircleHelp}
        worded={folded}
        onClick={() => setDialog('about')}
      />
      <IconButton label="Keys" Icon={Keyboard} worded={folded} onClick={() => setDialog('keys')} />
      {navigation && <IconButton label="Projects" Icon={Save} worded onClick={() => setDialog('projects')} />}
      {navigation && <IconButton label="Share" Icon={Share2} worded onClick={() => setDialog('share')} />}
    </>
  );
  return (
    <header className="top-bar">
      <BenchMenu />
      <h1>{name}</h1>
      <span className="subtitle">{model !== undefined && workspace.bench.describe(model)}</span>
      {folded ? <MoreMenu>{actions}</MoreMenu> : actions}
    </header>
  );
}

function MoreMenu({ children }: { children: ReactNode }) {
  const id = useId();
  return (
    <>
      <IconButton label="More" Icon={Ellipsis} popoverTarget={id} />
      <div
        id={id}
        popover="auto"
        role="presentation"
        className="more-menu"
        onClick={({ currentTarget }) => currentTarget.hidePopover()}
      >
        {children}
      </div>
    </>
  );
}

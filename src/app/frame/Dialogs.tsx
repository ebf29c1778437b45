import { lazy, Suspense } from 'react';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { Guard } from './Guard';

const DIALOGS = {
  about: lazy(() => import('./AboutDialog')),
  keys: lazy(() => import('./KeysDialog')),
  projects: lazy(() => import('./ProjectsDialog')),
  share: lazy(() => import('./ShareDialog')),
};

export function Dialogs() {
  const workspace = useWorkspace();
  const dialog = useWorkspaceState((state) => state.dialog);
  if (!dialog) return null;
  const Shown = DIALOGS[dialog];
  return (
    <Guard resetKey={dialog}>
      <Suspense>
        <Shown onClose={() => workspace.set({ dialog: undefined })} />
      </Suspense>
    </Guard>
  );
}

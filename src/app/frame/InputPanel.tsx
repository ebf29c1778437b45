import { lazy, Suspense } from 'react';
import { Segmented } from '../../views/Segmented';
import { OptionsPane } from '../controls/OptionsPane';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { Guard } from './Guard';
import { OpenMenu } from './OpenMenu';

const FilesPane = lazy(() => import('./FilesPane'));

export function InputPanel() {
  const workspace = useWorkspace();
  const { tab, model, hide } = useWorkspaceState(({ tab, model, work }) => ({ tab, model, hide: work.hide }));
  const { tables } = workspace.bench;
  const titles = ['Options', 'Files', ...tables.map(({ title }) => title)];
  const Table = tables.find(({ title }) => title === tab)?.Table;
  return (
    <aside className="side" aria-label="Inputs">
      {!hide.includes('navigation') && <OpenMenu />}
      <Segmented
        label="Kind of input"
        className="tabs"
        value={tab}
        choices={Object.fromEntries(titles.map((title) => [title, title]))}
        onChange={(chosen) => workspace.set({ tab: chosen })}
      />
      <Guard resetKey={tab}>
        {tab === 'Options' && <OptionsPane />}
        <Suspense>{tab === 'Files' && <FilesPane />}</Suspense>
        <Suspense>{Table && model !== undefined && <Table model={model} />}</Suspense>
      </Guard>
    </aside>
  );
}

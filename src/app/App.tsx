import { useLoaded } from '../views/use-loaded';
import { DropZone } from './frame/DropZone';
import { Guard } from './frame/Guard';
import { Notices } from './frame/Notices';
import { loadHome, loadWorkbench, useNavigation } from './navigation';
import { WorkspaceContext } from './workspace/context';

export function App() {
  const shown = useNavigation(({ home, workspace }) => home ?? workspace);
  return (
    <>
      <Guard resetKey={shown}>
        <Screen />
      </Guard>
      <DropZone />
      <Notices />
    </>
  );
}

function Screen() {
  const { home, workspace } = useNavigation();
  const Home = useLoaded(loadHome, home !== undefined)?.Home;
  const Workbench = useLoaded(loadWorkbench, workspace !== undefined)?.Workbench;
  if (home) return Home && <Home visit={home} />;
  return (
    workspace &&
    Workbench && (
      <WorkspaceContext value={workspace}>
        <Workbench key={workspace.bench.spec.command} />
      </WorkspaceContext>
    )
  );
}

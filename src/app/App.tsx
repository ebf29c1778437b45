import { DropZone } from './frame/DropZone';
import { Notices } from './frame/Notices';
import { Workbench } from './frame/Workbench';
import { useNavigation } from './navigation';
import { WorkspaceContext } from './workspace/context';

export function App() {
  const workspace = useNavigation((navigation) => navigation.workspace);
  return (
    <>
      {workspace && (
        <WorkspaceContext value={workspace}>
          <Workbench key={workspace.bench.spec.command} />
        </WorkspaceContext>
      )}
      <DropZone />
      <Notices />
    </>
  );
}

import { Plus } from 'lucide-react';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import type { BusModel } from '../../jobs/bus/spec';
import { IconButton } from '../../views/IconButton';
import { newBus, saveBuses } from './bus-edits';

/** Joins the selected blocks by a new bus, and plans again. */
export function MakeBus() {
  const workspace = useWorkspace();
  // The picture may show an earlier run; the bus joins the input as it is now.
  const model = useWorkspaceState((state) => state.model) as BusModel | undefined;
  const selected = useWorkspaceState((state) => state.selected).filter(
    (block) => model?.design.blocks[block],
  );
  const make = () => {
    if (!model) return;
    saveBuses(workspace, model, [...model.buses, newBus(model, selected)]);
    workspace.runner.run();
  };
  return (
    <div className="row">
      <IconButton label="Make a bus" Icon={Plus} worded disabled={selected.length < 2} onClick={make} />
      <span className="help">
        {selected.length < 2 ? 'Shift-click blocks' : `Through ${selected.length} blocks`}
      </span>
    </div>
  );
}

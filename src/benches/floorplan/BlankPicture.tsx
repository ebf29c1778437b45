import { Plus } from 'lucide-react';
import { useEffect } from 'react';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { drawPlan } from '../../drawing/floorplan/plan';
import { IconButton } from '../../views/IconButton';
import { PlanViewer } from '../../views/viewer/PlanViewer';
import { EMPTY_MODEL, SKETCH_VIEW } from './blank';
import { addBlock } from './block-edits';
import { useHand } from './hand/use-hand';
import { keepDesign } from './keep-design';
import { useViewing } from './use-viewing';

// The first block needs both, so they come in the same fetch.
import '../../app/check/CheckStage';
import './hand/gestures';

const loadSurveyor = () => import('../../drawing/floorplan/survey');
const NOTHING = { bounds: { x: 0, y: 0, w: 1, h: 1 }, marks: [] };

/** An empty sheet, in place of the picture while there are no files. */
export default function BlankPicture() {
  const workspace = useWorkspace();
  const files = useWorkspaceState(({ work }) => work.files);
  const viewing = useViewing();
  const { draft, viewer } = useHand({ model: EMPTY_MODEL, compact: false }, []);
  useEffect(() => {
    workspace.runner.show(undefined);
    workspace.setView(SKETCH_VIEW);
    workspace.set({ model: EMPTY_MODEL, modelFiles: files, selected: [], hovered: undefined });
  }, [workspace, files]);

  const { design, rules } = draft?.model ?? EMPTY_MODEL;
  const plan = draft?.plan ?? [];
  return (
    <div className="picture">
      <PlanViewer
        {...viewing}
        {...viewer}
        drawing={plan.length > 0 ? drawPlan(design, rules, plan) : NOTHING}
        scene={{ design, rules, plan }}
        loadSurveyor={loadSurveyor}
        overlay={[]}
        label="Empty floorplan"
        items={design.blocks}
        hasNets={false}
        compact={false}
      >
        {!draft && viewer.dragging && (
          <div className="invitation">
            <h2>Drag here to draw your first block</h2>
            <p className="help">
              Draw a few more, and pack them as tightly as you can. Then see if Kiln can do better.
            </p>
            <IconButton
              label="Or add a square"
              Icon={Plus}
              worded
              onClick={() => keepDesign(workspace, addBlock(design))}
            />
          </div>
        )}
      </PlanViewer>
    </div>
  );
}

import { withMarks } from '../../../drawing/floorplan/code-marks';
import { drawCuts } from '../../../drawing/floorplan/slicing-tree';
import { partsOf } from '../../../engine/floorplan/slicing/parts';
import type { CodeProps, CodeView } from './code-view';
import { ShapeCurves } from './ShapeCurves';
import { pointedCut } from './slicing-cuts';
import { SlicingTokens } from './SlicingTokens';
import { SlicingTree } from './SlicingTree';
import { ViewSwitch } from './ViewSwitch';
import './slicing.css';

/** More are slow to move at every frame, and nobody finds one among them. */
const MOST_BLOCKS = 100;

export const slicingView: CodeView = {
  Tools: ({ view }) => <ViewSwitch view={view} usual="Tree" other="Shape curve" value="curve" />,
  Body: Expression,
  onPlan(drawing, plan, scene) {
    const { data, layout } = scene.code;
    return withMarks(drawing, drawCuts(data, partsOf(data, layout), plan, pointedCut(scene)));
  },
  choosesShapes: true,
};

function Expression(props: CodeProps) {
  const areFew = props.design.blocks.length <= MOST_BLOCKS;
  const showsCurve = props.view.codeView === 'curve';
  return (
    <>
      {areFew && <SlicingTokens {...props} />}
      {showsCurve ? (
        <ShapeCurves {...props} />
      ) : (
        <>
          {areFew && <SlicingTree {...props} />}
          <p className="help">
            <b className="series0">V</b> puts its first part left of its second, <b className="series1">H</b>{' '}
            below it. {props.rules.rotation && 'A ′ marks a block that Kiln turned; it is not typed. '}
            {areFew
              ? 'Click a cut to flip it. Drag a block onto another to swap them.'
              : `The tree is drawn for up to ${MOST_BLOCKS} blocks.`}
          </p>
        </>
      )}
    </>
  );
}

import { Ban, SquareDashed } from 'lucide-react';
import { useMemo } from 'react';
import type { PictureProps } from '../../app/bench';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { drawPacking } from '../../drawing/macro/mp-tree';
import { drawNetsOf } from '../../drawing/macro/nets';
import { drawMixed } from '../../drawing/macro/placement';
import type { ConstrainedInput } from '../../formats/macro/read';
import { countOf } from '../../formats/numbers';
import { subtreesOf, type MacroPicture as Picture, type MacroTypes } from '../../jobs/macro/spec';
import { LayerMenu } from '../../views/viewer/LayerMenu';
import { PlanViewer } from '../../views/viewer/PlanViewer';
import type { BoxTool } from '../../views/viewer/Toolbar';
import { useViewing } from '../floorplan/use-viewing';
import { freshName, saveConstraints, without } from './edits';
import { StagesAside } from './StagesAside';

import './macro.css';

type Props = PictureProps<MacroTypes>;

const SEARCH_LAYERS = { contours: 'Contours of the packing', arrows: 'How far the macros moved' };
const CELL_LAYERS = { density: 'Density of cells' };

const loadSurveyor = () => import('../../drawing/macro/survey');

export function MacroPicture(props: Props) {
  const picture = props.result?.picture ?? props.frame?.picture;
  return picture ? <Placement {...props} picture={picture} /> : null;
}

function Placement({ model, frame, result, compact, picture }: Props & { picture: Picture }) {
  const viewing = useViewing();
  const { design } = model;
  const { selected } = viewing.picking;
  const latest = useWorkspaceState((state) => state.model as ConstrainedInput | undefined);
  const shown = { contours: true, ...viewing.shown };
  const [density, contours, arrows] = [
    viewing.shown.density === true,
    shown.contours,
    viewing.shown.arrows === true,
  ];
  const drawing = useMemo(() => {
    // What was just drawn shows before the next run.
    const { blockages, regions } = (latest?.file === model.file ? latest : model).design;
    const { bounds, marks } = drawMixed({ ...model.design, blockages, regions }, picture, {
      subtrees: subtreesOf(picture.packing),
      corners: picture.packing?.subtrees,
      density,
      violations: result?.violations,
    });
    return { bounds, marks: marks.concat(drawPacking(picture, contours, arrows)) };
  }, [model, latest, picture, result, density, contours, arrows]);
  const scene = useMemo(() => ({ design, positions: picture }), [design, picture]);
  const { marks: overlay, note } = useMemo(() => drawNetsOf(scene, selected), [scene, selected]);
  const unplaced = useMemo(() => picture.centres.filter(Number.isNaN).length / 2, [picture]);
  const boxTools = useBoxTools(
    selected.flatMap((item) =>
      design.components[item]?.kind === 'macro' ? design.components[item].name : [],
    ),
  );

  const hasCells = design.components.some(({ kind }) => kind === 'cell');
  const unitNote = design.unit === undefined ? 'Lengths are in the files’ own unit' : undefined;
  const searched = result?.given === undefined;
  return (
    <PlanViewer
      {...viewing}
      {...{ drawing, overlay, scene, loadSurveyor, compact, boxTools }}
      label={`Placement of ${design.name}`}
      items={design.components}
      hasNets={design.nets.first.length > 1}
      note={unplaced > 0 ? `Not drawn: ${countOf(unplaced, 'component')} with no place` : (note ?? unitNote)}
      tools={
        <LayerMenu
          labels={{ ...(searched && SEARCH_LAYERS), ...(hasCells && CELL_LAYERS) }}
          shown={shown}
          onShow={viewing.onShow}
        />
      }
      aside={
        searched &&
        !compact && (
          <StagesAside
            design={design}
            picture={picture}
            now={result ? undefined : frame && { name: frame.phase, hpwl: frame.metrics.hpwl }}
          />
        )
      }
    />
  );
}

/** A region needs macros, so its tool appears once some are selected. */
function useBoxTools(macros: string[]): BoxTool[] {
  const workspace = useWorkspace();
  const blockage: BoxTool = {
    label: 'Blockage',
    Icon: Ban,
    help: 'Draw a blockage',
    onDrawn: (box) => saveConstraints(workspace, ({ blockages }) => ({ blockages: [...blockages, box] })),
  };
  const region: BoxTool = {
    label: 'Region',
    Icon: SquareDashed,
    help: 'Draw a region for the selected macros',
    onDrawn: (box) =>
      saveConstraints(workspace, ({ regions }) => ({
        regions: [...without(regions, macros), { name: freshName('region', regions), macros, ...box }],
      })),
  };
  return macros.length > 0 ? [blockage, region] : [blockage];
}

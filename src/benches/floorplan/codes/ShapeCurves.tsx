import { useMemo } from 'react';
import { drawShapeCurves, sizeLabel, type Curve } from '../../../drawing/floorplan/shape-curves';
import { shapesFor } from '../../../engine/floorplan/constrained/whole-shapes';
import { boundsFor } from '../../../engine/floorplan/shapes';
import { V } from '../../../engine/floorplan/slicing/expression';
import { partsOf } from '../../../engine/floorplan/slicing/parts';
import { Sizer } from '../../../engine/floorplan/slicing/sizer';
import { FittedDrawing } from '../../../views/drawing/FittedDrawing';
import type { CodeProps } from './code-view';
import { pointedCut } from './slicing-cuts';

const COLOURS = ['ink', 'series2', 'series3'] as const;
const MOST_READ_OUT = 12;

/** The curve of the cut pointed at with those of its operands, or else of the block pointed at, or of the whole plan. */
export function ShapeCurves(scene: CodeProps) {
  const { code, design, rules, pointed } = scene;
  const tokens = code.data;
  const sizer = useMemo(() => new Sizer(shapesFor(design, rules)), [design, rules]);
  sizer.size(tokens);
  sizer.keep();

  const parts = partsOf(tokens, code.layout);
  const root = tokens.length - 1;
  const cut = pointedCut(scene);
  const at = cut ?? (pointed === undefined ? root : tokens.indexOf(pointed));
  const ends = [at, ...(cut === undefined ? [] : (parts[cut].operands ?? []))];
  const curves = ends.map((end, rank): Curve => ({
    corners: sizer.curveAt(end),
    chosen: parts[end],
    colour: COLOURS[rank],
  }));
  const bounds = at === root && (rules.outline ?? rules.limit) ? boundsFor(rules) : undefined;
  const subject =
    at === root
      ? 'The whole plan'
      : cut === undefined
        ? `Block ${design.blocks[tokens[at]].name}`
        : 'This part';
  const [{ corners, chosen }] = curves;
  const listed = corners.length <= MOST_READ_OUT ? corners.map(sizeLabel).join(', ') : String(corners.length);
  return (
    <>
      <figure className="shape-curves" aria-label="Shape curve chart">
        <FittedDrawing
          compact
          margin={2}
          label={`Corners: ${listed}`}
          draw={(room) => drawShapeCurves(curves, bounds, room)}
        />
      </figure>
      <p className="help curve-help">
        <b aria-label="Chosen corner">
          {subject} is {sizeLabel(chosen)}
        </b>
        , the ringed corner.{' '}
        {cut === undefined ? (
          <>
            Any size in the shade holds it too.
            {bounds && ` The ${rules.outline ? 'outline' : 'limit'} is dashed.`} Point at a cut for its curve.
          </>
        ) : (
          <>
            Its <b className="series2">first</b> and <b className="series3">second</b> part{' '}
            {tokens[cut] === V
              ? 'add their widths, and the taller sets the height.'
              : 'add their heights, and the wider sets the width.'}
          </>
        )}
      </p>
    </>
  );
}

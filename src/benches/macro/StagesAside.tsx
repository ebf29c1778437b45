import { usePicking } from '../../app/workspace/context';
import { drawMpTree } from '../../drawing/macro/mp-tree';
import type { MixedDesign } from '../../engine/macro/design';
import { formatLength } from '../../formats/lengths';
import type { MacroPicture } from '../../jobs/macro/spec';
import { FittedDrawing } from '../../views/drawing/FittedDrawing';

interface Props {
  design: MixedDesign;
  picture: MacroPicture;
  finished: boolean;
}

/** How a search came to its placement. */
export function StagesAside({ design, picture: { packing, stages }, finished }: Props) {
  const picking = usePicking();
  const longest = Math.max(...stages.map(({ hpwl }) => hpwl)) || 1;
  return (
    <div className="pane aside split macro-aside">
      <section>
        <h2>HPWL after each stage</h2>
        <ol className="stage-bars">
          {stages.map(({ name, hpwl }) => (
            <li key={name} style={{ backgroundSize: `${(100 * hpwl) / longest}% 3px` }}>
              {name} <b>{formatLength(hpwl, design.unit)}</b>
            </li>
          ))}
        </ol>
      </section>
      <section>
        <h2>MP-tree, in packing order</h2>
        {packing ? (
          <FittedDrawing
            label="The MP-tree"
            draw={({ width, height }) => drawMpTree(design, packing, height / width)}
            picking={picking}
            compact
          />
        ) : (
          <p className="help">{finished ? 'No macro can move.' : 'It is built from the global placement.'}</p>
        )}
      </section>
    </div>
  );
}

import { usePicking } from '../../app/workspace/context';
import { drawMpTree, MP_TREE_KEY } from '../../drawing/macro/mp-tree';
import type { MixedDesign } from '../../engine/macro/design';
import { formatLength } from '../../formats/lengths';
import type { MacroPicture } from '../../jobs/macro/spec';
import { FittedDrawing } from '../../views/drawing/FittedDrawing';
import { ColourKey } from '../../views/viewer/ColourKey';

interface Props {
  design: MixedDesign;
  picture: MacroPicture;
  /** The stage that is under way, unless the run has ended. */
  now?: { name: string; hpwl: number };
}

const DOINGS: Record<string, string | undefined> = {
  'global placement': 'Nets pull, and crowding pushes. Macros may overlap for now.',
  'macro placement': 'The macros are packed into the corners, by annealing the tree below.',
  'cell placement': 'The macros stay, and the cells spread round them.',
  legalisation: 'Each cell moves to a free site of a row.',
  'local improvement': 'Neighbouring cells trade places to shorten wires.',
};

/** How a search came to its placement. */
export function StagesAside({ design, picture: { packing, stages }, now }: Props) {
  const picking = usePicking();
  const rows = now && !stages.some(({ name }) => name === now.name) ? [...stages, now] : stages;
  const longest = Math.max(...rows.map(({ hpwl }) => hpwl)) || 1;
  return (
    <div className="pane aside split macro-aside">
      <section aria-label="Stages">
        <h2>Wirelength after each stage</h2>
        <ol className="stage-bars">
          {rows.map(({ name, hpwl }) => (
            <li
              key={name}
              title={DOINGS[name]}
              aria-current={name === now?.name ? 'step' : undefined}
              style={{ backgroundSize: `${(100 * hpwl) / longest}% 3px` }}
            >
              {name} <b>{formatLength(hpwl, design.unit)}</b>
            </li>
          ))}
        </ol>
        {now && <p className="help">{DOINGS[now.name]}</p>}
      </section>
      <section>
        <h2>MP-tree, in packing order</h2>
        {packing ? (
          <>
            <FittedDrawing
              label="The MP-tree"
              draw={(room) => drawMpTree(design, packing, room)}
              picking={picking}
              compact
            />
            <ColourKey marks={MP_TREE_KEY} />
          </>
        ) : (
          <p className="help">{now ? 'It is built from the global placement.' : 'No macro can move.'}</p>
        )}
      </section>
    </div>
  );
}

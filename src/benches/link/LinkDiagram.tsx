import { useMemo } from 'react';
import { ELEMENT_NAMES } from '../../drawing/link/charts';
import { describeLosses, drawLink, LINK_HEIGHT } from '../../drawing/link/link';
import { reciprocal, type Link } from '../../engine/link/link';
import { lossesOf } from '../../engine/link/losses';
import type { Findings } from '../../engine/link/study';
import { FittedDrawing } from '../../views/drawing/FittedDrawing';
import { textScale } from '../../views/drawing/paint-labels';
import { Segmented } from '../../views/Segmented';
import { useTuning } from './use-tuning';

const MARGIN = 8;

export function LinkDiagram({ link, findings: { ghz, ber, targetBer } }: { link: Link; findings: Findings }) {
  const tune = useTuning();
  const losses = useMemo(() => lossesOf(link, reciprocal(ghz)), [link, ghz]);
  const scene = { link, ghz, losses, reliable: ber <= targetBer };
  return (
    <section className="link-diagram">
      <div className="toolbar">
        <Segmented
          label="Kind of stage"
          value={link.element}
          choices={ELEMENT_NAMES}
          onChange={(element) => tune({ element })}
        />
        <p className={scene.reliable ? undefined : 'unreliable'}>{describeLosses(scene)}</p>
      </div>
      <div style={{ height: LINK_HEIGHT * textScale() + 2 * MARGIN }}>
        <FittedDrawing
          label="The link, from sender to receiver"
          draw={({ width }) => drawLink(scene, width)}
          margin={MARGIN}
          compact
        />
      </div>
    </section>
  );
}

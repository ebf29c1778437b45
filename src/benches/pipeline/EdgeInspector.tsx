import type { Moment } from '../../app/bench';
import { openAnywhere } from '../../app/navigation';
import { attempt } from '../../app/notices';
import { newProject } from '../../app/project/format';
import { usePicking } from '../../app/workspace/context';
import type { Edge } from '../../engine/pipeline/graph';
import { formatNumber } from '../../formats/numbers';
import type { PipelineTypes } from '../../jobs/pipeline/spec';
import { Figures } from '../../views/Figures';
import { useShown } from './use-shown';

export function EdgeInspector(moment: Moment<PipelineTypes>) {
  const { selected, hovered } = usePicking();
  const shown = useShown(moment);
  const index = selected.at(-1) ?? hovered ?? -1;
  const edge = shown?.graph.edges[index];
  if (!shown || !edge) {
    return (
      <section aria-label="Inspector">
        <h2>Edge</h2>
        <p className="help">
          Click a block or a wire. A flip-flop ends a clock cycle; the time left unused before it is slack.
        </p>
      </section>
    );
  }
  const { speed } = moment.model;
  const timed = (time: number) => formatNumber(time) + (speed ? ' ps' : '');
  const offsets = shown.answer.offsets?.[index];
  const paths = shown.graph.paths.filter(({ edges }) => edges.includes(index));
  return (
    <section aria-label="Inspector">
      <h2>
        {edge.kind === 'wire' ? 'Wire' : 'Block'}
        <span>{edge.name}</span>
      </h2>
      <Figures
        figures={[
          { label: 'Delay', value: timed(edge.delay) },
          { label: 'Flip-flops at', value: offsets ? offsets.map(timed).join('; ') || 'none' : '–' },
          { label: 'Paths', value: paths.map(({ name }) => name).join(', ') || 'none' },
        ]}
      />
      {edge.kind === 'wire' && speed && edge.delay > 0 && (
        <button type="button" onClick={() => openAsLink(edge, (offsets?.length ?? 0) + 1, speed.ghz)}>
          Open in the link bench
        </button>
      )}
    </section>
  );
}

function openAsLink({ name, delay }: Edge, stages: number, ghz: number): void {
  const options = { wirePs: Number((delay / stages).toPrecision(4)), stages, ghz };
  attempt(
    openAnywhere(newProject({ bench: 'link', name: `Wire ${name}`, options })),
    'The link bench could not be opened.',
  );
}

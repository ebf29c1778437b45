import type { Moment } from '../../app/bench';
import { usePicking } from '../../app/workspace/context';
import { wirePaths } from '../../engine/array/wire-path';
import type { Block } from '../../engine/floorplan/design';
import { formatNumber } from '../../formats/numbers';
import type { ArrayTypes } from '../../jobs/array/spec';
import type { Figure } from '../../jobs/job';
import { Figures } from '../../views/Figures';
import { useArray, type ShownArray } from './use-array';

export function StageInspector(moment: Moment<ArrayTypes>) {
  const { selected, hovered } = usePicking();
  const stage = selected.at(-1) ?? hovered ?? Infinity;
  const array = useArray(moment);
  const block = moment.model.design.blocks.at(stage);
  return (
    <section aria-label="Inspector">
      <h2>
        Stage<span>{block?.name}</span>
      </h2>
      {array && block ? (
        <Figures figures={figuresOf(array, stage, block)} />
      ) : (
        <p className="help">Click a stage to see its wire path.</p>
      )}
    </section>
  );
}

function figuresOf({ blocks, blocked }: ShownArray, stage: number, { soft }: Block): Figure[] {
  const { w, h } = blocks[stage];
  const blockers = blocked.find((wire) => wire.stage === stage)?.blockers ?? [];
  const rounded = (aspect: number) => formatNumber(Number(aspect.toPrecision(3)));
  return [
    { label: 'Position', value: `${stage + 1} of ${blocks.length}` },
    { label: 'Wire path', value: formatNumber(wirePaths(blocks)[stage].length) },
    { label: 'Shape', value: `${formatNumber(w)} × ${formatNumber(h)}` },
    {
      label: 'Aspect limits',
      value: soft ? `${rounded(soft.minAspect)} to ${rounded(soft.maxAspect)}` : 'hard',
    },
    {
      label: 'Blocked by',
      value: blockers.map((other) => blocks[other].name).join(', ') || 'nothing',
      help: 'The stages between this one and the next in both sequences.',
    },
  ];
}

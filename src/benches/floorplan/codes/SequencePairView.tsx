import type { KeyboardEvent } from 'react';
import {
  drawSpans,
  NEUTRAL_FILL,
  recoloured,
  RELATION_FILLS,
  withMarks,
} from '../../../drawing/floorplan/code-marks';
import { constraintGraph, relationOf, type Relation } from '../../../engine/floorplan/packing/pair-relations';
import { SequencePair } from '../../../engine/floorplan/packing/sequence-pair';
import { BlockChip } from './BlockChip';
import type { CodeProps, CodeView } from './code-view';
import { ConstraintGraphs } from './ConstraintGraphs';
import { useDragAndDrop } from './use-drag-and-drop';
import { ViewSwitch } from './ViewSwitch';

/** More are slow to move at every frame, and nobody finds one among them. */
const MOST_CHIPS = 100;
const SEQUENCES = ['First sequence', 'Second sequence'];
const RULES: [Relation, where: string, rule: string][] = [
  ['left', 'Left of', 'before it in both'],
  ['right', 'Right of', 'after it in both'],
  ['above', 'Above', 'before it, then after it'],
  ['below', 'Below', 'after it, then before it'],
];

function lookOf(pair: SequencePair, block: number, pointed: number) {
  if (block === pointed) return { fill: NEUTRAL_FILL, meaning: 'The block pointed at' };
  const relation = relationOf(pair, block, pointed);
  return { fill: RELATION_FILLS[relation], meaning: `${RULES.find(([each]) => each === relation)?.[1]} it` };
}

export const sequencePairView: CodeView = {
  Tools: ({ view }) => <ViewSwitch view={view} usual="Lists" other="Graphs" value="graphs" />,
  Body: (props) =>
    props.view.codeView === 'graphs' ? <ConstraintGraphs {...props} /> : <Sequences {...props} />,
  onPlan(drawing, plan, { code: { data, layout }, pointed, view }) {
    const pair = SequencePair.of(data);
    if (view.codeView !== 'graphs')
      return pointed === undefined ? drawing : recoloured(drawing, (block) => lookOf(pair, block, pointed));
    return withMarks(drawing, [
      ...drawSpans(plan, constraintGraph(pair, 'left', layout.w).longest, true),
      ...drawSpans(plan, constraintGraph(pair, 'below', layout.h).longest, false),
    ]);
  },
};

function Sequences(props: CodeProps) {
  const { design, pointed } = props;
  const hasChips = design.blocks.length <= MOST_CHIPS;
  return (
    <>
      <div className="sequences">
        {hasChips &&
          SEQUENCES.map((name, sequence) => <Sequence key={name} {...props} sequence={sequence} />)}
      </div>
      {pointed === undefined ? (
        <p className="help relations">
          Point at a block to see what lies left of it, right of it, above and below.
          {hasChips && ' Drag a name along its list, or move it with the arrow keys.'}
        </p>
      ) : (
        <ul className="relations" aria-label="Key to the sides">
          {RULES.map(([relation, where, rule]) => (
            <li key={relation}>
              <i style={{ background: RELATION_FILLS[relation] }} />
              <b>
                {where} {design.blocks[pointed].name}:
              </b>{' '}
              {rule}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

function Sequence({ code, pointed, onEdit, sequence }: CodeProps & { sequence: number }) {
  const pair = SequencePair.of(code.data);
  const rank = pair.rank[sequence];
  function shift(block: number, to: number): void {
    if (to < 0 || to >= pair.count || to === rank[block]) return;
    const edited = SequencePair.of(code.data);
    edited.shift(sequence, block, to);
    onEdit({ ...code, data: edited.data });
  }
  function onKeyDown(event: KeyboardEvent, block: number): void {
    const to = { ArrowLeft: rank[block] - 1, ArrowRight: rank[block] + 1, Home: 0, End: pair.count - 1 }[
      event.key
    ];
    if (to === undefined) return;
    event.preventDefault();
    shift(block, to);
  }
  const { drag, handle, ghost } = useDragAndDrop((block, target) => shift(block, Number(target)));
  const landing = (at: number) =>
    drag?.over === String(at) && at !== rank[drag.item]
      ? at < rank[drag.item]
        ? 'before'
        : 'after'
      : undefined;
  return (
    <fieldset data-drops aria-label={SEQUENCES[sequence]}>
      <legend className="help">{SEQUENCES[sequence]}</legend>
      {Array.from(pair.order[sequence], (block, at) => (
        <BlockChip
          key={block}
          block={block}
          fill={pointed === undefined ? undefined : lookOf(pair, block, pointed).fill}
          data-drop={at}
          data-landing={landing(at)}
          onKeyDown={(event) => onKeyDown(event, block)}
          {...handle(block)}
        />
      ))}
      {ghost}
    </fieldset>
  );
}

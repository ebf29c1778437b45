import { layOutGraph } from '../../../drawing/floorplan/code-layouts';
import { constraintGraph } from '../../../engine/floorplan/packing/pair-relations';
import { SequencePair } from '../../../engine/floorplan/packing/sequence-pair';
import { NONE } from '../../../engine/floorplan/tree/b-star-tree';
import type { Point, Size } from '../../../engine/geometry';
import { formatNumber } from '../../../formats/numbers';
import { BlockChip, chipSizes } from './BlockChip';
import type { CodeScene } from './code-view';
import { Diagram, placed, zoomFor, type Parts } from './Diagram';

const MOST_NODES = 60;
/** A longer sum does not fit beside the title. */
const MOST_SUM_LETTERS = 24;

/** A sequence pair's two graphs. The source and the sink are drawn as the walls that they stand for. */
export function ConstraintGraphs(scene: CodeScene) {
  return (
    <>
      <Graph {...scene} relation="left" />
      <Graph {...scene} relation="below" />
      {scene.design.blocks.length > MOST_NODES && (
        <p className="help">
          The graphs are drawn for up to {MOST_NODES} blocks. The plan shows their longest paths.
        </p>
      )}
    </>
  );
}

function Graph({
  code: { data, layout },
  design,
  pointed,
  relation,
}: CodeScene & { relation: 'left' | 'below' }) {
  const isAcross = relation === 'left';
  const pair = SequencePair.of(data);
  const weights = isAcross ? layout.w : layout.h;
  const graph = constraintGraph(pair, relation, weights);
  const { longest } = graph;
  const path = [NONE, ...longest, NONE];
  const terms = longest.map((block) => formatNumber(weights[block]));
  const addition = terms.join(' + ');
  const title = isAcross ? 'Horizontal' : 'Vertical';

  function layOut(room: Size): Parts {
    const texts = design.blocks.map(({ name }, block) => `${name} ${formatNumber(weights[block])}`);
    const { sizes, areDots } = chipSizes(texts, room);
    const { nodes, edges, ...size } = layOutGraph(pair, graph, relation, sizes, room);
    return {
      ...size,
      lines: edges.map(({ from, to, points }) => (
        <path
          key={`${from} ${to}`}
          d={curveThrough(points, isAcross)}
          data-longest={path.some((block, at) => block === from && path[at + 1] === to)}
          data-lit={from === pointed || to === pointed}
        />
      )),
      chips: nodes.map((node, block) => (
        <BlockChip
          key={block}
          block={block}
          className={areDots ? 'dot' : ''}
          data-longest={longest.includes(block)}
          style={placed(node, sizes[block])}
        >
          <b>{formatNumber(weights[block])}</b>
        </BlockChip>
      )),
    };
  }
  return (
    <div className={`constraint-graph ${isAcross ? 'across' : 'upwards'}`}>
      <p>
        <span className="help">{title} graph</span>
        <b aria-label={`Longest ${title.toLowerCase()} path`}>
          {isAcross ? 'width' : 'height'} ={' '}
          {terms.length > 1 && addition.length <= MOST_SUM_LETTERS && `${addition} = `}
          {formatNumber(graph.length)}
        </b>
      </p>
      {design.blocks.length <= MOST_NODES && (
        <div>
          <i>source</i>
          <Diagram label={`${title} constraint graph`} zoom={zoomFor(pair.count)}>
            {layOut}
          </Diagram>
          <i>sink</i>
        </div>
      )}
    </div>
  );
}

/** Straight stretches joined by bends, and an arrowhead at the end. */
function curveThrough(points: Point[], isAcross: boolean): string {
  const steps = points.map(({ x, y }, at) => {
    if (at === 0) return `M${x} ${y}`;
    if (at % 2 === 1) return `L${x} ${y}`;
    const from = points[at - 1];
    const [midX, midY] = [(from.x + x) / 2, (from.y + y) / 2];
    return isAcross
      ? `C${midX} ${from.y} ${midX} ${y} ${x} ${y}`
      : `C${from.x} ${midY} ${x} ${midY} ${x} ${y}`;
  });
  return steps.join('') + (isAcross ? 'm-5 -3l4 3l-4 3' : 'm-3 5l3 -4l3 4');
}

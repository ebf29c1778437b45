import { faded, withMarks } from '../../../drawing/floorplan/code-marks';
import { columnsOf } from '../../../engine/floorplan/packing/corner-block-list';
import { coveredRooms } from '../../../engine/floorplan/packing/corner-rooms';
import { listEntries } from '../../../formats/floorplan/codes/corner-block-list';
import { BlockChip } from './BlockChip';
import type { CodeProps, CodeView } from './code-view';

/** More are slow to move at every frame. */
const MOST_ROWS = 100;

export const cornerBlockListView: CodeView = {
  Body: Lists,
  /** The plan as it is when the block pointed at has just entered. */
  onPlan(drawing, plan, { code, pointed }) {
    if (pointed === undefined) return drawing;
    const order = [...columnsOf(code.data)[0]];
    const at = order.indexOf(pointed);
    const covered = coveredRooms(code.data)[at].map((block) => {
      const { x, y, w, h } = plan[block];
      return {
        kind: 'box',
        x,
        y,
        w,
        h,
        stroke: 'series6',
        width: 2.5,
        dashed: true,
        meaning: 'Covered by it',
      } as const;
    });
    return withMarks(drawing, [...faded(plan, order.slice(at + 1)), ...covered]);
  },
};

function Lists({ code, design, pointed }: CodeProps) {
  const [order] = columnsOf(code.data);
  const entries = [undefined, ...listEntries(code.data)];
  const covered = coveredRooms(code.data);
  return (
    <>
      <div className="corner-lists">
        {order.length <= MOST_ROWS && (
          <table aria-label="The three lists">
            <thead>
              <tr>
                <th>
                  <b>S</b> block
                </th>
                <th>
                  <b>L</b> enters from
                </th>
                <th>
                  <b>T</b>
                </th>
                <th>covers</th>
              </tr>
            </thead>
            <tbody>
              {entries.map((entry, at) => (
                <tr key={order[at]} data-lit={order[at] === pointed}>
                  <td>
                    <BlockChip block={order[at]} />
                  </td>
                  <td>
                    {entry && (
                      <>
                        <b>{entry.l}</b> {entry.l === '0' ? 'the top' : 'the right'}
                      </>
                    )}
                  </td>
                  <td>
                    <b>{entry?.t}</b>
                  </td>
                  <td>{covered[at].map((block) => design.blocks[block].name).join(', ')}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </div>
      <p className="help">
        Blocks enter at the upper right corner, in the order S. T has a 1 for each block{' '}
        <b className="series6">covered</b> beyond the first, then a 0. Point at a block to see it enter.
      </p>
    </>
  );
}

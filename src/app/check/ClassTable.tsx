import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '../../formats/numbers';
import { commonFolder } from '../../jobs/check/answers';
import {
  claimsVerdict,
  measureColumns,
  remarksOf,
  verdictOf,
  type MeasureColumn,
} from '../../jobs/check/mark-table';
import type { SketchedMark } from '../../jobs/check/marks';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { rulesInWords } from './judge';
import { useMarking, useSortedMarks } from './marking';
import { showBrought } from './show-verdict';
import type { Order } from './sort-marks';
import { Thumbnail } from './Thumbnail';

/** A class's answers, a row each. */
export function ClassTable({ status }: { status: ReactNode }) {
  const workspace = useWorkspace();
  const { name, options, answers = [] } = useWorkspaceState((state) => state.work);
  const marks = useSortedMarks();
  const done = useMarking((marking) => marking.done);
  const columns = measureColumns(marks);
  const hasClaims = marks.some(({ claims }) => claims.length > 0);
  const folder = commonFolder(answers.map((answer) => answer.name));
  return (
    <>
      <section className="owner" aria-label="Whose plan">
        <p>
          <b>
            {countOf(answers.length, 'answer')} to {name}
          </b>
          . {done ? rulesInWords(workspace, options) : `Marking: ${marks.length} done.`}
        </p>
      </section>
      {done?.diagnostics.map(({ severity, message, fix }, index) =>
        severity === 'warning' && index < WARNINGS_SHOWN ? (
          <p key={index} className="callout warning">
            {message} {fix}
          </p>
        ) : null,
      )}
      {done?.diagnostics.some(({ severity }) => severity === 'error') && status}
      <div className="class-table">
        <table aria-label="Answers" aria-busy={!done}>
          <thead>
            <tr>
              <th>Plan</th>
              <Heading by="file" title="Answer" />
              <Heading by="verdict" title="Verdict" />
              {columns.map(({ measure, title }) => (
                <Heading key={measure} by={measure} title={title} numeric />
              ))}
              {hasClaims && <Heading by="claims" title="Claims" />}
            </tr>
          </thead>
          <tbody>
            {marks.map((mark) => (
              <Row key={mark.file} {...{ mark, columns, hasClaims }} title={mark.file.slice(folder.length)} />
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

const WARNINGS_SHOWN = 2;

function Heading({ by, title, numeric = false }: { by: Order['by']; title: string; numeric?: boolean }) {
  const order = useMarking((marking) => marking.order);
  const sorted = order.by === by;
  const Arrow = order.descending ? ArrowDown : ArrowUp;
  return (
    <th
      className={numeric ? 'number' : ''}
      aria-sort={sorted ? (order.descending ? 'descending' : 'ascending') : undefined}
    >
      <button
        type="button"
        onClick={() => useMarking.setState({ order: { by, descending: sorted && !order.descending } })}
      >
        {title}
        {sorted && <Arrow size={12} aria-hidden />}
      </button>
    </th>
  );
}

function Row({
  mark,
  title,
  columns,
  hasClaims,
}: {
  mark: SketchedMark;
  title: string;
  columns: MeasureColumn[];
  hasClaims: boolean;
}) {
  const workspace = useWorkspace();
  const remarks = remarksOf(mark);
  const claims = claimsVerdict(mark);
  return (
    <tr onClick={() => showBrought(workspace, mark.file)}>
      <td>{mark.sketch && <Thumbnail drawing={mark.sketch} />}</td>
      <th scope="row" title={[mark.file, ...remarks].join('\n')}>
        <button type="button">{title}</button>
        <p className="help">{remarks.join(' ')}</p>
      </th>
      <td className={mark.legal ? (mark.partial ? 'partial' : 'good') : 'bad'}>{verdictOf(mark)}</td>
      {columns.map((column) => (
        <td key={column.measure} className="number">
          {column.text(mark)}
        </td>
      ))}
      {hasClaims && <td className={claims === 'differ' ? 'bad' : ''}>{claims}</td>}
    </tr>
  );
}

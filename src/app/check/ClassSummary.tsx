import { tally } from '../../jobs/check/mark-table';
import { Figures } from '../../views/Figures';
import { download, fileStem } from '../download';
import { attempt } from '../notices';
import { useWorkspace } from '../workspace/context';
import { useMarking, useSortedMarks } from './marking';

export default function ClassSummary() {
  const workspace = useWorkspace();
  const marks = useSortedMarks();
  const done = useMarking((marking) => marking.done !== undefined);

  async function save(): Promise<void> {
    const { writeMarksCsv } = await import('../../jobs/check/write-marks');
    download(`${fileStem(workspace.state.work.name)}-marks.csv`, writeMarksCsv(marks));
  }
  function close(): void {
    workspace.checkpoint();
    workspace.change({ answers: undefined, answer: undefined });
    workspace.inspectNow();
  }
  return (
    <>
      <section>
        <h2>The class</h2>
        <Figures figures={tally(marks)} />
      </section>
      <section>
        <h2>Export</h2>
        <div className="buttons">
          <button
            type="button"
            title="Save the table as .csv"
            disabled={!done}
            onClick={() => attempt(save(), 'It could not be exported.')}
          >
            CSV
          </button>
        </div>
      </section>
      <section>
        <button type="button" onClick={close}>
          Close the class
        </button>
      </section>
    </>
  );
}

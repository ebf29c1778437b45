import type { Moment } from '../../app/bench';
import { measureFigures, type CircuitTypes } from '../../jobs/circuit/spec';
import { Figures } from '../../views/Figures';
import { CursorReadings } from './CursorReadings';

export function CircuitInspector(moment: Moment<CircuitTypes>) {
  const measures = moment.result ? measureFigures(moment.result) : [];
  return (
    <>
      {measures.length > 0 && (
        <section aria-label="Measures">
          <h2>Measures</h2>
          <Figures figures={measures} />
        </section>
      )}
      <CursorReadings {...moment} />
    </>
  );
}

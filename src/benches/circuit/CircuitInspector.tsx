import type { Moment } from '../../app/bench';
import { measureFigures, transferFigures } from '../../jobs/circuit/spec';
import type { CircuitTypes } from '../../jobs/circuit/types';
import { Figures } from '../../views/Figures';
import { CursorReadings } from './CursorReadings';
import { Steps } from './Steps';

export function CircuitInspector(moment: Moment<CircuitTypes>) {
  const { result } = moment;
  const measures = result
    ? [
        ...transferFigures(result),
        ...(result.steps ? [] : measureFigures(result.measures, result.measureUnits)),
      ]
    : [];
  return (
    <>
      {result?.steps && <Steps steps={result.steps} units={result.measureUnits} />}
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

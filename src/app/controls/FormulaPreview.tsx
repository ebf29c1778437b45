import type { Colour } from '../../drawing/palette';
import { defaultSteps } from '../../engine/anneal/catalogue';
import { fromFormula } from '../../engine/anneal/schedules';
import { ExpressionError } from '../../engine/expression/expression';
import { indices } from '../../engine/numeric';
import { compileFormula } from '../../jobs/anneal/formula';
import type { OptionValues } from '../../jobs/options';
import { Plot } from '../../views/plot/Plot';

const MOST_STEPS = 2000;

/** The typed schedule before it runs. The acceptance rate is not known yet, so it is taken to fall evenly. */
export default function FormulaPreview({ values, colour }: { values: OptionValues; colour: Colour }) {
  const text = String(values.formula);
  const steps = Math.floor(Number(values.steps)) || defaultSteps('formula');
  let schedule;
  try {
    schedule = fromFormula(compileFormula(text), 1, steps);
  } catch (error) {
    if (error instanceof ExpressionError) return null;
    throw error;
  }
  const x = indices(Math.min(steps, MOST_STEPS)).map((index) => index + 1);
  const y: number[] = [];
  for (const n of x) {
    y.push(
      schedule.temperature({ n, temperature: y.at(-1) ?? 1, acceptance: 1 - (n - 1) / steps, meanChange: 0 }),
    );
  }
  return (
    <div className="formula-preview">
      <Plot
        title={/\ba\b/.test(text) ? 'T / T0 by step, if a falls evenly' : 'T / T0 by step'}
        series={[{ x, y, colour }]}
        x={{ domain: [1, Math.max(2, x.length)] }}
        y={{ log: y.every((value) => value > 0) }}
      />
    </div>
  );
}

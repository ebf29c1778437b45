import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { formatReading } from '../../drawing/waves/scope';
import { chosenStep } from '../../jobs/circuit/scope-view';
import { measureFigures } from '../../jobs/circuit/spec';
import type { CircuitResult } from '../../jobs/circuit/types';
import { Figures } from '../../views/Figures';
import type { AxisSpec } from '../../views/plot/axis';
import { Plot } from '../../views/plot/Plot';

interface Props {
  steps: NonNullable<CircuitResult['steps']>;
  units: CircuitResult['measureUnits'];
}

/** The steps by their values, where one parameter makes them, and otherwise by their numbers. */
function stepAxis(steps: Props['steps']): AxisSpec {
  const pairs = steps.map(({ label }) => /^([^=\s]+)=([^=\s]+)$/.exec(label) ?? []);
  const name = pairs.every((pair) => pair[1] === pairs[0][1]) ? pairs[0].at(1) : undefined;
  const format = (step: number) => (step - 1 in pairs ? (name ? pairs[step - 1][2] : String(step)) : '');
  return { label: name ?? 'step', format };
}

/** Picks the step whose curves are bold, and shows its measures, and one of them over all the steps. */
export function Steps({ steps, units = {} }: Props) {
  const workspace = useWorkspace();
  const view = useWorkspaceState((state) => state.work.view);
  const step = chosenStep(steps, view);
  const names = Object.keys(step.measures).filter((name) =>
    steps.some(({ measures }) => typeof measures[name] === 'number'),
  );
  const measure = names.find((name) => name === view.measure) ?? names.at(0);
  const choice = (label: string, key: string, value: string, choices: [value: string, text: string][]) => (
    <select
      aria-label={label}
      value={value}
      onChange={({ target }) => workspace.setView({ [key]: target.value })}
    >
      {choices.map(([each, text]) => (
        <option key={each} value={each}>
          {text}
        </option>
      ))}
    </select>
  );
  return (
    <section aria-label="Steps" className="steps">
      <h2>Steps</h2>
      {choice(
        'Step shown',
        'step',
        String(step.step),
        steps.map((each) => [String(each.step), `${each.step}. ${each.label}`]),
      )}
      <Figures figures={measureFigures(step.measures, units)} />
      {measure && steps.length > 2 && (
        <>
          {names.length > 1 &&
            choice(
              'Measure plotted',
              'measure',
              measure,
              names.map((name) => [name, name]),
            )}
          <Plot
            title={`${measure} by step`}
            series={[
              {
                x: steps.map((each) => each.step),
                y: steps.map(({ measures }) => measures[measure] ?? NaN),
                colour: 'series0',
                style: 'line-dots',
              },
            ]}
            x={stepAxis(steps)}
            y={{ format: (value) => formatReading(value, units[measure] ?? '', 3) }}
            cursor={step.step}
            onScrub={(at) =>
              workspace.setView({ step: String(Math.max(1, Math.min(steps.length, Math.round(at)))) })
            }
          />
        </>
      )}
    </section>
  );
}

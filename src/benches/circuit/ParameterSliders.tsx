import { RotateCcw } from 'lucide-react';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { formatEngineering } from '../../formats/numbers';
import { parseOverrides, writeOverrides } from '../../jobs/circuit/options';
import type { CircuitModel } from '../../jobs/circuit/types';

const SLIDERS = 12;

/** A slider spans a tenth to ten times the deck's value, or -1 to 1 if that is zero. */
export function ParameterSliders({ model: { parameters } }: { model: CircuitModel }) {
  const workspace = useWorkspace();
  const overrides = parseOverrides(String(useWorkspaceState((state) => state.work.options.param) ?? ''));
  if (parameters.length === 0) return null;

  const shown = parameters.filter(({ name }, at) => at < SLIDERS || Object.hasOwn(overrides, name));

  function set(name: string, value: number | undefined): void {
    workspace.setOptions({ param: writeOverrides({ ...overrides, [name]: value }) });
    workspace.runner.rerun();
  }

  return (
    <section aria-label="Parameters" className="sliders parameters">
      {shown.map(({ name, value: written }) => {
        const overridden = Object.hasOwn(overrides, name);
        const value = overridden ? overrides[name] : written;
        const valueAt = (position: number) =>
          Number((written === 0 ? position : written * 10 ** position).toPrecision(3));
        return (
          <div key={name} className={overridden ? 'overriding' : undefined}>
            <span title={name}>{name}</span>
            <input
              type="range"
              aria-label={name}
              aria-valuetext={formatEngineering(value)}
              min={-1}
              max={1}
              step={0.01}
              value={(written === 0 ? value : Math.log10(value / written)) || 0}
              onChange={({ target }) => set(name, valueAt(target.valueAsNumber))}
            />
            <output>{formatEngineering(value)}</output>
            {overridden && (
              <button
                type="button"
                className="quiet"
                aria-label={`Reset ${name} to the deck’s ${formatEngineering(written)}`}
                title="The slider overrides the deck. Go back to the deck’s value."
                onClick={() => set(name, undefined)}
              >
                <RotateCcw size={13} aria-hidden />
                deck: {formatEngineering(written)}
              </button>
            )}
          </div>
        );
      })}
    </section>
  );
}

import { RotateCcw } from 'lucide-react';
import { useMoment, useWorkspaceState } from '../../app/workspace/context';
import { sigmaOf } from '../../engine/link/spread';
import { formatNumber } from '../../formats/numbers';
import { formatBer, type LinkModel, type LinkTypes } from '../../jobs/link/spec';
import { IconButton } from '../../views/IconButton';
import { useTuning } from './use-tuning';

interface Slider {
  name: keyof LinkTypes['options'];
  label: string;
  /** Least, most and step; of the exponent if the slider is logarithmic. */
  range: [number, number, number];
  unit?: string;
  log?: boolean;
}

const SLIDERS: Slider[] = [
  { name: 'ghz', label: 'Clock', range: [0.2, 6, 0.01], unit: 'GHz' },
  { name: 'stages', label: 'Stages', range: [1, 32, 1] },
  { name: 'wirePs', label: 'Wire', range: [0, 600, 1], unit: 'ps' },
  { name: 'wireSigmaPs', label: 'Wire σ', range: [0, 40, 0.5], unit: 'ps' },
  { name: 'clockSigmaPs', label: 'Clock σ', range: [0, 40, 0.5], unit: 'ps' },
  { name: 'ber', label: 'Target', range: [-15, -1, 1], log: true },
];

export function LinkSliders({ model: { link, targetBer } }: { model: LinkModel }) {
  const tune = useTuning();
  const options = useWorkspaceState((state) => state.work.options);
  const hidden = useWorkspaceState((state) => state.work.hide);
  const result = useMoment()?.result as LinkTypes['result'] | undefined;
  const inUse: Partial<Record<Slider['name'], number>> = {
    ghz: result?.ghz,
    stages: link.stages,
    wirePs: link.wire.mean,
    wireSigmaPs: sigmaOf(link.wire.spread),
    clockSigmaPs: sigmaOf(link.jitter),
    ber: targetBer,
  };
  return (
    <section aria-label="Parameters" className="sliders link-sliders">
      {SLIDERS.filter(({ name }) => !hidden.includes(name)).map(
        ({ name, label, range: [min, max, step], unit = '', log }) => {
          const value = Number(options[name] ?? inUse[name] ?? 0);
          const text = log ? formatBer(value) : `${formatNumber(Number(value.toPrecision(3)))} ${unit}`;
          return (
            <div key={name}>
              <span>{label}</span>
              <input
                type="range"
                aria-label={`${label} slider`}
                aria-valuetext={text}
                {...{ min, max, step }}
                value={(log ? Math.log10(value) : value) || 0}
                onChange={({ target }) => tune({ [name]: Number(log ? `1e${target.value}` : target.value) })}
              />
              <output>{text}</output>
              <IconButton
                label={`Reset the ${label} slider`}
                Icon={RotateCcw}
                disabled={options[name] === undefined}
                onClick={() => tune({ [name]: undefined })}
              />
            </div>
          );
        },
      )}
    </section>
  );
}

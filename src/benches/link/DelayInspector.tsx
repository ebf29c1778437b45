import type { Moment } from '../../app/bench';
import { reciprocal } from '../../engine/link/link';
import { sigmaOf, type Spread } from '../../engine/link/spread';
import type { Quantity } from '../../formats/link/formats';
import { countOf } from '../../formats/numbers';
import type { LinkTypes } from '../../jobs/link/spec';
import { Figures } from '../../views/Figures';

const rounded = (ps: number) => Number(ps.toFixed(1));

/** The delays in use, wherever they came from. */
export function DelayInspector({ model: { link, sampleCounts }, result }: Moment<LinkTypes>) {
  const figure = (label: string, quantity: Quantity, { mean, spread }: { mean?: number; spread: Spread }) => {
    const count = sampleCounts[quantity];
    return {
      label: count ? `${label} (file)` : label,
      value: `${mean === undefined ? '' : rounded(mean)} ± ${rounded(sigmaOf(spread))} ps`,
      help: count ? `From ${countOf(count, 'sample')}.` : undefined,
    };
  };
  return (
    <section>
      <h2>Mean and sigma</h2>
      <Figures
        figures={[
          figure('Wire', 'wire', link.wire),
          figure('Clock to Q', 'prop', link.prop),
          ...(link.element === 'latch' ? [figure('D to Q', 'data', link.data)] : []),
          figure('Setup', 'setup', link.setup),
          figure('Period', 'clock', { mean: result && reciprocal(result.ghz), spread: link.jitter }),
        ]}
      />
    </section>
  );
}

import { styleSamples } from '../../drawing/waves/layers';
import type { Scope } from '../../drawing/waves/scope';
import { css } from '../../views/theme';

/** Says what each line style stands for, and that a raw file is not drawn if it is not. */
export function StyleKey({ scope, hasRaw }: { scope: Scope; hasRaw: boolean }) {
  const samples = styleSamples(scope, scope.layout.range);
  const unseen = hasRaw && !samples.some(({ meaning }) => meaning === 'raw file');
  return (
    <section className="style-key" aria-label="Line styles">
      {samples.map(({ meaning, stroke = 'ink', width, dashed }) => (
        <span
          key={meaning}
          className={dashed ? 'legend dashed' : 'legend'}
          style={{ '--colour': css(stroke), '--width': `${Math.round(width ?? 1)}px` } as object}
        >
          {meaning}
        </span>
      ))}
      {unseen && <output>The raw file has none of the traces in view.</output>}
    </section>
  );
}

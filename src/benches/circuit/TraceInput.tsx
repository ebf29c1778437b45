import { useState } from 'react';
import { traceValues } from '../../drawing/waves/traces';
import type { Waves } from '../../engine/circuit/waves';
import { ExpressionError } from '../../engine/expression/expression';
import type { CircuitModel } from '../../jobs/circuit/types';
import { withTraces } from './panes';
import { useScopeView } from './use-scope';

/** Adds a signal, or arithmetic on signals. */
export function TraceInput({ model, waves }: { model: CircuitModel; waves: Waves | undefined }) {
  const { panes, setPanes, analysis } = useScopeView(model);
  const [text, setText] = useState('');
  const [refused, setRefused] = useState<{ model: CircuitModel; message: string }>();
  // It was said of that deck's signals.
  const fault = refused?.model === model ? refused.message : '';

  function add(): void {
    const trace = text.trim().toLowerCase();
    try {
      if (waves) traceValues(trace, waves);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      return setRefused({ model, message: error.message });
    }
    setPanes(withTraces(panes, [trace], analysis.type !== 'tran'));
    setText('');
  }

  return (
    <div className="trace-input">
      <input
        type="text"
        aria-label="Add a trace"
        aria-invalid={fault !== ''}
        placeholder={analysis.type === 'ac' ? 'Add a trace: db(v(out) / v(in))' : 'Add a trace: v(a) - v(b)'}
        spellCheck={false}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setRefused(undefined);
        }}
        onKeyDown={({ key }) => key === 'Enter' && text.trim() !== '' && add()}
      />
      {fault && (
        <p className="callout error" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}

import type { Diagnostic } from '../formats/diagnostic';
import type { JobSpec, JobTypes } from './job';
import { flagOf } from './options';

export interface JsonWarning {
  file: string | null;
  line: number | null;
  message: string;
}

export function jsonWarning({ file, line, option, message, fix }: Diagnostic): JsonWarning {
  const text = [option && `${flagOf(option)}:`, message, fix].filter(Boolean).join(' ');
  return { file: file ?? null, line: line ?? null, message: text };
}

/** What to heed in a result. Unless its job says otherwise, those are the faults that leave it legal. */
export function warningsOf<T extends JobTypes>(spec: JobSpec<T>, result: T['result']): Diagnostic[] {
  const warnings =
    spec.warnings?.(result) ?? (result.legal ? spec.faults(result).map((message) => ({ message })) : []);
  return warnings.map((warning) => ({ ...warning, severity: 'warning' }));
}

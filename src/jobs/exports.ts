/** Which of a job's exports an input has. */
import type { Export, JobSpec, JobTypes } from './job';
import type { OptionValues } from './options';

/** Those that get a button. */
export function usualExports<T extends JobTypes>({ exports }: JobSpec<T>, model: T['model']): Export<T>[] {
  return exports.filter((each) => each.suits?.(model) !== false && each.refusal?.(model) === undefined);
}

export function endingsOf<T extends JobTypes>({ exports }: JobSpec<T>): string[] {
  return [...new Set(exports.flatMap(({ extension, aliases = [] }) => [extension, ...aliases]))];
}

/** The export that an ending asks for. It has a `refusal` only if all with that ending have. */
export function exportFor<T extends JobTypes>(
  spec: JobSpec<T>,
  ending: string,
  model: T['model'],
): Export<T> | undefined {
  const possible = spec.exports.filter((each) => each.refusal?.(model) === undefined);
  return [...usualExports(spec, model), ...possible, ...spec.exports].find(
    ({ extension, aliases }) => extension === ending || aliases?.includes(ending),
  );
}

/** An export's content, which may be more than one string can hold. */
export function piecesOf<T extends JobTypes>(
  writer: Export<T>,
  model: T['model'],
  result: T['result'],
  view: OptionValues = {},
): Iterable<string | Uint8Array<ArrayBuffer>> {
  return writer.pieces?.(model, result, view) ?? [writer.write(model, result, view)];
}

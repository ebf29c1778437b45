import { InputError, Report } from '../diagnostic';

/** What `read` gives, if it finds no error. Only then do its warnings go to `report`. */
export function trial<T>(read: (own: Report) => T, report?: Report): T | undefined {
  const own = new Report();
  try {
    const value = read(own);
    own.stopIfFailed();
    for (const warning of own.diagnostics) report?.warn(warning, warning.message, warning.fix);
    return value;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

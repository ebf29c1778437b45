import type { Place } from './source';

export interface Diagnostic extends Partial<Place> {
  severity: 'error' | 'warning';
  /** What was found, and what was expected instead. */
  message: string;
  /** How to mend it. */
  fix?: string;
  /** The option at fault, when it is not a file. */
  option?: string;
  /** Options that get round the fault, which the page offers as a button. */
  remedy?: { label: string; options: Record<string, boolean | undefined> };
}

export type Origin = Partial<Place> & Pick<Diagnostic, 'option' | 'remedy'>;

/** Ends the reading of an input that cannot be used. The reasons are in the `Report` that threw it. */
export class InputError extends Error {}

const MAX_ERRORS = 20;
const MAX_WARNINGS = 100;

/** Collects what is wrong with an input, so that one pass finds several faults. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  private errors = 0;
  private warnings = 0;

  /** `most` replaces the usual limits on errors and warnings, where each of them is needed. */
  constructor(private readonly most?: number) {}

  get failed(): boolean {
    return this.errors > 0;
  }

  warn(origin: Origin, message: string, fix?: string): void {
    const most = this.most ?? MAX_WARNINGS;
    if (++this.warnings <= most) this.add('warning', origin, message, fix);
    else if (this.warnings === most + 1) this.add('warning', {}, 'Further warnings are not listed.');
  }

  /** Reading goes on, unless there are so many errors that the rest would be noise. */
  error(origin: Origin, message: string, fix?: string): void {
    this.add('error', origin, message, fix);
    if (++this.errors >= (this.most ?? MAX_ERRORS)) this.stopIfFailed();
  }

  /** An error after which reading cannot go on. */
  fail(origin: Origin, message: string, fix?: string): never {
    this.error(origin, message, fix);
    throw new InputError(message);
  }

  stopIfFailed(): void {
    const first = this.diagnostics.find(({ severity }) => severity === 'error');
    if (first) throw new InputError(formatDiagnostic(first));
  }

  /** Gives up, for the errors already reported. */
  stop(): never {
    this.stopIfFailed();
    throw new Error('Reading stopped without an error to show for it.');
  }

  /** The value of `read`, or nothing if it gave up on the input. */
  async attempt<T>(read: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await read();
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private add(severity: Diagnostic['severity'], origin: Origin, message: string, fix?: string): void {
    const { file, line, column, length, option, remedy } = origin;
    this.diagnostics.push({
      severity,
      file,
      line,
      column,
      length,
      option,
      message,
      fix,
      ...(remedy && { remedy }),
    });
  }
}

/** `file:line:column`, as far as they are known. */
export function formatPlace({ file, line, column }: Partial<Place>): string {
  return [file, line, line && column].filter(Boolean).join(':');
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, message, fix } = diagnostic;
  return [formatPlace(diagnostic), severity, fix ? `${message} ${fix}` : message].filter(Boolean).join(': ');
}

import { formatDiagnostic, Report, type Diagnostic } from '../formats/diagnostic';
import { flagOf } from '../jobs/options';
import { jsonWarning, type JsonWarning } from '../jobs/warnings';

/** What a command says on standard error, kept for the `warnings` of its JSON. */
export class Messages {
  readonly warnings: JsonWarning[] = [];

  say(diagnostics: Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      const { option } = diagnostic;
      console.error(formatDiagnostic(option ? { ...diagnostic, file: flagOf(option) } : diagnostic));
    }
    this.keep(diagnostics);
  }

  /** For the JSON alone. */
  keep(diagnostics: Diagnostic[]): void {
    this.warnings.push(...diagnostics.map(jsonWarning));
  }

  /** Says all that `work` reports. Gives its value, or nothing after an error. */
  async attempt<T>(work: (report: Report) => T | Promise<T>): Promise<T | undefined> {
    const report = new Report();
    const value = await report.attempt(() => work(report));
    this.say(report.diagnostics);
    return report.failed ? undefined : value;
  }
}

import { formatPlace, type Diagnostic } from '../../formats/diagnostic';
import { baseName } from '../../formats/source';
import { useWorkspace } from '../workspace/context';

export function DiagnosticList({ diagnostics }: { diagnostics: Diagnostic[] }) {
  if (diagnostics.length === 0) return null;
  return (
    <ul className="diagnostics" aria-label="Problems">
      {diagnostics.map((diagnostic, index) => (
        <li key={index}>
          <DiagnosticLink diagnostic={diagnostic} />
        </li>
      ))}
    </ul>
  );
}

/** Leads to the line or the option at fault. */
export function DiagnosticLink({ diagnostic }: { diagnostic: Diagnostic }) {
  const workspace = useWorkspace();
  const { severity, file, option, message, fix } = diagnostic;
  const field = workspace.fields.find(({ name }) => name === option);
  const place = field?.label ?? formatPlace({ ...diagnostic, file: file && baseName(file) });
  const go = () =>
    workspace.set(file ? { tab: 'Files', reveal: { ...diagnostic, file } } : { tab: 'Options' });
  return (
    <button type="button" className={`diagnostic ${severity}`} onClick={go}>
      <b>{place || (severity === 'error' ? 'Error' : 'Warning')}</b> {message} {fix}
    </button>
  );
}

/** Small designs as text, and the job run on them. */
import { formatDiagnostic, Report } from '../../formats/diagnostic';
import type { SourceFile } from '../../formats/source';
import { parseOptions, type OptionValues } from '../options';
import { prepareJob } from '../prepare';
import { examine } from './examine';
import { macroJob } from './job';
import type { MacroResult } from './result';

export const filesOf = (texts: Record<string, string>): SourceFile[] =>
  Object.entries(texts).map(([name, text]) => ({ name, text }));

export const master = (name: string, kind: string, size: string, more = '') =>
  `MACRO ${name}\nCLASS ${kind} ; SIZE ${size} ; ${more}\nPIN a PORT LAYER m1 ; RECT 0 0 0.2 0.2 ; END END a\nEND ${name}\n`;

export const LEF = [
  'SITE unit\nCLASS CORE ; SIZE 1 BY 4 ;\nEND unit\n',
  master('inv', 'CORE', '3 BY 4', 'SYMMETRY X Y ;'),
  master('tall', 'CORE', '3 BY 8', 'SYMMETRY X Y ;'),
  master('fill', 'CORE SPACER', '1 BY 4'),
  master('tap', 'CORE WELLTAP', '1 BY 4'),
  master('ram', 'BLOCK', '20 BY 12', 'SYMMETRY X Y R90 ;'),
  master('ell', 'BLOCK', '20 BY 12', 'OBS LAYER OVERLAP ; POLYGON 0 0 20 0 20 4 10 4 10 12 0 12 ; END'),
  master('io', 'PAD INOUT', '8 BY 8'),
  master('bump', 'COVER BUMP', '8 BY 8'),
  master('seal', 'RING', '100 BY 100'),
].join('');

const ROWS = Array.from(
  { length: 15 },
  (_, at) => `ROW r${at} unit 200 ${200 + 40 * at} ${at % 2 ? 'FS' : 'N'} DO 60 BY 1 STEP 10 0 ;`,
).join('\n');

/** A die of 1000 × 1000 in tenths of a micron, with rows of sites 10 × 40 from 200 to 800. */
export function defOf(components: string[], more = '', rows = ROWS): string {
  const entries = components.map((each) => `- ${each} ;\n`).join('');
  return `DESIGN t ;\nUNITS DISTANCE MICRONS 10 ;\nDIEAREA ( 0 0 ) ( 1000 1000 ) ;\n${rows}
COMPONENTS ${components.length} ;\n${entries}END COMPONENTS\n${more}\nEND DESIGN\n`;
}

const coreRow = (y: number, orientation: string) =>
  `CoreRow Horizontal\n Coordinate : ${y}\n Height : 4\n Sitewidth : 1\n Siteorient : ${orientation}\n SubrowOrigin : 0 NumSites : 12\nEnd\n`;

/** Two cells and a pad, on two rows of 12 sites. */
export const BOOKSHELF = {
  't.aux': 'RowBasedPlacement : t.nodes t.nets t.pl t.scl\n',
  't.nodes': 'UCLA nodes 1.0\nu 3 4\nv 3 4\np 1 1 terminal\n',
  't.nets': 'UCLA nets 1.0\nNetDegree : 2 n0\nu B\nv B\nNetDegree : 2 n1\nv B\np B\n',
  't.pl': 'UCLA pl 1.0\nu 0 0 : N\nv 1 0 : N\np -2 0 : N /FIXED\n',
  't.scl': `UCLA scl 1.0\nNumRows : 2\n${coreRow(0, 'N')}${coreRow(4, 'FS')}`,
};

export function examined(files: SourceFile[], options: OptionValues = {}) {
  const report = new Report();
  const examiner = examine(files, parseOptions(macroJob.options, options, report), report);
  return {
    given: examiner.given?.result,
    design: examiner.given?.model.design,
    judge: (name: string, text: string) => examiner.judge({ name, text }, new Report()).result,
    messages: report.diagnostics.map(formatDiagnostic),
  };
}

export async function run(files: SourceFile[], options: OptionValues = {}) {
  const input = { files, options: { moves: 8000, ...options } };
  const { prepared, diagnostics, runnable } = await prepareJob(macroJob, input);
  const messages = diagnostics.map(formatDiagnostic);
  if (!prepared || !runnable) return { messages };
  const work = prepared.start();
  while (!work.status.done) work.advance(Infinity);
  const { result } = work.outcome();
  const written = (wanted: string) =>
    macroJob.exports.find(({ extension }) => extension === wanted)?.write(prepared.model, result, {});
  return { messages, result, written, design: prepared.model.design };
}

export const faultsOf = ({ violations }: MacroResult) =>
  violations.map(({ kind, names }) => [kind, ...names].join(' '));

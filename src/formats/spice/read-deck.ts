/** A SPICE deck and the files it includes, as one flat circuit. docs/spice-decks.md lists what is read. */
import type { Circuit } from '../../engine/circuit/circuit';
import type { Measure } from '../../engine/circuit/measure';
import type { Report } from '../diagnostic';
import type { SourceFile } from '../source';
import { outline } from './blocks';
import { readRequests, readSettings, runnable } from './commands';
import { expand } from './expand';
import { chooseDeck } from './files';
import { expandIncludes } from './includes';
import { Instance, Netlist } from './netlist';
import { Notices } from './notices';
import { Parameters } from './parameters';
import type { Places } from './places';
import type { Output } from './read-output';
import { applyOverrides, defineStepped, evaluateAll, type Adjustable } from './top-parameters';

export interface Deck {
  circuit: Circuit;
  file: string;
  /** `places.at(i)` is where element i is declared. */
  places: Places;
  /** The top level's parameters that are plain numbers, with their values as written. */
  parameters: Adjustable[];
  outputs: Output[];
  measures: Measure[];
}

const ROOM_TEMPERATURE = 27;
const LOOKS_LIKE_STATEMENT =
  /^(\.(?!title)[a-z]+\b|[rclvi]\w*\s+\w+\s+\w+\s+(dc\s|ac\s|pulse|pwl|sin|[-.]?\d))/i;

/** `overrides` replaces the values of `parameters`. Throws through the report. */
export function readDeck(files: SourceFile[], overrides: Record<string, number>, report: Report): Deck {
  const notices = new Notices();
  try {
    return read(chooseDeck(files, report), files, overrides, notices, report);
  } finally {
    notices.flush(report);
  }
}

function read(
  deck: SourceFile,
  files: SourceFile[],
  overrides: Record<string, number>,
  notices: Notices,
  report: Report,
): Deck {
  const file = deck.name;
  const circuit = emptyCircuit(readTitle(deck, report));
  const parts = outline(expandIncludes(deck, files, report), notices, report);
  const { definitions } = parts.top;
  defineStepped(parts, notices, report);
  const values = new Parameters(definitions);
  const parameters = applyOverrides(definitions, values, overrides, report);
  const top = new Instance(new Netlist(circuit, parts.globals, {}, notices), parts.top, values);
  const commands = readSettings(runnable(parts.commands, notices), top, report);
  report.stopIfFailed();

  if (!values.has('temper')) values.values.set('temper', circuit.settings.temp ?? ROOM_TEMPERATURE);
  const unused = evaluateAll(definitions, values);
  expand(top, report);
  if (circuit.elements.length === 0) {
    const fix =
      parts.top.subcircuits.size > 0
        ? 'Add sources and an X line that uses its subcircuit.'
        : 'Add some below the title line.';
    report.fail({ file }, 'The deck has no elements.', fix);
  }
  const requests = readRequests(commands, top, report);
  report.stopIfFailed();

  if (unused) report.warn(unused.place, `An unused parameter has no value. ${unused.message}`, unused.fix);
  if (circuit.analyses.length === 0) {
    circuit.analyses.push({ type: 'op' });
    report.warn(
      { file },
      'The deck asks for no analysis, so its operating point is found.',
      'Add ".tran", ".dc", ".ac" or ".op".',
    );
  }
  return { circuit, file, places: top.netlist.places, parameters, ...requests };
}

function readTitle({ name, text }: SourceFile, report: Report): string {
  const title = text.split('\n', 1)[0].trim();
  if (LOOKS_LIKE_STATEMENT.test(title)) {
    const place = { file: name, line: 1, column: 1, length: title.length };
    report.warn(
      place,
      'The first line is the title, though it looks like part of the circuit.',
      'If it is, put a title above it.',
    );
  }
  return title.replace(/^(\*+|\.title\b)\s*/i, '');
}

function emptyCircuit(title: string): Circuit {
  const scopes = [{ path: '', subcircuit: '', parent: -1 }];
  return { title, nodes: ['0'], elements: [], scopes, analyses: [], settings: {}, initial: [], guesses: [] };
}

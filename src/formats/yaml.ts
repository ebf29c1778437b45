/** YAML (https://yaml.org/spec/1.2.2/) checked against a schema, with faults at their line and column. */
import { isMap, isNode, isScalar, parseDocument, visit, type Document } from 'yaml';
import type * as z from 'zod/mini';
import type { Report } from './diagnostic';
import { expectation } from './expectation';
import type { JsonDocument } from './json';
import { locator, type Locate } from './locate';
import type { Place, SourceFile } from './source';
import { didYouMean, quote } from './wording';

type Path = (string | number)[];

const SYNTAX_FIX =
  'Check the indentation. Write a text that holds ": " or "#" on lines of its own, after "|".';

const BACKSLASH_FIX = 'Between double quotes a backslash is an escape. Use single quotes.';
export const COMMA_FIX = 'Between braces a comma ends a value. Put a text that has one in quotes.';

/** Throws through the report. */
export function readYaml<T>(file: SourceFile, schema: z.ZodMiniType<T>, report: Report): JsonDocument<T> {
  const locate = locator(file);
  const document = parseDocument(file.text, { prettyErrors: false, logLevel: 'error' });
  // Later syntax errors only echo the first.
  for (const { pos, message } of document.errors) {
    const place = locate(pos[0], pos[1] - pos[0]);
    report.fail(place, `This is not valid YAML: ${message}.`, fixFor(file, place));
  }
  refuseMangledTexts(document, locate, file, report);

  const placeOf = (...path: Path): Place => {
    const range = rangeAt(document, path);
    if (range) return locate(range[0], range[1] - range[0]);
    return path.length > 0 ? placeOf(...path.slice(0, -1)) : { file: file.name };
  };
  const value = valueOf(document, file, report);
  const result = schema.safeParse(value, { error: expected, reportInput: true });
  if (result.success) return { value: result.data, placeOf };
  for (const issue of result.error.issues) {
    const path = issue.path.filter((key) => typeof key !== 'symbol');
    if (issue.code === 'unrecognized_keys') {
      const known = issue.message.split(', ');
      for (const key of issue.keys) {
        const usual = didYouMean(key, known) ?? `The fields here are ${issue.message}.`;
        const fix = issue.input?.[key] === null ? COMMA_FIX : usual;
        report.error(placeOf(...path, key), `There is no field ${quote(key)} here.`, fix);
      }
    } else {
      const field = path.findLast((key) => typeof key === 'string');
      const message = `expected ${issue.message}, found ${describe(issue.input)}.`;
      report.error(placeOf(...path), `${field ? `For ${quote(field)}` : 'In this file'}: ${message}`);
    }
  }
  return report.stop();
}

function fixFor({ text }: SourceFile, { line = 1 }: Place): string {
  const written = text.split('\n')[line - 1] ?? '';
  if (/^\s*```/.test(text)) return 'Remove the lines of backquotes round it.';
  if (/^ *\u00a0|:\u00a0/m.test(text)) return 'It has no-break spaces. Replace them with plain ones.';
  if (/".*\\/.test(written)) return BACKSLASH_FIX;
  return /: +(\[\[|\{\{|[`*])/.test(written)
    ? 'A text that begins with this sign goes on lines of its own, after "|".'
    : SYNTAX_FIX;
}

/** These are valid YAML, but never what was meant: TeX between double quotes, and "#1" taken for a comment. */
function refuseMangledTexts(document: Document, locate: Locate, file: SourceFile, report: Report): void {
  visit(document, {
    Scalar(_, { type, range }) {
      const [start = 0, end = 0] = range ?? [];
      if (type === 'QUOTE_DOUBLE' && /\$[^$]*(?<!\\)\\[a-z]/i.test(file.text.slice(start, end)))
        report.error(
          locate(start, end - start),
          'These double quotes would garble the mathematics.',
          BACKSLASH_FIX,
        );
      if (type === 'PLAIN' && /^ #\w/.test(file.text.slice(end, end + 3)))
        report.error(
          locate(end + 1, 1),
          'This "#" begins a comment, and would cut the text short.',
          'Put the text in quotes, or a space after the "#".',
        );
    },
  });
  report.stopIfFailed();
}

/** For a field that is not known, the list of those that are. */
function expected(issue: z.core.$ZodRawIssue): string {
  if (issue.code === 'unrecognized_keys')
    return Object.keys((issue.inst as z.ZodMiniObject).shape).join(', ');
  const wantsFields = issue.code === 'invalid_type' && ['object', 'record'].includes(issue.expected);
  return wantsFields ? 'fields, as "name: value"' : expectation(issue);
}

/** The parser refuses aliases that lead nowhere, or that multiply without bound. */
function valueOf(document: Document, file: SourceFile, report: Report): unknown {
  try {
    return document.toJS();
  } catch (error) {
    return report.fail(
      { file: file.name },
      `This is not valid YAML: ${(error as Error).message}.`,
      SYNTAX_FIX,
    );
  }
}

/** Of a field's name, or of a list's item. */
function rangeAt(document: Document, path: Path): number[] | null | undefined {
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
    : document.getIn(path, true);
  return isNode(node) ? node.range : undefined;
}

function describe(value: unknown): string {
  if (value === undefined || value === null) return 'nothing';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'fields';
  return typeof value === 'string' ? `the text ${quote(value)}` : JSON.stringify(value);
}

/** YAML (https://yaml.org/spec/1.2.2/) checked against a schema, with faults at their line and column. */
import { isMap, isNode, isScalar, parseDocument, type Document } from 'yaml';
import type * as z from 'zod/mini';
import type { Report } from './diagnostic';
import { expectation } from './expectation';
import type { JsonDocument } from './json';
import { locator } from './locate';
import type { Place, SourceFile } from './source';
import { didYouMean, quote } from './wording';

type Path = (string | number)[];

const SYNTAX_FIX =
  'Check the indentation. Write a text that holds ": " or "#" on lines of its own, after "|".';

/** Throws through the report. */
export function readYaml<T>(file: SourceFile, schema: z.ZodMiniType<T>, report: Report): JsonDocument<T> {
  const locate = locator(file);
  const document = parseDocument(file.text, { prettyErrors: false, logLevel: 'error' });
  // Later syntax errors only echo the first.
  for (const { pos, message } of document.errors)
    report.fail(locate(pos[0], pos[1] - pos[0]), `This is not valid YAML: ${message}.`, fixFor(file));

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
        const fix = didYouMean(key, known) ?? `The fields here are ${issue.message}.`;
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

/** What a copy from a web page brings along is hard to see. */
function fixFor({ text }: SourceFile): string {
  if (/^\s*```/.test(text)) return 'Remove the lines of backquotes round it.';
  return /^ *\u00a0|:\u00a0/m.test(text)
    ? 'It has no-break spaces. Replace them with plain ones.'
    : SYNTAX_FIX;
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

/** JSON checked against a schema, with faults at their line and column. Comments and trailing commas pass. */
import {
  createScanner,
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import type * as z from 'zod/mini';
import type { Report } from './diagnostic';
import { expectation } from './expectation';
import { locator, type Locate } from './locate';
import type { Place, SourceFile } from './source';
import { quote } from './wording';

export const MAX_JSON_DEPTH = 100;

type Path = (string | number)[];

export interface JsonDocument<T> {
  value: T;
  /** Where the value at `path` stands, or the nearest one around it. */
  placeOf: (...path: Path) => Place;
}

/** `example` is a small good document, offered as the fix. Throws through the report. */
export function readJson<T>(
  file: SourceFile,
  schema: z.ZodMiniType<T>,
  example: string,
  report: Report,
): JsonDocument<T> {
  const locate = locator(file);
  const root = parse(file, locate, report);
  const placeOf = (...path: Path): Place => {
    const node = findNodeAtLocation(root, path);
    return node ? locate(node.offset, node.length) : placeOf(...path.slice(0, -1));
  };
  const result = schema.safeParse(getNodeValue(root), { error: expectation });
  if (result.success) return { value: result.data, placeOf };
  for (const issue of result.error.issues) {
    const path = issue.path.filter((key) => typeof key !== 'symbol');
    const node = findNodeAtLocation(root, path);
    const message = `In ${describePath(path)}: expected ${issue.message}, found ${describeNode(node)}.`;
    report.error(placeOf(...path), message, `Follow this form: ${example}`);
  }
  return report.stop();
}

function parse(file: SourceFile, locate: Locate, report: Report): Node {
  const tooDeepAt = findExcessDepth(file.text);
  if (tooDeepAt !== undefined) {
    report.fail(locate(tooDeepAt, 1), `The JSON nests more than ${MAX_JSON_DEPTH} deep.`, 'Flatten it.');
  }
  const errors: ParseError[] = [];
  const root = parseTree(file.text, errors, { allowTrailingComma: true });
  if (root && errors.length === 0) return root;
  // Later syntax errors only echo the first.
  const [{ error, offset, length }] = errors;
  const cause = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  const found = length > 0 ? quote(file.text.slice(offset, offset + length)) : 'the end of the file';
  const message = `This is not valid JSON: ${cause.toLowerCase()}, at ${found}.`;
  return report.fail(locate(offset, length), message, 'Check the commas, brackets and double quotes here.');
}

/** The parser recurses, so depth is checked before it runs. */
function findExcessDepth(text: string): number | undefined {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const first = text.charAt(scanner.getTokenOffset());
    if (first === '[' || first === '{') closers.push(first === '[' ? ']' : '}');
    else if (first === closers.at(-1)) closers.pop();
    if (closers.length > MAX_JSON_DEPTH) return scanner.getTokenOffset();
  }
  return undefined;
}

function describePath(path: Path): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  return steps.join('').replace(/^\./, '') || 'the document';
}

function describeNode(node: Node | undefined): string {
  if (!node) return 'nothing';
  if (node.children) return `an ${node.type}`;
  return node.type === 'string' ? `the text ${quote(String(node.value))}` : String(node.value);
}

/** `.flp` of the 3D-ICE thermal simulator (EPFL), in micrometres: https://github.com/esl-epfl/3d-ice */
import { parseNumber } from '../decimal';
import { Fault, readEach, requirePositive, unexpected } from '../fault';
import { locator, type Token } from '../locate';
import { quote, quoteAll } from '../wording';
import { addWithinLimit, planContents, type Reader, type SizedPosition } from './contents';

const USAGE =
  'Write an element as: NAME : position X, Y ; dimension W, H ; or as: NAME : rectangle (X, Y, W, H) ;';
/** A comment, a name with its colon, or a statement. */
const PIECE = /(?<name>[^\s:;]+)\s*:|(?<keyword>[^\s:;(]+)(?<rest>[^:;]*)(?<end>;?)/g;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
const FIELDS: Partial<Record<string, string[]>> = {
  position: ['x', 'y'],
  dimension: ['the width', 'the height'],
  rectangle: ['x', 'y', 'the width', 'the height'],
};

interface Element {
  name: Token;
  /** Each as x, y, width and height. */
  rectangles: number[][];
  position?: number[];
  dimension?: number[];
}

export const read3dIce: Reader = (file, report) => {
  const locate = locator(file);
  const elements: Element[] = [];
  const unused = new Map<string, Token>();
  const text = file.text.replace(COMMENT, (comment) => ' '.repeat(comment.length));
  readEach(text.matchAll(PIECE), report, ({ groups: { name, keyword, rest, end } = {}, index }) => {
    const word = { text: name ?? keyword, place: locate(index, (name ?? keyword).length) };
    if (name) return addWithinLimit(elements, { name: word, rectangles: [] }, report);
    const [element, kind] = [elements.at(-1), keyword.toLowerCase()];
    if (!element) throw unexpected(word, 'a name and a colon', USAGE);
    if (!end)
      throw new Fault(word.place, `The ${quote(keyword)} statement has no semicolon.`, 'End it with one.');
    const fields = FIELDS[kind];
    if (!fields) return void unused.set(kind, unused.get(kind) ?? word);
    const values = readFields({ ...word, text: rest.trim() }, fields);
    if (kind === 'position' || kind === 'dimension') element[kind] = values;
    else element.rectangles.push(values);
  });
  report.stopIfFailed();

  const positions: SizedPosition[] = [];
  readEach(elements, report, ({ name, rectangles, position, dimension }) => {
    if (position && dimension) rectangles.push([...position, ...dimension]);
    else if (rectangles.length === 0 || position || dimension)
      throw new Fault(name.place, `${quote(name.text)} lacks its position or its dimension.`, USAGE);
    rectangles.forEach(([x, y, width, height], index) => {
      const part = rectangles.length > 1 ? { ...name, text: `${name.text}.${index + 1}` } : name;
      positions.push({ name: part, x, y, size: { width, height } });
    });
  });
  const split = elements.filter(({ rectangles }) => rectangles.length > 1).map(({ name }) => name);
  if (split.length > 0) {
    const message = `Each rectangle of ${quoteAll(split.map((name) => name.text))} is a block of its own, such as ${quote(`${split[0].text}.1`)}.`;
    report.warn(split[0].place, message, 'A search may move them apart: pin them to keep the shape.');
  }
  const [first] = unused.values();
  if (first)
    report.warn(
      first.place,
      `Statements that give no shape are not used, nor exported: ${quoteAll([...unused.keys()])}.`,
    );
  return { ...planContents(positions), unit: 1e-6 };
};

function readFields(statement: Token, fields: string[]): number[] {
  const words = statement.text.match(/[^\s(),]+/g) ?? [];
  if (words.length !== fields.length) throw unexpected(statement, `${fields.length} numbers`, USAGE);
  return words.map((text, index) => {
    const [token, what, value] = [{ ...statement, text }, fields[index], parseNumber(text)];
    if (value === undefined) throw unexpected(token, `a finite number for ${what}`, USAGE);
    return what.startsWith('the') ? requirePositive(value, token, what) : value;
  });
}

/**
 * Hong's three lists: `S = a b c; L = 1 0; T = 0 10`. For each block but the first, L has 0 if it enters from the top
 * and 1 if from the right, and T has a 1 for each room that it covers beyond the first, and then a 0.
 */
import { columnsOf, FROM_THE_TOP } from '../../../engine/floorplan/packing/corner-block-list';
import { coveredRooms } from '../../../engine/floorplan/packing/corner-rooms';
import { countOf } from '../../numbers';
import { quote } from '../../wording';
import type { CodeReader } from './code-reader';
import type { Notation } from './notation';
import { lettersOf, type Token } from './tokens';

const EXAMPLE = 'S = a b c; L = 1 0; T = 0 10';
const FORM = `Write the three lists as in "${EXAMPLE}".`;
const LISTS = ['S', 'L', 'T'];

/** The entries of L and of T, for each block but the first. */
export function listEntries(data: Int32Array): { l: string; t: string }[] {
  const [, side] = columnsOf(data);
  return coveredRooms(data)
    .map((rooms, at) => ({ l: side[at] === FROM_THE_TOP ? '0' : '1', t: '0'.padStart(rooms.length, '1') }))
    .slice(1);
}

export const cornerBlockListNotation: Notation = {
  noun: 'corner block list',
  example: EXAMPLE,
  reserved: [],
  read: readList,
  write(data, word) {
    const entries = listEntries(data);
    const lists = [
      Array.from(columnsOf(data)[0], word),
      entries.map(({ l }) => l),
      entries.map(({ t }) => t),
    ];
    return lists.map((list, at) => [LISTS[at], '=', ...list].join(' ')).join('; ');
  },
};

function readList(reader: CodeReader): Int32Array<ArrayBuffer> {
  const [names, ...lists] = threeLists(reader);
  const blocks = reader.blocks(names, 'S');
  const [sides, junctions] = lists.map((list) => list.flatMap(lettersOf));
  for (const digit of [...sides, ...junctions])
    if (!/^[01]$/.test(digit.text) || digit.turned || digit.sides)
      reader.fail(digit, 'L and T hold only the digits 0 and 1.', FORM);
  const needed = blocks.length - 1;
  const each = `one for each block but the first, which makes ${needed}`;
  if (sides.length !== needed)
    reader.fail(
      sides[needed] ?? sides.at(-1) ?? reader.end,
      `L has ${countOf(sides.length, 'digit')}.`,
      `It needs ${each}.`,
    );
  const zeros = junctions.filter(({ text }) => text === '0');
  if (zeros.length !== needed)
    reader.fail(zeros[needed] ?? reader.end, `T has ${countOf(zeros.length, 'zero')}.`, `It needs ${each}.`);
  const last = junctions.at(-1);
  if (last?.text === '1') reader.fail(last, 'T ends in a 1.', 'Each block’s entry is some 1s and then a 0.');

  const data = new Int32Array(3 * blocks.length);
  const [order, side, cover] = columnsOf(data);
  order.set(blocks);
  sides.forEach(({ text }, at) => (side[at + 1] = text === '0' ? FROM_THE_TOP : 0));
  let entry = 1;
  for (const { text } of junctions) {
    if (text === '1') cover[entry]++;
    else entry++;
  }
  coveredRooms(data).forEach(({ length }, at) => {
    if (at === 0 || cover[at] < length) return;
    const edge = side[at] === FROM_THE_TOP ? 'top' : 'right side';
    reader.fail(
      junctions[junctions.indexOf(zeros[at - 1]) - 1],
      `${quote(names[at].text)} is to cover ${cover[at] + 1} blocks, but the ${edge} has only ${length} when it enters.`,
      `Its entry in T can be at most ${'0'.padStart(length, '1')}.`,
    );
  });
  return data;
}

/** Parted by their labels; without labels, by semicolons, or else by commas. */
function threeLists(reader: CodeReader): Token[][] {
  const { tokens } = reader;
  const isLabelled = tokens.some(({ kind }) => kind === 'label');
  const isSign = (token: Token, sign: string) => token.kind === 'sign' && token.text === sign;
  const separator = tokens.some((token) => isSign(token, ';')) ? ';' : ',';
  const lists: Token[][] = isLabelled ? [] : [[]];
  for (const token of tokens) {
    const due = LISTS.at(lists.length);
    if (isLabelled ? token.kind === 'label' : isSign(token, separator)) {
      if (!due) reader.fail(token, 'A fourth list begins here.', FORM);
      if (isLabelled && token.text.toUpperCase() !== due)
        reader.fail(token, `Expected the list ${due} here.`, FORM);
      lists.push([]);
    } else if (token.kind === 'word')
      (lists.at(-1) ?? reader.fail(token, 'Expected "S =" here.', FORM)).push(token);
  }
  if (lists.length < LISTS.length)
    reader.fail(reader.end, `The list ${LISTS[lists.length]} is missing.`, FORM);
  return lists;
}

/** A block, then its left and its right child in brackets: `a(b, c(-, d))`. A dash is no child. */
import { BStarTree, NONE } from '../../../engine/floorplan/tree/b-star-tree';
import { quote } from '../../wording';
import type { CodeReader } from './code-reader';
import type { Notation } from './notation';
import { CLOSING, OPENING, type Token } from './tokens';

const NO_CHILD = '-';
const EXAMPLE = 'a(b(-, c), -)';
const FORM = 'Write a block, then its left and right child in brackets, as in "a(b, c)". A dash is no child.';

export const bStarTreeNotation: Notation = {
  noun: 'B*-tree',
  example: EXAMPLE,
  reserved: [NO_CHILD],
  read: readTree,
  write(data, word) {
    const { left, right, blockAt, root } = new BStarTree(data);
    let text = '';
    // A tree can be as deep as it has blocks, which is too deep to recurse.
    const pending: (number | string)[] = [root];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (typeof next === 'string') text += next;
      else text += next === NONE ? NO_CHILD : word(blockAt[next]);
      if (typeof next === 'number' && next !== NONE && (left[next] !== NONE || right[next] !== NONE))
        pending.push(')', right[next], ', ', left[next], '(');
    }
    return text;
  },
};

interface Slot {
  /** Counted in the order of the text. */
  parent: number;
  isLeft: boolean;
}

const isDash = ({ text, quoted, turned, sides }: Token) => text === NO_CHILD && !quoted && !turned && !sides;

function readTree(reader: CodeReader): Int32Array<ArrayBuffer> {
  const { tokens } = reader;
  const words: Token[] = [];
  const slots: (Slot | undefined)[] = [];
  const open: Slot[] = [];
  let at = 0;
  const take = (signs: string) => tokens[at]?.kind === 'sign' && signs.includes(tokens[at].text) && ++at > 0;
  for (;;) {
    const token = tokens[at];
    const isBlock = token.kind === 'word' && !isDash(token);
    if (token.kind === 'word') at++;
    if (isBlock) {
      words.push(token);
      slots.push(open.length > 0 ? { ...open[open.length - 1] } : undefined);
    } else if (open.length === 0) reader.fail(token, 'A tree begins with the name of its root.', FORM);
    if (isBlock && take(OPENING)) {
      open.push({ parent: words.length - 1, isLeft: true });
      continue;
    }
    while (open.length > 0 && take(CLOSING)) open.pop();
    const slot = open.at(-1);
    if (!slot) break;
    const parent = quote(words[slot.parent].text);
    if (!take(',')) reader.fail(tokens[at], `Expected "," or ")" after a child of ${parent}.`, FORM);
    if (!slot.isLeft)
      reader.fail(
        tokens[at - 1],
        `${parent} has a third child, and two is the most.`,
        'Hang it from another block.',
      );
    slot.isLeft = false;
  }
  if (at < tokens.length)
    reader.fail(
      tokens[at],
      `This hangs from nothing: the tree of ${quote(words[0].text)} ends before it.`,
      FORM,
    );

  const blocks = reader.blocks(words, 'the tree');
  const tree = BStarTree.unlinked(blocks.length);
  slots.forEach((slot, node) => {
    if (slot) tree.insert(blocks[node], blocks[slot.parent], slot.isLeft, false);
    else tree.root = blocks[node];
  });
  return tree.data;
}

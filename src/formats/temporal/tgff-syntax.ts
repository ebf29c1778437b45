/** The blocks of a file written by TGFF (Dick, Rhodes and Wolf, "Task graphs for free"), or in its manner, as E3S is. */
import type { Report } from '../diagnostic';
import { readEach, unexpected } from '../fault';
import type { Token } from '../locate';
import type { SourceFile } from '../source';
import { quote } from '../wording';

/** `@LABEL N { … }`. The label is the user's choice, so only the content tells a graph from a table. */
export interface TgffBlock {
  /** As in "CORE 0". */
  title: Token;
  /** From the comment `# type version …`, in lower case. */
  columns?: string[];
  /** The words of each line. In a table, only those below the columns: above stand its own attributes, such as a price. */
  lines: Token[][];
}

const COLUMN_LINE = /^\s*#+\s*((task_?)?type\s.*)/i;

/** `settings` are the lines outside any block, such as `@HYPERPERIOD 20`. */
export function readTgffBlocks(file: SourceFile, report: Report): { blocks: TgffBlock[]; settings: Token[] } {
  const blocks: TgffBlock[] = [];
  const headings: Token[][] = [];
  let open: TgffBlock | undefined;
  const refuseOpen = ({ title }: TgffBlock) =>
    report.fail(
      title.place,
      `The block ${quote(title.text)} is not closed.`,
      'End it with }, or check that the file is whole.',
    );

  readEach(file.text.split('\n').entries(), report, ([index, text]) => {
    const columns = COLUMN_LINE.exec(text)?.[1];
    if (columns && open && !open.columns && !isGraph(open))
      Object.assign(open, { columns: columns.trim().toLowerCase().split(/\s+/), lines: [] });
    let words: Token[] = [];
    const endLine = () => {
      if (words.length === 0) return;
      const isHeading = words[0].text.startsWith('@');
      if (open && isHeading) refuseOpen(open);
      if (!open && !isHeading)
        throw unexpected(words[0], 'a line that starts with @', 'Write a block as: @TASK_GRAPH 0 { … }');
      (open?.lines ?? headings).push(words);
      words = [];
    };
    for (const match of text.replace(/#.*/, '').matchAll(/[{}]|[^\s{}]+/g)) {
      const place = { file: file.name, line: index + 1, column: match.index + 1, length: match[0].length };
      const word = { text: match[0], place };
      if (!'{}'.includes(word.text)) {
        words.push(word);
        continue;
      }
      endLine();
      const heading = word.text === '{' && !open ? headings.pop() : undefined;
      if (heading) blocks.push((open = { title: titleOf(heading), lines: [] }));
      else if (word.text === '}' && open) open = undefined;
      else throw unexpected(word, 'no brace here', 'Write a block as: @TASK_GRAPH 0 { … }');
    }
    endLine();
  });
  if (open) refuseOpen(open);
  report.stopIfFailed();
  return { blocks, settings: headings.map(([word]) => titleOf([word])) };
}

export function isGraph({ lines }: TgffBlock): boolean {
  return lines.some(([{ text }]) => /^(task|arc)$/i.test(text));
}

function titleOf(words: Token[]): Token {
  const text = words.map((word) => word.text).join(' ');
  return { text: text.slice(1), place: words[0].place };
}

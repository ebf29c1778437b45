/** A DOT file may hold several graphs, and the parser takes one. */

/** Comments and quoted strings, in which a brace is no brace; and the brackets that count. */
const MARKS = /\/\*[^]*?(\*\/|$)|(\/\/|#).*|"(?:[^"\\]+|\\[^])*"?|[{}<>]/g;
const NOTHING = /\s+|;|\/\*[^]*?\*\/|(\/\/|#).*/y;

/** The stretch of the text that each graph takes. Whatever is not closed is left whole, for the parser to refuse. */
export function splitGraphs(text: string): { start: number; end: number }[] {
  const graphs = [];
  let start = 0;
  do {
    const end = endOfGraph(text, start);
    graphs.push({ start, end });
    for (NOTHING.lastIndex = start = end; NOTHING.test(text);) start = NOTHING.lastIndex;
  } while (start < text.length);
  return graphs;
}

function endOfGraph(text: string, start: number): number {
  let depth = 0;
  MARKS.lastIndex = start;
  for (let mark = MARKS.exec(text); mark; mark = MARKS.exec(text)) {
    if (mark[0] === '<') MARKS.lastIndex = endOfHtml(text, mark.index);
    else if (mark[0] === '{') depth++;
    else if (mark[0] === '}' && --depth <= 0) return MARKS.lastIndex;
  }
  return text.length;
}

function endOfHtml(text: string, start: number): number {
  let [at, depth] = [start, 0];
  do depth += Number(text[at] === '<') - Number(text[at] === '>');
  while (++at < text.length && depth > 0);
  return at;
}

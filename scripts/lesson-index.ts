/** Lists the lessons of `public/lessons` in `lessons/index.json`, so that adding one is adding a file. */
import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { parse } from 'yaml';

const FOLDER = 'public/lessons';
const INDEX = 'lessons/index.json';

interface Written {
  lesson: string;
  summary: string;
  chapter?: number;
  steps: { title: string; setup?: { bench?: string } }[];
}

/** The glossary terms that a lesson links to, and the words that it stresses, each once. */
function termsOf(source: string): string[] {
  const marked = source.matchAll(/\[\[([^\]|]+)[\]|]|(?<![\w*])\*(\p{L}[\p{L}\s-]{2,30})\*(?![\w*])/gu);
  const terms = Array.from(marked, (match) => (match.at(1) ?? match[2]).replace(/\s+/g, ' '));
  return [...new Map(terms.map((term) => [term.toLowerCase().replace(/s$/, ''), term])).values()];
}

export function indexText(): string {
  const entries = readdirSync(FOLDER)
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => {
      const source = readFileSync(`${FOLDER}/${name}`, 'utf8');
      const { lesson, summary, chapter, steps } = parse(source) as Written;
      return {
        id: name.slice(0, -'.yaml'.length),
        title: lesson,
        summary,
        chapter,
        benches: [...new Set(steps.flatMap(({ setup }) => setup?.bench ?? []))],
        steps: steps.map(({ title }) => title),
        terms: termsOf(source),
      };
    });
  const rank = ({ chapter }: { chapter?: number }) => chapter ?? Number.MAX_SAFE_INTEGER;
  return JSON.stringify(entries.toSorted((a, b) => rank(a) - rank(b) || a.title.localeCompare(b.title)));
}

export const lessonIndex: Plugin = {
  name: 'lesson-index',
  configureServer(server) {
    server.middlewares.use(`/${INDEX}`, (_, response) => response.end(indexText()));
  },
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: INDEX, source: indexText() });
  },
};

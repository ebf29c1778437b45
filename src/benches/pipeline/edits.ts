/** Changes to the input that keep its cross-references whole. */
import type { EdgeEntry, PathsDocument } from '../../formats/pipeline/document';

export function changeEdge(document: PathsDocument, row: number, changes: Partial<EdgeEntry>): PathsDocument {
  const old = document.edges[row];
  const changed = { ...old, ...changes };
  const follow = (name: string) => (name === old.name ? changed.name : name);
  return {
    ...document,
    edges: document.edges
      .with(row, changed)
      .map((edge) => ({ ...edge, from: edge.from && follow(edge.from), to: edge.to && follow(edge.to) })),
    paths: document.paths.map((path) => ({ ...path, edges: path.edges.map(follow) })),
  };
}

/** With it go the wires that name it as an end, and any path left empty. */
export function removeEdge(document: PathsDocument, row: number): PathsDocument {
  const gone = document.edges[row].name;
  const edges = document.edges.filter(({ name, from, to }) => ![name, from, to].includes(gone));
  const left = new Set(edges.map(({ name }) => name));
  const paths = document.paths.map((path) => ({
    ...path,
    edges: path.edges.filter((name) => left.has(name)),
  }));
  return { ...document, edges, paths: paths.filter((path) => path.edges.length > 0) };
}

/** A block of about half a period. */
export function addEdge(document: PathsDocument, period: number, sized: boolean): PathsDocument {
  const area = sized ? (document.edges.find((edge) => edge.area)?.area ?? 1) : undefined;
  const delay = Number((period / 2).toPrecision(2));
  return {
    ...document,
    edges: [...document.edges, { name: freshName('edge', document.edges), kind: 'block', delay, area }],
  };
}

/** A copy of the last path, to be edited. */
export function addPath(document: PathsDocument): PathsDocument {
  const { paths } = document;
  return { ...document, paths: [...paths, { ...paths[paths.length - 1], name: freshName('path', paths) }] };
}

function freshName(stem: string, taken: { name: string }[]): string {
  let number = taken.length + 1;
  while (taken.some(({ name }) => name === stem + number)) number++;
  return stem + number;
}

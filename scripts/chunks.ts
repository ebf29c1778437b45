/**
 * Left to itself, the bundler cuts a chunk for each set of lazy parts that share a module: a first view is then seventy
 * files, which compress badly. What always loads together is joined here.
 */
import type { Rolldown } from 'vite';

type Graph = Pick<Rolldown.ChunkingContext, 'getModuleInfo'>;

/** The modules that each part begins at. The part is these and all that they import statically. */
const SHELL = ['src/main.tsx'];
const HOME = ['src/app/home/Home.tsx', 'src/benches/floorplan/showpiece/Showpiece.tsx'];
const WORKBENCH = ['src/app/bench-screen.ts'];
const VIEWER = ['src/views/viewer/PlanViewer.tsx', 'src/benches/floorplan/use-viewing.ts'];
const FLOORPLAN = ['src/benches/floorplan/bench.ts', 'src/benches/floorplan/hand/gestures.tsx'];

function isIn(part: string[], id: string, graph: Graph): boolean {
  // A package's index seems to import all of it, so its modules just follow those that use them.
  if (id.includes('node_modules')) return false;
  const users = new Set([id]);
  for (const user of users) {
    if (part.some((root) => user.endsWith(root))) return true;
    for (const next of graph.getModuleInfo(user)?.importers ?? []) users.add(next);
  }
  return false;
}

/** A module goes to the first chunk that takes it, along with whatever it needs that is still free. */
const CHUNKS: Record<string, (id: string, graph: Graph) => boolean> = {
  shell: (id, graph) => isIn(SHELL, id, graph),
  common: (id, graph) =>
    id.includes('lucide-react/dist/esm/icons/') ||
    (isIn(HOME, id, graph) && isIn([...WORKBENCH, ...FLOORPLAN], id, graph)),
  'bench-screen': (id, graph) => isIn(WORKBENCH, id, graph),
  viewer: (id, graph) => isIn(VIEWER, id, graph),
  // Other benches place blocks too, and need none of this one's screen.
  plans: (id, graph) => !id.includes('src/benches/') && isIn(FLOORPLAN, id, graph),
  'bench-floorplan': (id, graph) => isIn(FLOORPLAN, id, graph),
};

export const chunkGroups: Rolldown.CodeSplittingGroup[] = Object.entries(CHUNKS).map(
  ([name, takes], at, all) => ({
    name: (id, graph) => (takes(id, graph) ? name : null),
    debugName: name,
    priority: all.length - at,
    // An icon that only one part shows stays with that part.
    minShareCount: name === 'common' ? 2 : 1,
  }),
);

/** Where each address leads. */
import type { BenchEntry } from './bench';
import {
  benchEntry,
  enterBench,
  HOME_SECTIONS,
  loadHome,
  loadWorkbench,
  openAnywhere,
  openExample,
  showHome,
  useNavigation,
} from './navigation';
import { attempt, leaveNotices, notify } from './notices';
import { ProjectError } from './project/format';
import { parseRoute, readLinkData } from './project/link';
import { storedWork } from './project/stored-work';

/** Acts on the address, at the start and whenever it changes. */
async function followRoute(): Promise<void> {
  const { bench, data, example, blank, embed } = parseRoute(location.hash);
  useNavigation.setState({ embedded: embed });
  const section = HOME_SECTIONS.find((name) => name === bench);
  if (section && !embed) return showHome(section);

  const known = benchEntry(bench);
  try {
    if (bench.startsWith('learn/'))
      return await (await import('./lesson/enter')).followLessonRoute(bench, data);
    if (data !== undefined) {
      const project = await readLinkData(data);
      if (benchEntry(project.bench)) settleOn(project.bench);
      return await openAnywhere(project);
    }
    if (known && example !== undefined) {
      settleOn(bench);
      return await openExample(bench, example);
    }
    if (known && blank) {
      settleOn(bench);
      return await enterBench(bench, async (workspace) => (await loadWorkbench()).openBlank(workspace));
    }
    if (bench && !known && !section) notify(`This Kiln has no “${bench}” bench.`);
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    notify(`The link cannot be opened. ${error.message}`);
  }
  if (bench.startsWith('learn/') && !embed) return showHome('learn');
  if (!known && !embed) return welcome();
  const { id } = known ?? useNavigation.getState().benches[0];
  settleOn(id);
  await enterBench(id);
}

/** What an address asks of a bench is done once: a reload, or Back, finds the bench as the user left it. */
function settleOn(bench: string): void {
  if (!useNavigation.getState().embedded) history.replaceState(null, '', `#/${bench}`);
}

/** The bare address gives the user's own work, or else the home page. Back and a reload then find that page again. */
async function welcome(): Promise<void> {
  const { hash } = location;
  // Both load at once; a failure is reported when the page is to be shown.
  loadHome().catch(() => undefined);
  const wasHome = history.state !== null;
  const stored = wasHome ? [] : await storedWork(useNavigation.getState().benches);
  if (location.hash !== hash) return;
  const own = stored.find(({ isOwn }) => isOwn);
  if (own) {
    settleOn(own.bench);
    return enterBench(own.bench);
  }
  history.replaceState(history.state ?? {}, '', location.pathname + location.search);
  await showHome('home');
}

export function startNavigation(benches: BenchEntry[]): void {
  useNavigation.setState({ benches });
  const follow = () => attempt(followRoute(), 'The page could not be opened.');
  addEventListener('hashchange', leaveNotices);
  addEventListener('hashchange', follow);
  follow();
}

/** Keeps the page available offline, and tells the user when a new release has come. */
import { useNavigation } from './navigation';
import { announce, type Action } from './notices';

/** The first picture has the network to itself. */
const QUIET_MS = 3000;
const CHECK_EVERY_MS = 3_600_000;
const RELOAD: Action = { label: 'Reload', run: () => location.reload() };

export function watchReleases(): void {
  addEventListener('vite:preloadError', () =>
    announce(
      'A part of Kiln could not be fetched: the connection is down, or a new release has replaced it.',
      RELOAD,
    ),
  );
  if (!import.meta.env.PROD || window !== top || !('serviceWorker' in navigator)) return;
  const timer = setInterval(() => {
    if (isRunningFlatOut()) return;
    clearInterval(timer);
    // Where the browser allows no service worker, the page merely needs the network.
    workOffline().catch(() => undefined);
  }, QUIET_MS);
}

/** On two cores, storing the page beside such a run makes the picture stutter. */
function isRunningFlatOut(): boolean {
  const state = useNavigation.getState().workspace?.state;
  return state?.status === 'running' && state.work.speed === Infinity;
}

/** A new release waits until the user asks for it, so an open page always finds its own parts. */
async function workOffline(): Promise<void> {
  const { Workbox } = await import('workbox-window');
  const workbox = new Workbox('offline.js');
  const message = 'A new release of Kiln is ready. Your work is kept over a reload.';
  let asked = false;
  let { controller } = navigator.serviceWorker;
  const switchOver = async () => {
    asked = true;
    if ((await navigator.serviceWorker.getRegistration())?.waiting) workbox.messageSkipWaiting();
    else location.reload();
  };
  const offer = () => announce(message, { label: 'Reload', run: () => void switchOver() });
  // On a busy computer the first release waits a moment too, but it replaces none.
  const offerIfSecond = async () => {
    const { active, waiting } = (await navigator.serviceWorker.getRegistration()) ?? {};
    if (active && waiting && active !== waiting) offer();
  };
  workbox.addEventListener('waiting', () => void offerIfSecond());
  workbox.addEventListener('controlling', () => {
    if (asked) location.reload();
    else if (controller && controller !== navigator.serviceWorker.controller) offer();
    ({ controller } = navigator.serviceWorker);
  });
  await workbox.register();
  const check = () => void (document.hidden || workbox.update().catch(() => undefined));
  document.addEventListener('visibilitychange', check);
  setInterval(check, CHECK_EVERY_MS);
}

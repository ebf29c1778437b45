/** The service worker: it holds every file of one release. */
import { precacheAndRoute } from 'workbox-precaching';

/** Filled in by the build. */
declare const PAGE_FILES: { url: string; revision: string }[];
declare const self: EventTarget & { skipWaiting(): Promise<void>; clients: { claim(): Promise<void> } };

precacheAndRoute(PAGE_FILES, { ignoreURLParametersMatching: [/./] });
self.addEventListener('activate', () => void self.clients.claim());
self.addEventListener('message', (event) => {
  if ((event as MessageEvent<{ type?: string }>).data.type === 'SKIP_WAITING') void self.skipWaiting();
});

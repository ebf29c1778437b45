/** The browsers that tests and benchmarks drive: the user's own, and for Chromium else the one from npm. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

/** The headless shell opens pages twice as fast. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  String.raw`C:\Program Files\Google\Chrome\Application\chrome.exe`,
  String.raw`C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe`,
];

const FIREFOX_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  String.raw`C:\Program Files\Mozilla Firefox\firefox.exe`,
];

function findProgram(commands: string[], places: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...places].find((path) => existsSync(path));
}

export function firefoxPath(): string | undefined {
  return process.env.KILN_FIREFOX ?? findProgram(['firefox-esr', 'firefox'], FIREFOX_PLACES);
}

export async function launchOptions(): Promise<LaunchOptions> {
  const installed = process.env.KILN_BROWSER ?? findProgram(COMMANDS, USUAL_PLACES);
  return {
    executablePath: installed ?? (await (await import('@sparticuz/chromium')).default.executablePath()),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ],
  };
}

/** What the tutorial tells its reader to type, for its test and its pictures. */
import { readFileSync } from 'node:fs';

export const TUTORIAL = readFileSync(new URL('../../docs/tutorial.md', import.meta.url), 'utf8');

export const TUTORIAL_BLOCKS = /```csv\n([^`]+)/.exec(TUTORIAL)?.[1] ?? '';

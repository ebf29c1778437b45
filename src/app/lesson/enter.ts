/** The ways into a lesson. All of the player loads with the first. */
import { createElement } from 'react';
import type { SourceFile } from '../../formats/source';
import { useNavigation } from '../navigation';
import { LessonCard } from './LessonCard';
import { loadBuiltIn, loadLinked, loadOwn, type LoadedLesson } from './load-lesson';
import { Player } from './player';

/** `path` is `learn/ID`, or `learn/ID/STEP`. */
export async function followLessonRoute(path: string, data: string | undefined): Promise<void> {
  const asked = location.hash;
  const [, id, step] = path.split('/');
  const loaded = await (data === undefined ? loadBuiltIn(id) : loadLinked(data));
  if (location.hash === asked) await play(loaded, Number.parseInt(step) - 1);
}

/** The lesson comes first. */
export async function openLessonFiles(files: SourceFile[]): Promise<void> {
  const loaded = await loadOwn(files);
  if (!useNavigation.getState().embedded) history.pushState(null, '', loaded.route());
  await play(loaded, NaN);
}

function play(loaded: LoadedLesson, step: number): Promise<void> {
  const player: Player = new Player(loaded, () => createElement(LessonCard, { player }));
  return player.goTo(Number.isNaN(step) ? player.state.at : step);
}

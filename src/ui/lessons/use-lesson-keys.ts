import type { Staging } from '../../session/pictures';
import { player } from '../../session/watch';
import type { Keys } from '../common/use-keys';
import { useKeys } from '../common/use-keys';

const paging = () => import('../../features/lessons/paging');

/** In a lesson, Play plays the page's own part of the run, and so gives no later answer away. */
export const playInLesson = async (): Promise<void> => (await paging()).playOnPage();

const TURNING: Keys = {
  PageDown: async () => (await paging()).goForward(),
  PageUp: async () => (await paging()).goBack(),
};
const STAGED: Keys = { ...TURNING, ' ': () => (player.state.status === 'Running' ? player.pause() : playInLesson()) };
const dead = (...keys: string[]): Keys => Object.fromEntries(keys.map((key) => [key, () => {}]));
/** A clicker's button for a blank screen sends B, which would show the best solution. */
const ASKING: Keys = { ...STAGED, ...dead('b') };
const STILL: Keys = { ...TURNING, ...dead(' ', 'ArrowLeft', 'ArrowRight', 'Home', 'End', 'r') };
const LOCKED: Keys = { ...STILL, ...dead('b', 'p', '1', '2') };
const NO_KEYS: Keys = {};

/** In a lesson a clicker turns the pages, while the arrow keys still step. Call it after the view's own keys. */
export function useLessonKeys(inLesson: boolean, staging: Staging | null, isLocked = false): void {
  const staged = staging && (staging.sketch ? STILL : staging.isAsking ? ASKING : STAGED);
  useKeys(isLocked ? LOCKED : (staged ?? (inLesson ? TURNING : NO_KEYS)));
}

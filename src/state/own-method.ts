// Keeps the user's algorithm and parameters while a lesson's are in the panel.
import { changedKeys, type RunSettings } from '../run/settings';
import { player } from './watch';

interface Method {
  readonly algorithm: string;
  readonly settings: RunSettings;
}

/** `left` is what the panel held when the lesson was left. */
let aside: { readonly own: Method; readonly left?: Method } | null = null;

const inPanel = (): Method => ({ algorithm: player.state.script.algorithm, settings: player.state.settings });

/** What the panel holds, or else what it held before a lesson, with what the user has chosen since leaving that. */
export function ownMethod(): Method {
  const now = inPanel();
  if (!aside) return now;
  const { own, left = now } = aside;
  if (now.algorithm !== left.algorithm) return now;
  if (now.algorithm !== own.algorithm) return own;
  const chosen = changedKeys(left.settings, now.settings).map((key) => [key, now.settings[key]]);
  return { ...own, settings: { ...own.settings, ...Object.fromEntries(chosen) } };
}

/** Null once the panel is the user's again. */
export function setMethodAside(own: Method | null): void {
  aside = own && { own };
}

export function noteLessonLeft(): void {
  aside &&= { ...aside, left: inPanel() };
}

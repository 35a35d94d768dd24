import { useEffect } from 'react';
import { stopOf, useFocus } from '../../state/focus';
import { toggleDay } from '../../state/inspect/day';
import { nudgeStop, redo, undo } from '../../state/inspect/editing';
import { useScreen } from '../../state/inspect/screen';
import { type Keys, useKeys } from '../common/use-keys';

export const FIND_FIELD = 'find-stop';

function nudge(by: -1 | 1): void {
  const [{ shown }, stop] = [useScreen.getState(), stopOf(useFocus.getState().selected)];
  if (shown && stop !== null) nudgeStop(shown, stop, by);
}

const KEYS: Keys = {
  ' ': toggleDay,
  '/': () => document.getElementById(FIND_FIELD)?.focus(),
  '[': () => nudge(-1),
  ']': () => nudge(1),
};

/** `useKeys` leaves Ctrl and ⌘ alone. A text field keeps its own undo. */
function onHistoryKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const isTyping = event.target instanceof Element && event.target.closest('dialog, textarea, [type="search"]');
  if (!(event.ctrlKey || event.metaKey) || isTyping || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

export function useInspectKeys(): void {
  useKeys(KEYS);
  useEffect(() => {
    addEventListener('keydown', onHistoryKey);
    return () => removeEventListener('keydown', onHistoryKey);
  }, []);
}

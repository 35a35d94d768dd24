import { toggleDay } from '../../features/inspect/day';
import { nudgeStop, redo, undo } from '../../features/inspect/editing';
import { useScreen } from '../../features/inspect/screen';
import { stopOf, useFocus } from '../../session/focus';
import { useHistoryKeys } from '../common/use-history-keys';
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

export function useInspectKeys(): void {
  useKeys(KEYS);
  useHistoryKeys(undo, redo, 'textarea, [type="search"]');
}

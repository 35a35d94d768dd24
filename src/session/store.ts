// Which instance is open, and whose run is on screen. `work.ts` changes both.

import { create } from 'zustand';
import { defaultExample } from '../instances/examples';
import type { OpenInstance } from './open-instance';
import { fromExample } from './open-instance';
import type { Work } from './work-types';

interface SessionState {
  /** The instance that all views share. */
  readonly open: OpenInstance;
  /** Whether the user has any work yet. The example that a fresh visit shows is nobody's. */
  readonly hasWork: boolean;
  /** The user's work while a lesson has the screen, and null while the screen is theirs. */
  readonly setAside: Work | null;
  /** The lesson editor is in sight, so an instance that is opened is opened for the lesson. */
  readonly isAuthoring: boolean;
  /** True while the stores change from one piece of work to another, and so do not agree. */
  readonly isSwitching: boolean;
  /** Counts what the user does, so that something slow can tell that it has been overtaken. */
  readonly activity: number;
}

export const useSession = create<SessionState>(() => ({
  open: fromExample(defaultExample),
  hasWork: false,
  setAside: null,
  isAuthoring: false,
  isSwitching: false,
  activity: 0,
}));

export const noteActivity = (): void => useSession.setState(({ activity }) => ({ activity: activity + 1 }));

/** The run or the solutions were changed on purpose. Outside a lesson, that makes them the user's. */
export function noteWork(): void {
  const { hasWork, setAside, isSwitching, activity } = useSession.getState();
  if (!isSwitching) useSession.setState({ hasWork: hasWork || !setAside, activity: activity + 1 });
}

/** Calls back whenever other work has come on screen. */
export function onSwitch(listener: () => void): () => void {
  return useSession.subscribe(({ isSwitching }, before) => before.isSwitching && !isSwitching && listener());
}

import type { InspectedSolutions } from '../documents/solutions-json';
import type { Solution } from '../model/solution';
import type { Grain } from '../solver/events';
import type { Target } from './focus';
import type { View } from './navigation';
import type { OpenInstance } from './open-instance';
import type { PicturesState } from './pictures';
import type { PlayerState } from './player/player-state';

/** All that it takes to go on with a run. */
export type KeptRun = Pick<PlayerState, 'script' | 'settings' | 'frame'>;

/** What has been found on one instance, other than by the run on screen. */
export interface Solutions extends InspectedSolutions {
  /** The best that any of the user's runs has found. */
  readonly bestEver: Solution | null;
  /** The runs that others have replaced, the newest last. */
  readonly earlierRuns: readonly KeptRun[];
}

export interface WatchOptions {
  /** How far Step and Step back go. */
  readonly grain: Grain;
  /** The solution on the map. */
  readonly shown: 'current' | 'best';
  readonly tab: 'steps' | 'memory';
}

/** All that a user has done on one instance. */
export interface Work {
  readonly open: OpenInstance;
  readonly run: KeptRun & Partial<PlayerState>;
  readonly solutions: Solutions;
  /** How it was being looked at. Storage does not keep this. */
  readonly looks?: {
    readonly view: View;
    readonly watch: WatchOptions;
    readonly selected: Target | null;
    readonly pictures: PicturesState;
  };
}

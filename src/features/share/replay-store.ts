import { create } from 'zustand';

export interface Replay {
  /** Where it is heading. */
  readonly step: number;
  /** Shows the routes that came with the run, with no need to wait. */
  readonly inspect?: () => void;
  /** Present once it has been stopped on the way. */
  readonly resume?: () => void;
}

/** The replay of a shared run, until it arrives. */
export const useReplay = create<{ readonly replay: Replay | null }>(() => ({ replay: null }));

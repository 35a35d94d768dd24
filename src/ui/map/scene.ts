import { useLayoutEffect, useState } from 'react';
import { createStore } from 'zustand';
import type { BrokenRule } from '../../model/broken-rules';
import type { Solution } from '../../model/solution';
import type { RouteChange } from '../../solver/events';
import type { Sheet } from '../drawing/sheet';
import type { Layout } from './layout';
import type { Leg } from './legs';

/** A sheet that knows where the stops are on it, and how big their marks are. */
export interface MapSheet extends Pick<Sheet, 'context' | 'palette'> {
  readonly layout: Layout;
}

/** What a map shows. */
export interface Scene {
  readonly solution: Solution;
  /** How long the change from the scene before takes; 0 for a cut. */
  readonly transitionMs: number;
  /** Requests to lift out and point at. */
  readonly lifted?: readonly number[];
  /** Dims the routes that it does not touch, and marks the legs that are old, new or only tried. */
  readonly change?: RouteChange;
  /** For one of two maps side by side: only the old legs are marked, or only the new ones. */
  readonly side?: 'before' | 'after';
  /** Marked at their stops. */
  readonly brokenRules?: readonly BrokenRule[];
  /** Legs to draw thin and grey, so that the others stand out. */
  readonly isQuiet?: (leg: Leg) => boolean;
  /** Stops to fade, as their routes are hidden. */
  readonly faded?: ReadonlySet<number>;
  /** Draws more, beneath the routes or on top of the stops. */
  readonly underlay?: (sheet: MapSheet) => void;
  readonly overlay?: (sheet: MapSheet) => void;
}

/** The map draws from a subscription, outside React's render. A zustand store is one. */
export interface SceneSource {
  getState(): Scene;
  subscribe(listener: () => void): () => void;
}

/** For a scene that comes from React state. Memoise it. */
export function useSceneSource(scene: Scene): SceneSource {
  const [store] = useState(() => createStore(() => scene));
  useLayoutEffect(() => store.setState(scene, true), [store, scene]);
  return store;
}

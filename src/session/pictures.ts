// Which pictures Watch shows, and how. None of this sways the search.

import { create } from 'zustand';
import type { CurveRow, PictureName, SidePanel } from '../lessons/looks';
import type { RouteChange } from '../solver/events';
import type { PlayerState } from './player/player-state';

/** The steps that the curves show: all, the last few, or those after `from` up to `to`. */
export type Span = 'whole' | 'recent' | { readonly from: number; readonly to: number };

/** A move that the user points at, shown on every picture. */
export interface Preview {
  readonly change: RouteChange;
  readonly requests: readonly number[];
}

/** What a lesson's page asks for. */
export interface Staging {
  /** The page's own route, which stands in for the run. */
  readonly sketch: readonly number[] | null;
  /** A question is open, so nothing may give the answer away. */
  readonly isAsking: boolean;
  readonly panels: readonly SidePanel[];
  readonly loners?: boolean;
  readonly curveRows?: readonly CurveRow[];
}

export interface PicturesState {
  readonly stage: PictureName;
  readonly dock: PictureName;
  /** The dock's share of the height. Null until the divider is moved. */
  readonly dockShare: number | null;
  readonly span: Span;
  readonly isLogTemperature: boolean;
  readonly beforeAndAfter: boolean;
  readonly preview: Preview | null;
  readonly staging: Staging | null;
}

/** What does not carry over to other work. */
export const FRESH_LOOK = { span: 'whole', preview: null, staging: null } as const;

export const usePictures = create<PicturesState>(() => ({
  stage: 'map',
  dock: 'curves',
  dockShare: null,
  isLogTemperature: false,
  beforeAndAfter: false,
  ...FRESH_LOOK,
}));

/** The picture that it displaces goes to the dock, unless the map is there: the others point at the map. */
export function enlarge(picture: PictureName): void {
  const { stage, dock } = usePictures.getState();
  if (picture !== stage)
    usePictures.setState({ stage: picture, dock: dock === 'map' && picture !== 'map' ? dock : stage });
}

export function setPreview(preview: Preview | null): void {
  if (preview !== usePictures.getState().preview) usePictures.setState({ preview });
}

/** A preview belongs to one moment, and a zoom to one run. */
export function dropStaleLooks({ frame }: PlayerState, before: PlayerState): void {
  if (frame?.tick !== before.frame?.tick) setPreview(null);
  if (!frame && before.frame && typeof usePictures.getState().span === 'object')
    usePictures.setState({ span: 'whole' });
}

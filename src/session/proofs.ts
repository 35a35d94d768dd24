// What is proved about each instance. `features/proof` does the proving, and is loaded only when there is some to do.

import { create } from 'zustand';
import type { Bounds, ScoredSolution } from '../model/bounds';
import type { Instance } from '../model/instance';
import { usePictures } from './pictures';

export interface ProofMoment {
  /** Of proving, in this visit. */
  readonly seconds: number;
  readonly bounds: Bounds;
  /** The best solution that the proof has met. */
  readonly best: ScoredSolution | null;
}

export interface ProofState extends ProofMoment {
  /** The moments at which something changed. */
  readonly history: readonly ProofMoment[];
  readonly isProving: boolean;
  /** The sizes of fleet for which a proof has had its first try, and those for which it can go no further. */
  readonly tried: readonly number[];
  readonly exhausted: readonly number[];
}

interface Proofs {
  readonly byInstance: WeakMap<Instance, ProofState>;
  /** The instance whose map lights up the requests that cannot share a vehicle. */
  readonly incompatibleOf: Instance | null;
}

export const useProofs = create<Proofs>(() => ({ byInstance: new WeakMap(), incompatibleOf: null }));

export const proofOf = (instance: Instance): ProofState | undefined => useProofs.getState().byInstance.get(instance);

export const useProof = (instance: Instance) => useProofs(({ byInstance }) => byInstance.get(instance));

export function hideIncompatible(): void {
  if (useProofs.getState().incompatibleOf) useProofs.setState({ incompatibleOf: null });
}

export function useShowsIncompatible(instance: Instance): boolean {
  usePictures(({ staging }) => staging);
  return useProofs(() => showsIncompatible(instance));
}

/** On a lesson's page, the page decides. */
export const showsIncompatible = (instance: Instance): boolean =>
  usePictures.getState().staging?.loners ?? useProofs.getState().incompatibleOf === instance;

import { create } from 'zustand';
import { defaultExample, type Example } from '../instances/examples';
import type { Instance } from '../model/instance';
import { assertServable } from '../model/servability';
import type { Solution } from '../model/solution';
import { newScript, type Script } from '../run/script';
import { clearFocus } from './focus';
import { ownMethod, setMethodAside } from './own-method';
import { player } from './watch';

/** Where an instance came from, which decides how a link refers to it. */
export type Source =
  | { readonly kind: 'bundled'; readonly id: string }
  | { readonly kind: 'catalogue'; readonly name: string }
  | { readonly kind: 'file' };

/** A published record. Only the views see it, never a solver. */
export interface BestKnown {
  /** The instance's name in the benchmark, whatever its file is called. */
  readonly name: string;
  readonly vehicles: number;
  readonly distance: number;
  /** Who found it, and when. */
  readonly credit: string;
  /** Fetches the published routes, where there are any. Call it only once they are chosen. */
  readonly loadSolution?: () => Promise<Solution>;
}

export interface OpenInstance {
  readonly name: string;
  readonly instance: Instance;
  readonly source: Source;
  readonly bestKnown?: BestKnown;
}

export function fromExample({ id, label, build }: Example): OpenInstance {
  return { name: label, instance: build(), source: { kind: 'bundled', id } };
}

/** The instance that all views share. */
export const useWorkspace = create<{ readonly open: OpenInstance }>(() => ({
  open: { ...fromExample(defaultExample), instance: player.state.instance },
}));

/** Throws before it changes anything. Without a script, the run has the user's own parameters. */
export function openInstance(open: OpenInstance, script?: Script): void {
  assertServable(open.instance);
  clearFocus();
  const { algorithm, settings } = ownMethod();
  setMethodAside(null);
  player.load(open.instance, script ?? newScript(algorithm, settings));
  useWorkspace.setState({ open });
}

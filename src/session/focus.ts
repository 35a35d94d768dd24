import { create, createStore } from 'zustand';

/** A stop by its index, or a route by its vehicle. */
export type Target = { readonly stop: number } | { readonly vehicle: number };

interface FocusState {
  readonly hovered: Target | null;
  readonly selected: Target | null;
}

/** What is pointed at. Every panel lights it up. */
export const useFocus = create<FocusState>(() => ({ hovered: null, selected: null }));

export const stopOf = (target: Target | null): number | null => (target && 'stop' in target ? target.stop : null);
export const vehicleOf = (target: Target | null): number | null =>
  target && 'vehicle' in target ? target.vehicle : null;

/** Hovering outranks the selection for as long as it lasts. */
export const focusOf = ({ hovered, selected }: FocusState): Target | null => hovered ?? selected;

const same = (a: Target | null, b: Target | null) => stopOf(a) === stopOf(b) && vehicleOf(a) === vehicleOf(b);

/** Watches for the hovered element to go, since it then gets no event that says that the pointer has left. */
const removal = createStore<{ readonly watcher?: MutationObserver }>(() => ({}));

/** It lasts for no longer than `element` is on the page. */
export function hover(hovered: null): void;
export function hover(hovered: Target | null, element: Element): void;
export function hover(hovered: Target | null, element?: Element): void {
  removal.getState().watcher?.disconnect();
  if (hovered && element) {
    const watcher = new MutationObserver(() => element.isConnected || hover(null));
    watcher.observe(element.ownerDocument, { childList: true, subtree: true });
    removal.setState({ watcher });
  }
  if (!same(hovered, useFocus.getState().hovered)) useFocus.setState({ hovered });
}

export function select(selected: Target | null): void {
  useFocus.setState({ selected });
}

export function clearFocus(): void {
  useFocus.setState({ hovered: null, selected: null });
}

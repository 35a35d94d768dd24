import { create } from 'zustand';

export const VIEWS = ['watch', 'inspect', 'experiment', 'by-hand'] as const;
export type View = (typeof VIEWS)[number];

/** The address is `#/VIEW`, with an optional query: `#/watch?lesson=temperature`. */
export function parseAddress(hash: string): { view: View; query: URLSearchParams } {
  const [, name, query] = /^#\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  return { view: VIEWS.find((view) => view === name) ?? 'watch', query: new URLSearchParams(query) };
}

export const useNavigation = create<{ readonly view: View }>(() => ({ view: 'watch' }));

export function showView(view: View): void {
  if (useNavigation.getState().view !== view) history.pushState(null, '', `#/${view}`);
  useNavigation.setState({ view });
}

export function startNavigation(): void {
  const follow = () => useNavigation.setState({ view: parseAddress(location.hash).view });
  follow();
  addEventListener('hashchange', follow);
}

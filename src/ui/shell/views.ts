import type { ComponentType } from 'react';
import { useReaderTask } from '../../services/reader-tasks';
import type { View } from '../../session/navigation';
import { lazyPanel } from '../common/lazy';
import { WatchView } from '../watch/WatchView';

const loadInspect = () => import('../inspect/InspectView');

/** A file that is being read may be a solution, so its view loads meanwhile. A failure shows when the view does. */
export function preloadInspectOnRead(): void {
  const stopWatching = useReaderTask.subscribe(({ task }) => {
    if (!task) return;
    stopWatching();
    loadInspect().catch(() => {});
  });
}

/** In the order of the tabs. All but the first load when they are first needed. */
export const views: readonly { readonly id: View; readonly label: string; readonly Component: ComponentType }[] = [
  { id: 'watch', label: 'Watch', Component: WatchView },
  { id: 'inspect', label: 'Inspect', Component: lazyPanel(loadInspect) },
  { id: 'experiment', label: 'Experiment', Component: lazyPanel(() => import('../experiment/ExperimentView')) },
];

import type { ComponentType } from 'react';
import { useLibrary } from '../../state/library/store';
import type { View } from '../../state/navigation';
import { lazyPanel } from '../common/lazy';
import { WatchView } from '../watch/WatchView';

const loadInspect = () => import('../inspect/InspectView');

// A file that is being read may be a solution, so its view loads meanwhile. A failure shows when the view does.
const stopWatching = useLibrary.subscribe(({ job }) => {
  if (!job) return;
  stopWatching();
  loadInspect().catch(() => {});
});

/** In the order of the tabs. All but the first load when they are first needed. */
export const views: readonly { readonly id: View; readonly label: string; readonly Component: ComponentType }[] = [
  { id: 'watch', label: 'Watch', Component: WatchView },
  { id: 'inspect', label: 'Inspect', Component: lazyPanel(loadInspect) },
  { id: 'experiment', label: 'Experiment', Component: lazyPanel(() => import('../experiment/ExperimentView')) },
];

import type { ComponentType } from 'react';
import type { View } from '../../state/navigation';
import { lazyView } from '../common/lazy-view';
import { WatchView } from '../watch/WatchView';

/** In the order of the tabs. All but the first load when they are first shown. */
export const views: readonly { readonly id: View; readonly label: string; readonly Component: ComponentType }[] = [
  { id: 'watch', label: 'Watch', Component: WatchView },
  { id: 'inspect', label: 'Inspect', Component: lazyView(() => import('../inspect/InspectView')) },
  { id: 'experiment', label: 'Experiment', Component: lazyView(() => import('../experiment/ExperimentView')) },
];

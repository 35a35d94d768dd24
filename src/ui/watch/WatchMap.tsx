import { Columns2 } from 'lucide-react';
import { momentShown, momentSource } from '../../session/moment-shown';
import { usePictures } from '../../session/pictures';
import { useShowsIncompatible } from '../../session/proofs';
import { player, usePlayer } from '../../session/watch';
import { IconButton } from '../common/IconButton';
import { lazyOverlay } from '../common/lazy';
import { PaneControls } from '../common/PaneControls';
import { withIncompatible } from '../map/incompatible-scene';
import { RouteMap } from '../map/RouteMap';
import { sceneOf } from '../map/run-scene';
import type { Scene, SceneSource } from '../map/scene';

const RoutesTable = lazyOverlay(() => import('./RoutesAsText'));

const IncompatibleNote = lazyOverlay(() => import('../proof/IncompatibleNote'));

const sourceOf = (side?: Scene['side']): SceneSource => ({
  ...momentSource,
  getState: () => withIncompatible(sceneOf(momentShown(), side), player.state.instance),
});
const SOURCES = { one: sourceOf(), before: sourceOf('before'), after: sourceOf('after') };

const heading = (text: string) => <strong className="map-heading">{text}</strong>;

export function WatchMap() {
  const instance = usePlayer((state) => state.instance);
  const isSplit = usePictures((state) => state.beforeAndAfter);
  const hasIncompatible = useShowsIncompatible(instance);
  return (
    <div className="picture picture-maps">
      <PaneControls name="Map" table={RoutesTable}>
        <IconButton
          label="Before and after"
          Icon={Columns2}
          aria-pressed={isSplit}
          onClick={() => usePictures.setState({ beforeAndAfter: !isSplit })}
        />
      </PaneControls>
      {isSplit && (
        <RouteMap instance={instance} source={SOURCES.before} label="Routes before" corner={heading('Before')} />
      )}
      <RouteMap
        key={String(isSplit)}
        instance={instance}
        source={SOURCES[isSplit ? 'after' : 'one']}
        corner={isSplit ? heading('After') : hasIncompatible && <IncompatibleNote />}
      />
    </div>
  );
}

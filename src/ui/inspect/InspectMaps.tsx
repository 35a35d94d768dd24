import { useScreen } from '../../features/inspect/screen';
import { counted } from '../../model/wording';
import { useShowsIncompatible } from '../../session/proofs';
import { useSolutions } from '../../session/solutions';
import { RouteMap } from '../map/RouteMap';
import IncompatibleNote from '../proof/IncompatibleNote';
import { inspectSceneSource } from './inspect-scene';
import { FollowSelection, LinkedView, StopDragging } from './map-behaviours';

const scenes = { shown: inspectSceneSource('shown'), other: inspectSceneSource('other') };

export function InspectMaps() {
  const { instance, shown, comparison } = useScreen();
  const isSplit = useSolutions((state) => state.comparing === 'side-by-side') && comparison !== null;
  const hasIncompatible = useShowsIncompatible(instance);
  const own = comparison && <LegKey kind="own" count={comparison.onlyOne} only={shown?.label} />;
  const rival = comparison && (
    <LegKey kind={isSplit ? 'own' : 'rival'} count={comparison.onlyOther} only={comparison.other.label} />
  );
  const key = comparison && (
    <ul className="leg-key">
      {own}
      {!isSplit && rival}
      <LegKey kind="shared" count={comparison.shared.size} />
    </ul>
  );
  return (
    <div className="inspect-maps">
      {/* A map that has followed another counts as moved by hand, so each layout starts afresh. */}
      <RouteMap
        key={String(isSplit)}
        instance={instance}
        source={scenes.shown}
        corner={hasIncompatible ? <IncompatibleNote /> : key}
      >
        <StopDragging />
        <FollowSelection />
        {isSplit && <LinkedView />}
      </RouteMap>
      {isSplit && (
        <RouteMap
          instance={instance}
          source={scenes.other}
          label="Compared map"
          corner={<ul className="leg-key">{rival}</ul>}
        >
          <LinkedView />
        </RouteMap>
      )}
    </div>
  );
}

function LegKey({ kind, count, only }: { readonly kind: string; readonly count: number; readonly only?: string }) {
  return (
    <li className={kind}>
      <span>
        {counted(count, 'leg')} {only ? `only in ${only}` : 'in both'}
      </span>
    </li>
  );
}

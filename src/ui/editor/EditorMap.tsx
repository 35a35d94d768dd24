import { useMemo, useState } from 'react';
import { type Coordinates, whyNoNewRequest, withoutRequest } from '../../features/editor/changes';
import { change } from '../../features/editor/drafts';
import type { Faults } from '../../features/editor/faults';
import { DEPOT, type Instance } from '../../model/instance';
import { clearFocus, stopOf, useFocus } from '../../session/focus';
import { useKeys } from '../common/use-keys';
import { RouteMap } from '../map/RouteMap';
import { useSceneSource } from '../map/scene';
import { type DragPreview, draftScene } from './draft-scene';
import { MapGestures } from './MapGestures';

/** Half the side of what is in view around a depot that is alone. */
const BLANK_REACH = { plane: 50, geographic: 0.03 };

function extentOf({ stops, coordinates }: Instance): readonly Coordinates[] {
  if (stops.length > 1) return stops;
  const reach = BLANK_REACH[coordinates === 'geographic' ? coordinates : 'plane'];
  return [-reach, reach].map((offset) => ({ x: stops[DEPOT].x + offset, y: stops[DEPOT].y + offset }));
}

function deleteSelected(): void {
  const stop = stopOf(useFocus.getState().selected);
  if (stop !== null && stop !== DEPOT) change((instance) => withoutRequest(instance, stop));
}

interface Props {
  readonly instance: Instance;
  /** As the editor opened it. The map is fitted to this, so that it stands still under an edit. */
  readonly origin: Instance;
  readonly faults: Faults;
}

export function EditorMap({ instance, origin, faults }: Props) {
  const [preview, setPreview] = useState<DragPreview | null>(null);
  const source = useSceneSource(useMemo(() => draftScene(instance, faults, preview), [instance, faults, preview]));
  const extent = useMemo(() => extentOf(origin), [origin]);
  useKeys(
    useMemo(() => {
      const cancel = () => {
        setPreview(null);
        clearFocus();
      };
      return { Delete: deleteSelected, Backspace: deleteSelected, Escape: cancel };
    }, []),
  );
  const hint =
    whyNoNewRequest(instance) ??
    (preview?.kind === 'new'
      ? 'Now click where it is delivered. Esc cancels.'
      : 'Click to place a pickup. Drag a stop or the depot to move it.');
  return (
    <RouteMap instance={instance} source={source} extent={extent} corner={<p className="editor-hint">{hint}</p>}>
      <MapGestures instance={instance} preview={preview} setPreview={setPreview} />
    </RouteMap>
  );
}

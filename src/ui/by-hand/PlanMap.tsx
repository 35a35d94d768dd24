import { use, useEffect, useMemo } from 'react';
import { useMapEvents } from 'react-leaflet';
import type { Plan } from '../../features/by-hand/plan';
import { takeStop } from '../../features/by-hand/planning';
import type { Instance } from '../../model/instance';
import { clearFocus } from '../../session/focus';
import { nearest } from '../map/hit-test';
import { RouteCanvasContext } from '../map/RouteLayer';
import { RouteMap } from '../map/RouteMap';
import { useSceneSource } from '../map/scene';
import type { Contender } from './Comparison';
import { finishedScene, planScene } from './plan-scene';

/** In pixels: a target of 48 across, as a finger needs. */
const REACH = 24;

const MARGIN = 0.08;

/** Reaches below the lowest stop, so that the words under it stay clear of the legend. */
function extentOf({ stops }: Instance) {
  const heights = stops.map(({ y }) => y);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  return [{ x: stops[0].x, y: low - MARGIN * (high - low) }];
}

function ChooseOnClick() {
  const canvas = use(RouteCanvasContext);
  const map = useMapEvents({
    click({ containerPoint }) {
      if (!canvas) return;
      const { x, y } = canvas.sheet.layout;
      const stop = nearest(
        x.keys(),
        (each) => Math.hypot(x[each] - containerPoint.x, y[each] - containerPoint.y),
        REACH,
      );
      if (stop !== null) takeStop(stop);
      // The map selects what was clicked, which would dim the other routes.
      queueMicrotask(clearFocus);
    },
  });
  useEffect(() => {
    map.doubleClickZoom.disable();
  }, [map]);
  return null;
}

interface Props {
  readonly instance: Instance;
  readonly plan: Plan;
  /** Shown in place of the plan. */
  readonly other: Contender | null;
  readonly isDone: boolean;
}

export function PlanMap({ instance, plan: { routes, vehicle }, other, isDone }: Props) {
  const scene = useMemo(
    () => (isDone ? finishedScene(other?.solution ?? routes) : planScene(instance, { routes, vehicle })),
    [instance, routes, vehicle, other, isDone],
  );
  const extent = useMemo(() => extentOf(instance), [instance]);
  const corner = isDone && <strong className="by-hand-shown">{other?.label ?? 'Your plan'}</strong>;
  return (
    <RouteMap instance={instance} source={useSceneSource(scene)} extent={extent} corner={corner}>
      {!isDone && <ChooseOnClick />}
    </RouteMap>
  );
}

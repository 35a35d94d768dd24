import { DEPOT, type Instance, requestsOf } from '../../model/instance';
import type { Place } from '../../state/editor/changes';
import type { Faults } from '../../state/editor/faults';
import { paintLegs } from '../map/paint-legs';
import { type Point, paintHalo, paintStop, pointOf } from '../map/paint-stops';
import type { Easel, Scene } from '../map/scene';

/** What follows the pointer: a stop being moved, or the delivery of a pickup just placed. */
export type Ghost = { readonly pointer: Point } & (
  | { readonly kind: 'move'; readonly stop: number }
  | { readonly kind: 'new'; readonly pickup: Place; readonly pickupAt: Point }
);

const NO_ROUTES = [] as const;

function paintGhost(easel: Easel, { stops }: Instance, ghost: Ghost): void {
  const { context, layout, palette } = easel;
  const from =
    ghost.kind === 'new' ? ghost.pickupAt : pointOf(easel, ghost.stop === DEPOT ? DEPOT : stops[ghost.stop].partner);
  const radius = Math.max(layout.stopRadius, 0.4 * palette.rem);
  context.beginPath();
  context.moveTo(from.x, from.y);
  context.lineTo(ghost.pointer.x, ghost.pointer.y);
  context.strokeStyle = palette.accent;
  context.lineWidth = 1.5;
  context.stroke();
  paintStop(easel, ghost.kind === 'new' ? 'delivery' : stops[ghost.stop].kind, ghost.pointer, radius, palette.accent);
  if (ghost.kind === 'new') paintStop(easel, 'pickup', from, radius, palette.accent);
}

/** No routes, with a red arrow for each request that cannot be served. */
export function draftScene(instance: Instance, faults: Faults, ghost: Ghost | null): Scene {
  const legs = requestsOf(instance).map((from) => ({ from, to: instance.stops[from].partner }));
  const faulty = legs.filter(({ from }) => faults.requests.has(from));
  return {
    solution: NO_ROUTES,
    transitionMs: 0,
    underlay(easel) {
      const { layout, palette } = easel;
      // For one frame after an edit, the layout may still be that of the draft before.
      if (layout.x.length !== instance.stops.length) return;
      paintLegs(easel, faulty, { colour: palette.bad, weight: 0.8 });
      for (const stop of faulty.flatMap(({ from, to }) => [from, to]))
        paintHalo(easel, pointOf(easel, stop), 2.6 * layout.stopRadius, palette.bad);
    },
    overlay: (easel) => ghost && paintGhost(easel, instance, ghost),
  };
}

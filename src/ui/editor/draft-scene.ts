import type { Coordinates } from '../../features/editor/changes';
import type { Faults } from '../../features/editor/faults';
import { DEPOT, type Instance, requestsOf } from '../../model/instance';
import { paintLegs } from '../map/paint-legs';
import { type Point, paintHalo, paintStop, pointOf } from '../map/paint-stops';
import type { MapSheet, Scene } from '../map/scene';

/** What follows the pointer: a stop being moved, or the delivery of a pickup just placed. */
export type DragPreview = { readonly pointer: Point } & (
  | { readonly kind: 'move'; readonly stop: number }
  | { readonly kind: 'new'; readonly pickup: Coordinates; readonly pickupAt: Point }
);

const NO_ROUTES = [] as const;

function paintPreview(sheet: MapSheet, { stops }: Instance, preview: DragPreview): void {
  const { context, layout, palette } = sheet;
  const from =
    preview.kind === 'new'
      ? preview.pickupAt
      : pointOf(sheet, preview.stop === DEPOT ? DEPOT : stops[preview.stop].partner);
  const radius = Math.max(layout.stopRadius, 0.4 * palette.rem);
  context.beginPath();
  context.moveTo(from.x, from.y);
  context.lineTo(preview.pointer.x, preview.pointer.y);
  context.strokeStyle = palette.accent;
  context.lineWidth = 1.5;
  context.stroke();
  paintStop(
    sheet,
    preview.kind === 'new' ? 'delivery' : stops[preview.stop].kind,
    preview.pointer,
    radius,
    palette.accent,
  );
  if (preview.kind === 'new') paintStop(sheet, 'pickup', from, radius, palette.accent);
}

/** No routes, with a red arrow for each request that cannot be served. */
export function draftScene(instance: Instance, faults: Faults, preview: DragPreview | null): Scene {
  const legs = requestsOf(instance).map((from) => ({ from, to: instance.stops[from].partner }));
  const faulty = legs.filter(({ from }) => faults.requests.has(from));
  return {
    solution: NO_ROUTES,
    transitionMs: 0,
    underlay(sheet) {
      const { layout, palette } = sheet;
      // For one frame after an edit, the layout may still be that of the draft before.
      if (layout.x.length !== instance.stops.length) return;
      paintLegs(sheet, faulty, { colour: palette.bad, weight: 0.8 });
      for (const stop of faulty.flatMap(({ from, to }) => [from, to]))
        paintHalo(sheet, pointOf(sheet, stop), 2.6 * layout.stopRadius, palette.bad);
    },
    overlay: (sheet) => preview && paintPreview(sheet, instance, preview),
  };
}

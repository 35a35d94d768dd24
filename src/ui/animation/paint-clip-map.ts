import type { Shot } from '../../features/animation/shots';
import type { Instance } from '../../model/instance';
import { showsDepotLegs } from '../../session/display';
import { useFocus } from '../../session/focus';
import { wrapText } from '../drawing/paragraph';
import { fillBox, paintPart, paintText, type Sheet } from '../drawing/sheet';
import { fitToSheet } from '../map/fit-to-sheet';
import { withIncompatible } from '../map/incompatible-scene';
import { keyAsText } from '../map/key-as-text';
import { type Layout, layOut } from '../map/layout';
import { legsOf, ownersOf } from '../map/legs';
import { paintScene } from '../map/paint-scene';
import { sceneOf } from '../map/run-scene';
import type { Scene } from '../map/scene';
import { progressOf, Transitions } from '../map/transitions';

/** In rem. */
const KEY_HEIGHT = 1.2;
const TOP_MARGIN = 0.6;
/** The words of a broken rule reach beyond their stop. */
const SKETCH_MARGIN = 1.8;

const sceneAt = ({ moment }: Shot, side?: Scene['side']) => withIncompatible(sceneOf(moment, side), moment.instance);

const layouts = new WeakMap<Instance, { size: string; layout: Layout }>();

/** Every frame has the same layout, which is slow to work out for a thousand stops. */
function layoutOf(instance: Instance, sheet: Sheet): Layout {
  const size = `${sheet.width} ${sheet.height}`;
  const known = layouts.get(instance);
  const layout = known?.size === size ? known.layout : layOut(instance, fitToSheet(instance, sheet), sheet.palette.rem);
  layouts.set(instance, { size, layout });
  return layout;
}

/** Plays the latest moves through the screen's own transitions. */
function paintMovingMap(sheet: Sheet, shots: readonly Shot[], time: number, side?: Scene['side']): void {
  const shot = shots[shots.length - 1];
  const { instance } = shot.moment;
  const isStill = (other: Shot) => side === 'before' || progressOf(other, time) === 1;
  const moving = shots.slice(shots.findLastIndex(isStill));
  const scenes = moving.map((other) => sceneAt(other, side));
  const transitions = new Transitions();
  for (const [index, { start, duration }] of moving.entries())
    transitions.show(legsOf(scenes[index].solution), start, index === 0 ? 0 : duration);
  const scene = scenes[scenes.length - 1];
  paintScene(
    { ...sheet, layout: layoutOf(instance, sheet) },
    {
      instance,
      scene,
      ...transitions.at(time),
      owners: ownersOf(scene.solution, instance.stops.length),
      formerOwners: ownersOf((scenes.at(-2) ?? scene).solution, instance.stops.length),
      progress: isStill(shot) ? 1 : progressOf(shot, time),
      focus: useFocus.getState().selected,
      showsDepotLegs: showsDepotLegs(instance),
    },
  );
}

/** `shots` are those that have begun by `time`. */
export function paintClipMap(sheet: Sheet, shots: readonly Shot[], time: number, beforeAndAfter: boolean): void {
  const { context, palette, height } = sheet;
  const { rem } = palette;
  const shot = shots[shots.length - 1];
  const sides = beforeAndAfter ? (['before', 'after'] as const) : [undefined];
  const width = sheet.width / sides.length;
  const margin = (shot.moment.isSketch ? SKETCH_MARGIN : 0.3) * rem;
  fillBox(sheet, [0, 0, sheet.width, height], palette.canvas);
  for (const [index, side] of sides.entries()) {
    paintPart(
      sheet,
      [index * width + margin, TOP_MARGIN * rem, width - 2 * margin, height - (TOP_MARGIN + KEY_HEIGHT) * rem],
      (part) => {
        paintMovingMap(part, shots, time, side);
        context.font = palette.font(1, 600);
        if (side) paintText(part, side === 'before' ? 'Before' : 'After', [1.2 * rem - margin, 0.4 * rem], palette.ink);
      },
    );
  }
  context.font = palette.font(0.78);
  const items = keyAsText(shot.moment.instance, sceneAt(shot)).split('   ');
  const fits = (count: number) =>
    wrapText(sheet, items.slice(0, count).join('   '), sheet.width - 1.6 * rem).length < 2;
  const key = items.filter((_, index) => fits(index + 1)).join('   ');
  paintText(sheet, key, [1.2 * rem, height - 0.7 * KEY_HEIGHT * rem], palette.muted);
}

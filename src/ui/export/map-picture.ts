import { useScreen } from '../../features/inspect/screen';
import type { Instance } from '../../model/instance';
import { showsDepotLegs } from '../../session/display';
import { useFocus } from '../../session/focus';
import { momentShown } from '../../session/moment-shown';
import { useNavigation } from '../../session/navigation';
import { useSolutions } from '../../session/solutions';
import { verdictOf } from '../../session/verdict';
import { player } from '../../session/watch';
import type { Sheet } from '../drawing/sheet';
import { paintPart } from '../drawing/sheet';
import { inspectScene } from '../inspect/inspect-scene';
import { fitToSheet } from '../map/fit-to-sheet';
import { keyAsText, STOP_KEY } from '../map/key-as-text';
import { layOut } from '../map/layout';
import { legsOf, ownersOf } from '../map/legs';
import { paintScene } from '../map/paint-scene';
import { sceneOf } from '../map/run-scene';
import type { Scene } from '../map/scene';
import type { Picture } from './picture';
import { captionOf } from './picture';

export function paintMap(sheet: Sheet, instance: Instance, scene: Scene): void {
  const owners = ownersOf(scene.solution, instance.stops.length);
  paintScene(
    { ...sheet, layout: layOut(instance, fitToSheet(instance, sheet), sheet.palette.rem) },
    {
      instance,
      scene,
      present: legsOf(scene.solution).map((leg) => ({ ...leg, amount: 1 })),
      fading: [],
      owners,
      formerOwners: owners,
      progress: 1,
      focus: useFocus.getState().selected,
      showsDepotLegs: showsDepotLegs(instance),
    },
  );
}

function inspectedMaps() {
  const { shown, comparison } = useScreen.getState();
  const caption = shown ? captionOf(shown.label, shown.verdict) : 'No routes yet';
  if (!comparison) return { scenes: [inspectScene('shown')], caption, key: STOP_KEY };
  const { label, verdict } = comparison.other;
  const isSplit = useSolutions.getState().comparing === 'side-by-side';
  return {
    scenes: [inspectScene('shown'), ...(isSplit ? [inspectScene('other')] : [])],
    caption: `${caption}; against ${captionOf(label, verdict)}`,
    key: `${STOP_KEY}. Grey legs are in both${isSplit ? '' : `, hollow ones only in ${label}`}.`,
  };
}

function watchedMap() {
  const { instance, frame } = player.state;
  const scene = sceneOf(momentShown());
  const label = scene.solution === frame?.best ? 'Best so far' : `Step ${frame?.step}`;
  const caption = frame?.tick ? captionOf(label, verdictOf(instance, scene.solution)) : 'No routes yet';
  return { scenes: [scene], caption, key: keyAsText(instance, scene) };
}

/** The map as the view on screen has it, fitted to a slide. */
export function mapPicture(title: string): Picture {
  const { scenes, caption, key } = useNavigation.getState().view === 'inspect' ? inspectedMaps() : watchedMap();
  const paint = (sheet: Sheet) => {
    const width = sheet.width / scenes.length;
    for (const [index, scene] of scenes.entries()) {
      paintPart(sheet, [index * width, 0, width, sheet.height], (part) => paintMap(part, player.state.instance, scene));
    }
  };
  return { title, caption, key, background: 'canvas', paint };
}

import { type Inspected, useScreen } from '../../features/inspect/screen';
import {
  captionOf,
  describeWatchedRun,
  faultLines,
  hiddenLines,
  runInspected,
} from '../../features/inspect/solution-words';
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
  const solutions = [shown ?? [], comparison?.other ?? []].flat();
  const figures = solutions
    .map(({ instance, label, verdict }) => captionOf(instance, label, verdict))
    .join('; against ');
  const words = {
    caption: shown ? [figures, ...runInspected()].join('. ') : 'No routes yet',
    warnings: [...faultLines(...solutions), ...(shown ? hiddenLines(shown) : [])],
  };
  if (!comparison) return { ...words, scenes: [inspectScene('shown')], key: STOP_KEY };
  const isSplit = useSolutions.getState().comparing === 'side-by-side';
  return {
    ...words,
    scenes: [inspectScene('shown'), ...(isSplit ? [inspectScene('other')] : [])],
    key: `${STOP_KEY}. Grey legs are in both${isSplit ? '' : `, hollow ones only in ${comparison.other.label}`}.`,
  };
}

function watchedMap() {
  const { instance, frame } = player.state;
  const scene = sceneOf(momentShown());
  const label = scene.solution === frame?.best ? 'Best so far' : `Step ${frame?.step}`;
  const figures = captionOf(instance, label, verdictOf(instance, scene.solution));
  const caption = frame?.tick ? `${figures}. Run: ${describeWatchedRun()}.` : 'No routes yet';
  return { scenes: [scene], caption, key: keyAsText(instance, scene) };
}

function plannedMap(plan: Inspected) {
  const scenes = [{ solution: plan.solution, transitionMs: 0 }];
  return {
    scenes,
    caption: captionOf(plan.instance, plan.label, plan.verdict),
    warnings: faultLines(plan),
    key: STOP_KEY,
  };
}

/** The map as the view on screen has it, fitted to a slide. `plan` gives the routes that are made by hand. */
export function mapPicture(title: string, plan: () => Inspected): Picture {
  const { view } = useNavigation.getState();
  const { scenes, ...words } =
    view === 'inspect' ? inspectedMaps() : view === 'by-hand' ? plannedMap(plan()) : watchedMap();
  const paint = (sheet: Sheet) => {
    const width = sheet.width / scenes.length;
    for (const [index, scene] of scenes.entries()) {
      paintPart(sheet, [index * width, 0, width, sheet.height], (part) => paintMap(part, player.state.instance, scene));
    }
  };
  return { title, ...words, background: 'canvas', paint };
}

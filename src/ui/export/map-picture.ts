import { CRS, latLng } from 'leaflet';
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
import { layOut, type Projection } from '../map/layout';
import { legsOf, ownersOf } from '../map/legs';
import { LOOKS, looksIn } from '../map/looks-in-scene';
import { paintScene } from '../map/paint-scene';
import { sceneOf } from '../map/run-scene';
import type { Scene } from '../map/scene';
import type { Picture } from './picture';
import { captionOf } from './picture';

export const STOP_KEY = '■ depot   ▲ pickup   ○ delivery';

/** Fits all the stops on the sheet, north up. */
function fitting({ stops, coordinates }: Instance, { width, height, palette }: Sheet): Projection {
  const crs = coordinates === 'geographic' ? CRS.EPSG3857 : CRS.Simple;
  const flat = (x: number, y: number) => crs.project(latLng(y, x));
  const points = stops.map(({ x, y }) => flat(x, y));
  const [across, down] = (['x', 'y'] as const).map((axis) => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, span: high - low };
  });
  const fit = Math.min((width - 3 * palette.rem) / across.span, (height - 3 * palette.rem) / down.span);
  const scale = Number.isFinite(fit) ? fit : 1;
  return (x, y) => ({
    x: width / 2 + (flat(x, y).x - across.middle) * scale,
    y: height / 2 - (flat(x, y).y - down.middle) * scale,
  });
}

export function paintMap(sheet: Sheet, instance: Instance, scene: Scene): void {
  const owners = ownersOf(scene.solution, instance.stops.length);
  paintScene(
    { ...sheet, layout: layOut(instance, fitting(instance, sheet), sheet.palette.rem) },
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
  const looks = looksIn(instance, scene, null).map((look) => `${LOOKS[look].sign} ${LOOKS[look].label}`);
  return { scenes: [scene], caption, key: [STOP_KEY, ...looks].join('   ') };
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

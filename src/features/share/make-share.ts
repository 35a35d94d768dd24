import { encodeRun } from '../../documents/link-code';
import { type SharedRun, solutionFingerprint, writeRunFile } from '../../documents/shared-run';
import type { Opened } from '../../documents/solutions-json';
import { solutionsToJson } from '../../documents/solutions-json';
import { plainRoutes } from '../../model/solution';
import { hasFixedMatrices } from '../../model/travel';
import { awaitsReplay } from '../../run/frame';
import { newScript } from '../../run/script';
import { scriptToJson } from '../../run/script-json';
import { download } from '../../services/download';
import { referTo } from '../../session/instance-reference';
import { useNavigation } from '../../session/navigation';
import { usePictures } from '../../session/pictures';
import { idOfOpened, listedSolutions, useSolutions } from '../../session/solutions';
import { useSession } from '../../session/store';
import { player, useWatch } from '../../session/watch';
import { needsOwnCopy, referByName } from './own-copy';
import { publicAddress } from './public-address';

/** No larger matrix fits in a link, and finding that out by trying would take seconds. */
const MOST_MATRIX_STOPS = 300;

/** "Best of earlier runs" is the sender's own, so it travels only while it is on screen. */
function solutionsInUse(): Opened[] {
  const { opened, shown, compared } = useSolutions.getState();
  return listedSolutions().filter(
    (each) => opened.includes(each) || [shown, compared].includes(idOfOpened(each.label)),
  );
}

function momentOnScreen(): Omit<SharedRun, 'instance'> {
  // A challenge travels without the sender's search, which would give the answer away.
  const isChallenge = useNavigation.getState().view === 'by-hand';
  const { script: own, frame: reached } = player.state;
  const [script, frame] = isChallenge ? [newScript(own.algorithm, own.settings), null] : [own, reached];
  const { stage, dock } = usePictures.getState();
  const { grain, shown, tab } = useWatch.getState();
  return {
    script: scriptToJson(script),
    tick: frame?.tick ?? 0,
    step: frame?.step ?? 0,
    ended: Boolean(frame?.ending),
    // A run may have been saved between two events, with routes that no replay stops at.
    ...((frame?.ending || !awaitsReplay(frame)) && { fingerprint: solutionFingerprint(frame) }),
    ...(frame?.tick && {
      routes: { current: plainRoutes(frame.current), ...(frame.best && { best: plainRoutes(frame.best) }) },
    }),
    watch: { grain, shown, tab },
    pictures: { stage, dock },
    ...(useNavigation.getState().view === 'inspect' && {
      inspect: solutionsToJson({ ...useSolutions.getState(), opened: solutionsInUse() }),
    }),
  };
}

export const runOnScreen = (): SharedRun => ({ instance: referTo(useSession.getState().open), ...momentOnScreen() });

export const fullAddress = (hash: string): string => new URL(hash, publicAddress(location.href).address).href;

/** The code with both solutions if they fit, else with the one on the map, else with neither. */
function fittingCode({ routes, ...run }: SharedRun): { code: string; hasRoutes: boolean } | null {
  const onMap = routes?.best && run.watch.shown === 'best' ? { best: routes.best } : { current: routes?.current };
  for (const carried of routes ? [routes, onMap, undefined] : [undefined]) {
    const code = encodeRun({ ...run, routes: carried });
    if (code) return { code, hasRoutes: carried !== undefined };
  }
  return null;
}

export interface RunLink {
  readonly address: string;
  /** There are routes, but they would make it too long. */
  readonly lacksRoutes: boolean;
  /** It names a benchmark that cannot be downloaded. */
  readonly lacksInstance: boolean;
}

/** Null when it would be too long. */
export async function linkToRun(): Promise<RunLink | null> {
  const { open } = useSession.getState();
  const { instance, source } = open;
  const isHuge = source.kind === 'file' && hasFixedMatrices(instance) && instance.stops.length > MOST_MATRIX_STOPS;
  const run = momentOnScreen();
  let fitting = isHuge ? null : fittingCode({ instance: referTo(open), ...run });
  // A benchmark that came from a file travels whole where it can, as that needs no download.
  const byName = !fitting && (await referByName(open));
  if (byName) fitting = fittingCode({ instance: byName, ...run });
  const { view } = useNavigation.getState();
  return (
    fitting && {
      address: fullAddress(`#/${view}?run=${fitting.code}`),
      lacksRoutes: Boolean(run.routes) && !fitting.hasRoutes,
      lacksInstance: Boolean(byName && needsOwnCopy(byName)),
    }
  );
}

export function saveRunFile(): void {
  const text = writeRunFile(runOnScreen(), useNavigation.getState().view);
  download(`${useSession.getState().open.name}.run.json`, text, 'application/json');
}

import { decodeRun } from '../../documents/link-code';
import { readRunFile, type SharedRun, solutionFingerprint } from '../../documents/shared-run';
import type { Opened } from '../../documents/solutions-json';
import { fitsInstance, solutionsFromJson } from '../../documents/solutions-json';
import { PICTURES } from '../../lessons/looks';
import { messageOf } from '../../model/input-error';
import type { Instance } from '../../model/instance';
import { plain } from '../../model/wording';
import { leadsTo, type Moment } from '../../run/moment';
import type { Script } from '../../run/script';
import { scriptFromJson } from '../../run/script-json';
import { dismissAll, notify } from '../../services/notices';
import { inCatalogue } from '../../session/instance-reference';
import { mergeSolutions } from '../../session/merge-solutions';
import { showView, VIEWS } from '../../session/navigation';
import type { OpenInstance } from '../../session/open-instance';
import { openWhenReady } from '../../session/open-when-ready';
import { usePictures } from '../../session/pictures';
import { changeSolutions, keepSolution, NO_SOLUTIONS, useSolutions } from '../../session/solutions';
import { player, useWatch } from '../../session/watch';
import { openInstance } from '../../session/work';
import { awaitOwnCopy, resolveShared } from './own-copy';
import { useReplay } from './replay-store';

/** A failure is reported, and leaves the work on screen as it is. */
export async function openLink(code: string, view: string): Promise<void> {
  let run: SharedRun | undefined;
  dismissAll();
  try {
    run = decodeRun(code);
    await open(run, view);
  } catch (error) {
    // It may only have failed to download.
    const action =
      run && inCatalogue(run.instance) ? { label: 'Try again', run: () => openLink(code, view) } : undefined;
    notify({ tone: 'error', title: 'The link was not opened', detail: messageOf(error), action });
    if (run) awaitOwnCopy(run.instance, () => openLink(code, view));
  }
}

/** Throws before it changes anything. */
export function openRunJson(json: unknown): Promise<void> {
  const { run, view } = readRunFile(json);
  return open(run, view);
}

function open(run: SharedRun, view: string): Promise<void> {
  return openWhenReady({
    what: 'The shared run',
    load: (signal) => resolveShared(run.instance, signal),
    show(place) {
      const routes = sharedRoutes(run, place.instance);
      let script: Script;
      try {
        script = scriptFromJson(run.script, place.instance);
      } catch (error) {
        if (routes.length === 0) throw error;
        return showRoutesAlone(place, run, messageOf(error));
      }
      openInstance(place, script);
      useWatch.setState(run.watch);
      const [stage, dock] = [run.pictures?.stage, run.pictures?.dock].map((name) =>
        PICTURES.find((known) => known === name),
      );
      if (stage && dock && stage !== dock) usePictures.setState({ stage, dock });
      showView(VIEWS.find((known) => known === view) ?? 'watch');
      addSharedSolutions(run);
      replayTo({ script, tick: run.tick, step: run.step, ended: run.ended }, run);
    },
  });
}

function addSharedSolutions({ inspect }: SharedRun): void {
  try {
    if (!inspect) return;
    const { instance } = player.state;
    const shared = { ...NO_SOLUTIONS, ...solutionsFromJson(inspect, instance) };
    changeSolutions(mergeSolutions(instance, shared, useSolutions.getState()));
  } catch (error) {
    notify({ tone: 'warning', title: 'The run was opened without its other solutions', detail: messageOf(error) });
  }
}

/** The routes that came with a run. Those that were on the sender's map come last. */
function sharedRoutes({ routes, watch }: SharedRun, instance: Instance): Opened[] {
  const both = [
    { label: 'Shared: current routes', solution: routes?.current ?? [] },
    { label: 'Shared: best routes', solution: routes?.best ?? [] },
  ].filter(({ solution }) => solution.length > 0 && fitsInstance(solution, instance));
  return watch.shown === 'best' ? both : both.toReversed();
}

/** Adds them to Inspect's solutions, and gives the way to see those that were on the sender's map. */
function keepSharedRoutes(run: SharedRun): () => void {
  const { instance } = player.state;
  const shown = sharedRoutes(run, instance)
    .map(({ label, solution }) => keepSolution(label, solution))
    .at(-1);
  return () => {
    if (shown && player.state.instance === instance) changeSolutions({ shown });
    showView('inspect');
  };
}

function showRoutesAlone(place: OpenInstance, run: SharedRun, cause: string): void {
  openInstance(place);
  addSharedSolutions(run);
  keepSharedRoutes(run)();
  notify({ tone: 'warning', title: 'The shared routes are shown, but their search cannot be repeated', detail: cause });
}

async function replayTo(moment: Moment, run: SharedRun): Promise<void> {
  if (!leadsTo(player.state.script, moment)) player.load(player.state.instance, moment.script);
  const hasRoutes = sharedRoutes(run, player.state.instance).length > 0;
  const replay = { step: moment.step, ...(hasRoutes && { inspect: () => keepSharedRoutes(run)() }) };
  useReplay.setState({ replay });
  const isCurrent = () => useReplay.getState().replay === replay;
  // By tick first: on the way to the end, a slower machine would meet the time limit early.
  if (moment.tick > 0) await player.seek({ to: 'tick', tick: moment.tick });
  if (moment.ended && isCurrent() && player.state.frame?.tick === moment.tick) await player.seek({ to: 'end' });
  if (!isCurrent()) return;

  const { frame } = player.state;
  if (!frame?.ending && (moment.ended || (frame?.tick ?? 0) !== moment.tick)) {
    useReplay.setState({ replay: { ...replay, resume: () => replayTo(moment, run) } });
    return;
  }
  useReplay.setState({ replay: null });
  useWatch.setState(run.watch);
  if (run.fingerprint === undefined || solutionFingerprint(frame) === run.fingerprint) return;
  const cause =
    frame?.script.scan === 'plain' && moment.script.scan !== 'plain'
      ? 'WebAssembly cannot run here, and the search takes other steps without it.'
      : 'The search has probably changed between releases.';
  notify({
    tone: 'warning',
    title: 'This replay differs from the run that was shared',
    detail: `The instance and the parameters are as shared, but the routes at step ${plain(moment.step)} are not. ${cause} ${hasRoutes ? 'The sender’s routes came with the run, and are kept in Inspect.' : 'Ask the sender for the solution as a file.'}`,
    action: hasRoutes ? { label: 'Inspect the shared routes', run: keepSharedRoutes(run) } : undefined,
  });
}

import { messageOf } from '../../model/input-error';
import { plain } from '../../model/wording';
import { leadsTo, type Moment } from '../../run/moment';
import { scriptFromJson } from '../../run/script-json';
import { restoreInspect } from '../inspect/snapshot';
import { showView, VIEWS } from '../navigation';
import { dismissAll, notify } from '../notices';
import { player, useWatch } from '../watch';
import { openInstance, useWorkspace } from '../workspace';
import { inCatalogue, resolveInstance } from './instance-reference';
import { decodeRun } from './link-code';
import { useReplay } from './replay-store';
import { readRunFile, type SharedRun, solutionFingerprint } from './shared-run';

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
  }
}

/** Throws before it changes anything. */
export function openRunJson(json: unknown): Promise<void> {
  const { run, view } = readRunFile(json);
  return open(run, view);
}

async function open(run: SharedRun, view: string): Promise<void> {
  const place = await resolveInstance(run.instance);
  const script = scriptFromJson(run.script, place.instance);
  openInstance(place, script);
  useWatch.setState(run.watch);
  showView(VIEWS.find((known) => known === view) ?? 'watch');
  try {
    if (run.inspect) restoreInspect(run.inspect);
  } catch (error) {
    notify({ tone: 'warning', title: 'The run was opened without its other solutions', detail: messageOf(error) });
  }
  replayTo({ script, tick: run.tick, step: run.step, ended: run.ended }, run);
}

async function replayTo(moment: Moment, run: SharedRun): Promise<void> {
  if (!leadsTo(player.state.script, moment)) player.load(player.state.instance, moment.script);
  const replay = { step: moment.step };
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
  notify({
    tone: 'warning',
    title: 'This replay differs from the run that was shared',
    detail: `The instance and the parameters are as shared, but the routes at step ${plain(moment.step)} are not. The search has probably changed between releases. Ask the sender for the solution as a file.`,
  });
}

useWorkspace.subscribe(() => useReplay.setState({ replay: null }));

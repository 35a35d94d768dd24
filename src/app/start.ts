// Wires the stores to each other and to the browser. Nothing happens before `start` is called.

import { closeEditor, leaveEditor, useEditor } from '../features/editor/store';
import { closeDialog } from '../features/library/store';
import { useReplay } from '../features/share/replay-store';
import { messageOf } from '../model/input-error';
import { isEmbedded } from '../services/embedding';
import { dismissOfLastView, noteUserAction, notify } from '../services/notices';
import { recall } from '../services/storage/tab-memory';
import { startDisplay } from '../session/display';
import { momentSource } from '../session/moment-shown';
import { parseAddress, startNavigation, useNavigation } from '../session/navigation';
import { dropStaleLooks } from '../session/pictures';
import { hideIncompatible } from '../session/proofs';
import { followView } from '../session/route-looks';
import { noteBestEver } from '../session/solutions';
import { onSwitch, useSession } from '../session/store';
import { player, showResultAtEnd } from '../session/watch';
import { keepReplacedRun } from '../session/work';
import { addressOpensWork, openAddress, openRunInAddress } from './open-address';

const warnOfLostScan = () =>
  notify({
    tone: 'warning',
    title: 'This replay takes other steps',
    detail: 'The run was made with WebAssembly, which cannot run here.',
  });

function connectStores(): void {
  // First, so that whatever draws a moment finds its routes numbered.
  momentSource.subscribe(followView);
  useNavigation.subscribe(followView);
  player.onReplace = keepReplacedRun;
  player.store.subscribe(showResultAtEnd);
  player.store.subscribe(noteBestEver);
  player.store.subscribe(({ status }) => status === 'Running' && hideIncompatible());
  player.store.subscribe(dropStaleLooks);
  player.store.subscribe(({ frame }, before) => frame?.lostScan && !before.frame?.lostScan && warnOfLostScan());
  onSwitch(() => {
    closeEditor();
    useReplay.setState({ replay: null });
  });
  useNavigation.subscribe(leaveEditor);
  useEditor.subscribe(({ origin }, before) => origin && origin !== before.origin && closeDialog());
}

/** Call it before `startNavigation`, so that Back counts as an action before it changes the view. */
function tieNoticesToViews(): void {
  // A choice in a dialog carries on the action that opened it.
  const note = ({ target }: Event) => (target instanceof Element && target.closest('dialog')) || noteUserAction();
  for (const type of ['click', 'keydown', 'drop', 'hashchange']) addEventListener(type, note, true);
  useNavigation.subscribe(({ view }, before) => view !== before.view && dismissOfLastView());
  useEditor.subscribe(({ draft }, before) => !draft !== !before.draft && dismissOfLastView());
}

/** Brings back the last work and saves from then on. Anything that the user does meanwhile wins. */
async function restoreAndSave(): Promise<void> {
  const { activity } = useSession.getState();
  try {
    const { restoreLastWork, startAutosave } = await import('./saving/autosave');
    await restoreLastWork(() => useSession.getState().activity === activity);
    startAutosave();
  } catch (error) {
    notify({
      tone: 'warning',
      title: 'Your work is not being saved',
      detail: `${messageOf(error)}\nReload to try again.`,
      isGeneral: true,
    });
  }
}

/** Saved work comes first even under a lesson or a link, so that it is there when the one ends or the other fails. */
async function prepareForAddresses(): Promise<void> {
  if (!isEmbedded()) await restoreAndSave();
  addEventListener('hashchange', openAddress);
}

async function reopenDraft(): Promise<void> {
  const id = recall('draft');
  const { activity } = useSession.getState();
  if (!id || useEditor.getState().draft || player.state.status === 'Running') return;
  const { openDraft } = await import('../features/editor/drafts');
  await openDraft(id, () => useSession.getState().activity === activity);
}

async function reopenLessonEditor(): Promise<void> {
  const id = recall('lesson');
  // The lesson may have been deleted since.
  if (id) await import('../features/lessons/editor/editing').then(({ editLesson }) => editLesson(id)).catch(() => {});
}

/** Settles once the saved work, and then any link or lesson in the address, is on screen. */
export async function start(): Promise<void> {
  startDisplay();
  tieNoticesToViews();
  startNavigation();
  connectStores();
  if (parseAddress(location.hash).query.has('run')) return openRunInAddress(prepareForAddresses);
  await prepareForAddresses();
  if (import.meta.env.VITE_HANDOUT) return (await import('./open-handout')).startHandout();
  if (addressOpensWork()) await openAddress();
  else if (!isEmbedded()) await Promise.all([reopenDraft(), reopenLessonEditor()]);
}

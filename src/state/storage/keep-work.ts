import { messageOf } from '../../model/input-error';
import { useEditor } from '../editor/store';
import { useLibrary } from '../library/store';
import { parseAddress } from '../navigation';
import { notify } from '../notices';
import { player } from '../watch';
import { recall } from './tab-memory';

const addressOpensWork = () => ['run', 'lesson'].some((key) => parseAddress(location.hash).query.has(key));

/** Restores the last work and saves from then on. A link, a lesson or anything the user does meanwhile wins. */
export async function keepWork(): Promise<void> {
  const atStart = player.state;
  const hadLink = addressOpensWork();
  const isLeftAlone = () =>
    !hadLink && !addressOpensWork() && !useLibrary.getState().used && !useEditor.getState().draft;
  try {
    const { restoreLast, startSaving } = await import('./autosave');
    await restoreLast(() => isLeftAlone() && player.state === atStart);
    startSaving(player.state !== atStart);
    const draft = recall('draft');
    if (draft && player.state.status !== 'Running')
      await (await import('../editor/drafts')).openDraft(draft, isLeftAlone);
  } catch (error) {
    notify({
      tone: 'warning',
      title: 'Your work is not being saved',
      detail: `${messageOf(error)}\nReload to try again.`,
    });
  }
}

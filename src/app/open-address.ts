import { messageOf } from '../model/input-error';
import { notify } from '../services/notices';
import { parseAddress } from '../session/navigation';

/** Opens the run or the lesson that the address holds, if any. */
export async function openAddress(): Promise<void> {
  const { view, query } = parseAddress(location.hash);
  const [run, lesson] = [query.get('run'), query.get('lesson')];
  try {
    if (run !== null) {
      const { openLink } = await import('../features/share/open-share');
      // Left in the address, it would replace later work at the next reload.
      history.replaceState(null, '', `#/${view}`);
      await openLink(run, view);
    } else if (lesson !== null) {
      const { openBundledLesson } = await import('../features/lessons/open-lesson');
      await openBundledLesson(lesson, Number(query.get('page') ?? 1));
    }
  } catch (error) {
    notify({ tone: 'error', title: 'The link was not opened', detail: `${messageOf(error)}\nReload to try again.` });
  }
}

export const addressOpensWork = (): boolean =>
  ['run', 'lesson'].some((key) => parseAddress(location.hash).query.has(key));

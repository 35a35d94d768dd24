import { messageOf } from '../../model/input-error';
import { parseAddress } from '../navigation';
import { notify } from '../notices';

async function openAddress(): Promise<void> {
  const { view, query } = parseAddress(location.hash);
  const [run, lesson] = [query.get('run'), query.get('lesson')];
  try {
    if (run !== null) {
      const { openLink } = await import('./open-share');
      // Left in the address, it would replace later work at the next reload.
      history.replaceState(null, '', `#/${view}`);
      await openLink(run, view);
    } else if (lesson !== null) {
      const { openBundledLesson } = await import('../lessons/open-lesson');
      await openBundledLesson(lesson, Number(query.get('page') ?? 1));
    }
  } catch (error) {
    notify({ tone: 'error', title: 'The link was not opened', detail: `${messageOf(error)}\nReload to try again.` });
  }
}

/** Opens the run or the lesson that the address holds, now and whenever another is pasted in. */
export function followAddress(): void {
  openAddress();
  addEventListener('hashchange', openAddress);
}

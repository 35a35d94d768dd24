import { messageOf } from '../model/input-error';
import { notify } from '../services/notices';
import { parseAddress } from '../session/navigation';

const OPENING_KEYS = ['run', 'lesson', 'challenge'];

/** Opens the run, the lesson or the challenge that the address holds, if any. */
export async function openAddress(): Promise<void> {
  const { view, query } = parseAddress(location.hash);
  const [run, lesson, challenge] = OPENING_KEYS.map((key) => query.get(key));
  try {
    if (run !== null) {
      const { openLink } = await import('../features/share/open-share');
      // Left in the address, it would replace later work at the next reload.
      history.replaceState(null, '', `#/${view}`);
      await openLink(run, view);
    } else if (lesson !== null) {
      const { openBundledLesson } = await import('../features/lessons/open-lesson');
      await openBundledLesson(lesson, Number(query.get('page') ?? 1));
    } else if (challenge !== null) {
      (await import('../features/by-hand/open-challenge')).followChallengeAddress(challenge);
    }
  } catch (error) {
    notify({ tone: 'error', title: 'The link was not opened', detail: `${messageOf(error)}\nReload to try again.` });
  }
}

export const addressOpensWork = (): boolean => OPENING_KEYS.some((key) => parseAddress(location.hash).query.has(key));

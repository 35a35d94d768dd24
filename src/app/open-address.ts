import { InputError, messageOf } from '../model/input-error';
import { notify } from '../services/notices';
import { parseAddress } from '../session/navigation';

const OPENING_KEYS = ['run', 'lesson', 'challenge', 'pages'];

/** Opens the run, the lesson or the challenge that the address holds, if any. */
export async function openAddress(): Promise<void> {
  const { view, query } = parseAddress(location.hash);
  const [run, lesson, challenge, pages] = OPENING_KEYS.map((key) => query.get(key));
  try {
    if (run !== null) {
      const { openLink } = await import('../features/share/open-share');
      // Left in the address, it would replace later work at the next reload.
      history.replaceState(null, '', `#/${view}`);
      await openLink(run, view);
    } else if (lesson !== null) {
      const { openLessonById } = await import('../features/lessons/open-lesson');
      await openLessonById(lesson, Number(query.get('page') ?? 1));
    } else if (pages !== null) {
      const { openLessonCode } = await import('../features/lessons/open-lesson');
      history.replaceState(null, '', `#/${view}`);
      await openLessonCode(pages, Number(query.get('page')) || undefined);
    } else if (challenge !== null) {
      (await import('../features/by-hand/open-challenge')).followChallengeAddress(challenge);
    }
  } catch (error) {
    const advice = error instanceof InputError ? '' : '\nReload to try again.';
    notify({ tone: 'error', title: 'The link was not opened', detail: `${messageOf(error)}${advice}` });
  }
}

export const addressOpensWork = (): boolean => OPENING_KEYS.some((key) => parseAddress(location.hash).query.has(key));

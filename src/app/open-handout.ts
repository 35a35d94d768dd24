import { LESSON_FORMAT } from '../documents/lesson-file';
import { openLessonJson } from '../features/lessons/open-lesson';
import { openRunJson } from '../features/share/open-share';
import { parseJson } from '../formats/text/decode';
import { messageOf } from '../model/input-error';
import { handoutContent } from '../services/handout-page';
import { notify } from '../services/notices';
import { parseAddress } from '../session/navigation';
import { addressOpensWork, openAddress } from './open-address';

/** Opens the lesson or the run inside a handout. */
export async function openHandout(text = handoutContent()): Promise<void> {
  if (!text) return;
  try {
    const json = parseJson(text) as { format?: unknown } | null;
    await (json?.format === LESSON_FORMAT ? openLessonJson(json) : openRunJson(json));
  } catch (error) {
    notify({ tone: 'error', title: 'The handout was not opened', detail: messageOf(error) });
  }
}

/** A handout on a web server can be linked into like any copy of the app. */
export function startHandout(): Promise<void> {
  // That is where the handout's own lesson leaves the address, and storage may not have kept it.
  const isOwnLesson = parseAddress(location.hash).query.get('lesson')?.startsWith('received-');
  return addressOpensWork() && !isOwnLesson ? openAddress() : openHandout();
}

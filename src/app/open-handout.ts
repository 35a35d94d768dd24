import { LESSON_FORMAT } from '../documents/lesson-file';
import { openLessonJson } from '../features/lessons/open-lesson';
import { openRunJson } from '../features/share/open-share';
import { parseJson } from '../formats/text/decode';
import { messageOf } from '../model/input-error';
import { handoutContent } from '../services/handout-page';
import { notify } from '../services/notices';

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

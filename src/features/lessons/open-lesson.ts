import { lessonFromJson } from '../../documents/lesson-file';
import { instanceIdOf } from '../../instances/fingerprint';
import { bundledLessons } from '../../lessons/bundled';
import type { Lesson } from '../../lessons/lesson';
import { rehearse, type StagedPage } from '../../lessons/rehearsal';
import { InputError, messageOf } from '../../model/input-error';
import { notify } from '../../services/notices';
import { resolveInstance } from '../../session/instance-reference';
import { showView } from '../../session/navigation';
import { openWhenReady } from '../../session/open-when-ready';
import { lendScreenToLesson, userWork } from '../../session/work';
import type { Events } from '../../solver/events';
import { followLesson } from './follow';
import { openPage } from './paging';
import { NO_LESSON, useLesson } from './store';

const SLICE_MS = 30;
const LONGEST_REHEARSAL_SECONDS = 20;

/** `page` counts from 1. A failure is reported, and changes nothing. */
export async function openBundledLesson(id: string, page = 1): Promise<void> {
  const { lesson: already, index } = useLesson.getState();
  // The browser's Back button leads here from another view, and must not undo the work done there.
  if (already?.id === id && index === page - 1) return showView('watch');
  try {
    const lesson = bundledLessons.get(id);
    if (!lesson) throw new InputError(`There is no lesson “${id.slice(0, 60)}”. Choose one under Lessons.`);
    await openLesson(lesson, id, page);
  } catch (error) {
    notify({ tone: 'error', title: 'The lesson was not opened', detail: messageOf(error) });
  }
}

/** Throws before it changes anything. */
export const openLessonJson = (json: unknown): Promise<void> => openLesson(lessonFromJson(json), null, 1);

function openLesson(lesson: Lesson, id: string | null, page: number): Promise<void> {
  return openWhenReady({
    what: `The lesson “${lesson.title}”`,
    async load(signal) {
      const place = await resolveInstance(lesson.instance, signal);
      return { place, pages: await inSlices(rehearse(lesson, place.instance), signal) };
    },
    show({ place, pages }) {
      const index = pages[page - 1] ? page - 1 : 0;
      const own = userWork().open;
      const isFirst = !useLesson.getState().lesson;
      // On the user's own instance, the lesson shares their solutions rather than hiding them.
      const open = instanceIdOf(own) === instanceIdOf(place) ? own : place;
      lendScreenToLesson(open, pages[index].start.script);
      showView('watch');
      useLesson.setState({ ...NO_LESSON, lesson: { id, title: lesson.title, instance: open.instance, pages } });
      if (isFirst) followLesson();
      openPage(index);
    },
  });
}

async function inSlices(rehearsal: Events<never, StagedPage[]>, signal: AbortSignal): Promise<StagedPage[]> {
  for (let spent = 0; spent < 1000 * LONGEST_REHEARSAL_SECONDS; spent += SLICE_MS) {
    const deadline = performance.now() + SLICE_MS;
    while (performance.now() < deadline) {
      const next = rehearsal.next();
      if (next.done) return next.value;
    }
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
  }
  throw new InputError(
    `The lesson takes more than ${LONGEST_REHEARSAL_SECONDS} s to run. Give it a smaller instance or a shorter search.`,
  );
}

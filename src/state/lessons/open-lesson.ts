import { InputError, messageOf } from '../../model/input-error';
import { bundledLessons } from '../../run/lessons/bundled';
import { type Lesson, lessonFromJson } from '../../run/lessons/lesson';
import { rehearse, type StagedPage } from '../../run/lessons/rehearsal';
import type { Events } from '../../solver/events';
import { showView } from '../navigation';
import { notify } from '../notices';
import { ownMethod, setMethodAside } from '../own-method';
import { resolveInstance } from '../share/instance-reference';
import { openInstance } from '../workspace';
import { openPage } from './paging';
import { NO_LESSON, useLesson } from './store';

const SLICE_MS = 30;
const LONGEST_REHEARSAL_SECONDS = 20;

let openings = 0;

/** `page` counts from 1. A failure is reported, and changes nothing. */
export async function openBundledLesson(id: string, page = 1): Promise<void> {
  const { lesson: already, index } = useLesson.getState();
  // The browser's Back button leads here from another view, and must not undo the work done there.
  if (already?.id === id && index === page - 1) return showView('watch');
  try {
    const lesson = bundledLessons.get(id);
    if (!lesson) throw new InputError(`There is no lesson “${id.slice(0, 60)}”. Choose one under Lessons.`);
    await open(lesson, id, page);
  } catch (error) {
    notify({ tone: 'error', title: 'The lesson was not opened', detail: messageOf(error) });
  }
}

/** Throws before it changes anything. */
export const openLessonJson = (json: unknown): Promise<void> => open(lessonFromJson(json), null, 1);

async function open(lesson: Lesson, id: string | null, page: number): Promise<void> {
  const opening = ++openings;
  const place = await resolveInstance(lesson.instance);
  const pages = await inSlices(rehearse(lesson, place.instance));
  if (opening !== openings) return;
  const index = pages[page - 1] ? page - 1 : 0;
  const own = ownMethod();
  openInstance(place, pages[index].start.script);
  setMethodAside(own);
  showView('watch');
  useLesson.setState({ ...NO_LESSON, lesson: { id, title: lesson.title, instance: place.instance, pages } });
  openPage(index);
}

async function inSlices(rehearsal: Events<never, StagedPage[]>): Promise<StagedPage[]> {
  for (let spent = 0; spent < 1000 * LONGEST_REHEARSAL_SECONDS; spent += SLICE_MS) {
    const deadline = performance.now() + SLICE_MS;
    while (performance.now() < deadline) {
      const next = rehearsal.next();
      if (next.done) return next.value;
    }
    await new Promise((resolve) => setTimeout(resolve));
  }
  throw new InputError(
    `The lesson takes more than ${LONGEST_REHEARSAL_SECONDS} s to run. Give it a smaller instance or a shorter search.`,
  );
}

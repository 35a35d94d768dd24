// What Share can hand out: the lesson at hand, a challenge, or a moment of the run.

import { LESSON_FORMAT, lessonFromJson, lessonToCode, lessonToJson, writeLesson } from '../documents/lesson-file';
import { runToJson } from '../documents/shared-run';
import { challengeOf } from '../features/by-hand/open-challenge';
import { lessonAddress } from '../features/lessons/follow';
import { prepareLesson } from '../features/lessons/prepare';
import { useLesson, useLessonEditor } from '../features/lessons/store';
import { fullAddress, linkToRun, runOnScreen, saveRunFile } from '../features/share/make-share';
import { bundledLessons } from '../lessons/bundled';
import { finishLesson } from '../lessons/editing';
import type { Lesson } from '../lessons/lesson';
import { download } from '../services/download';
import { handoutContent } from '../services/handout-page';
import { holdStill } from '../session/hold-still';
import { type InstanceReference, inCatalogue, referTo, resolveInstance } from '../session/instance-reference';
import { useNavigation } from '../session/navigation';
import { useSession } from '../session/store';

export interface Subject {
  readonly title: string;
  readonly lesson?: Lesson;
  /** Null when it is too large for one. */
  readonly link: string | null;
  /** The link replays a run, but could not also hold its routes. */
  readonly lacksRoutes?: boolean;
  /** The link names a benchmark, whose file its receiver must have. */
  readonly lacksInstance?: boolean;
  /** The JSON for a web page, which needs no download. */
  content(): Promise<object>;
  saveFile(): void;
}

async function withData(reference: InstanceReference): Promise<InstanceReference> {
  return inCatalogue(reference)
    ? referTo({ ...(await resolveInstance(reference)), source: { kind: 'file' } })
    : reference;
}

/** Its own address then makes the shortest link, and the coarsest QR code. */
function isThisHandout(lesson: Lesson): boolean {
  const json = JSON.parse(handoutContent() ?? 'null');
  return json?.format === LESSON_FORMAT && writeLesson(lessonFromJson(json)) === writeLesson(lesson);
}

export const hasLessonAtHand = (): boolean =>
  Boolean(
    useLesson.getState().lesson ?? (useNavigation.getState().view === 'watch' && useLessonEditor.getState().edited),
  );

/** Throws if the lesson in the editor would not open for its readers. */
export async function lessonSubject(signal?: AbortSignal): Promise<Subject> {
  const { lesson: open, index } = useLesson.getState();
  const lesson = open?.source ?? finishLesson(useLessonEditor.getState().edited as Lesson);
  // By the very steps that its readers' app will take.
  if (!open?.id) await prepareLesson(lessonFromJson(JSON.parse(writeLesson(lesson))), signal);
  const code = lessonToCode(lesson);
  const hash =
    open?.id && bundledLessons.has(open.id) ? lessonAddress(open.id, index) : code && `#/watch?pages=${code}`;
  return {
    title: lesson.title,
    lesson,
    link: isThisHandout(lesson) ? fullAddress('') : hash && fullAddress(hash),
    async content() {
      const pages = [];
      for (const page of lesson.pages)
        pages.push({ ...page, instance: page.instance && (await withData(page.instance)) });
      return lessonToJson({ ...lesson, instance: await withData(lesson.instance), pages });
    },
    saveFile: () => download(`${lesson.title.slice(0, 80)}.lesson.json`, writeLesson(lesson), 'application/json'),
  };
}

/** In the view By hand, it is the challenge. */
export async function runSubject(): Promise<Subject> {
  await holdStill();
  const { open } = useSession.getState();
  const { view } = useNavigation.getState();
  const challenge = view === 'by-hand' && challengeOf(open);
  const link = await linkToRun().catch(() => null);
  return {
    title: open.name,
    link: challenge ? fullAddress(`#/by-hand?challenge=${challenge.id}`) : (link?.address ?? null),
    lacksRoutes: view !== 'by-hand' && link?.lacksRoutes,
    lacksInstance: link?.lacksInstance,
    async content() {
      const run = runOnScreen();
      return runToJson({ ...run, instance: await withData(run.instance) }, view);
    },
    saveFile: saveRunFile,
  };
}

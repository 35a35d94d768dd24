// Gets a lesson's instances, and has a worker find the moments of its pages.

import type { Remote } from 'comlink';
import type { Lesson, Page } from '../../lessons/lesson';
import type * as rehearsal from '../../lessons/rehearsal';
import { lookupIn, type Stretch } from '../../lessons/staging';
import { type InstanceReference, resolveInstance } from '../../session/instance-reference';
import type { OpenInstance } from '../../session/open-instance';
import { OPENING_PATIENCE_SECONDS } from '../../worker/bridge';
import { startProver } from '../../worker/prover';

const LONGEST_REHEARSAL_SECONDS = 20;

/** The signal ends the worker, wherever its search is. */
async function inWorker<Result>(task: (api: Remote<typeof rehearsal>) => Promise<Result>, signal?: AbortSignal) {
  signal?.throwIfAborted();
  const worker = startProver();
  signal?.addEventListener('abort', () => worker.close());
  return worker.call(task, LONGEST_REHEARSAL_SECONDS + OPENING_PATIENCE_SECONDS).finally(() => worker.close());
}

/** Equal references give the same object. */
async function resolveAll(references: readonly InstanceReference[], signal?: AbortSignal): Promise<OpenInstance[]> {
  const keys = new Map([...new Set(references)].map((reference) => [reference, JSON.stringify(reference)]));
  const resolved = new Map<string | undefined, OpenInstance>();
  for (const [reference, key] of keys)
    if (!resolved.has(key)) resolved.set(key, await resolveInstance(reference, signal));
  return references.flatMap((reference) => resolved.get(keys.get(reference)) ?? []);
}

const referencesOf = (lesson: Lesson) => lesson.pages.map((page) => page.instance ?? lesson.instance);

/** Throws an error that names the page at fault. */
export async function prepareLesson(lesson: Lesson, signal?: AbortSignal) {
  const [main, ...instances] = await resolveAll([lesson.instance, ...referencesOf(lesson)], signal);
  const byPage = instances.map(({ instance }) => instance);
  const pages = await inWorker((api) => api.rehearse(lesson, main.instance, byPage, LONGEST_REHEARSAL_SECONDS), signal);
  return { instances, pages };
}

const stretches = new WeakMap<object, Stretch>();
/** A page gets a new moment whenever anything but its words changes. */
const keyOf = (page: Page) => page.moment ?? page;

/** The figures that a page in the editor can quote: its own, and those of the pages that have an id. */
export async function figuresOf(lesson: Lesson, page: Page, signal?: AbortSignal) {
  const quoted = lesson.pages.filter((other) => other.id || other === page);
  const unknown = { ...lesson, pages: quoted.filter((other) => !stretches.has(keyOf(other))) };
  if (unknown.pages.length > 0) {
    const byPage = (await resolveAll(referencesOf(unknown), signal)).map(({ instance }) => instance);
    const found = await inWorker((api) => api.findStretches(unknown, byPage, LONGEST_REHEARSAL_SECONDS), signal);
    for (const [index, stretch] of found.entries()) stretches.set(keyOf(unknown.pages[index]), stretch);
  }
  const stretchOf = (other: Page) => stretches.get(keyOf(other)) as Stretch;
  const landmarks = new Map(quoted.flatMap((other) => (other.id ? [[other.id, stretchOf(other).end]] : [])));
  const { start, end } = stretchOf(page);
  return { lookup: lookupIn(end.facts, landmarks.set('before', start)) };
}

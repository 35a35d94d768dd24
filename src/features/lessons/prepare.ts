// Gets a lesson's instances, and rehearses it without holding up the page.

import type { Lesson } from '../../lessons/lesson';
import { rehearse } from '../../lessons/rehearsal';
import { InputError } from '../../model/input-error';
import { type InstanceReference, resolveInstance } from '../../session/instance-reference';
import type { OpenInstance } from '../../session/open-instance';
import type { Events } from '../../solver/events';

const SLICE_MS = 30;
const LONGEST_REHEARSAL_SECONDS = 20;

export async function inSlices<Result>(work: Events<never, Result>, signal?: AbortSignal): Promise<Result> {
  for (let spent = 0; spent < 1000 * LONGEST_REHEARSAL_SECONDS; spent += SLICE_MS) {
    const deadline = performance.now() + SLICE_MS;
    while (performance.now() < deadline) {
      const next = work.next();
      if (next.done) return next.value;
    }
    await new Promise((resolve) => setTimeout(resolve));
    signal?.throwIfAborted();
  }
  throw new InputError(
    `The lesson takes more than ${LONGEST_REHEARSAL_SECONDS} s to run. Give it a smaller instance or a shorter search.`,
  );
}

/** Throws an `InputError` that names the page at fault. */
export async function prepareLesson(lesson: Lesson, signal?: AbortSignal) {
  const resolved = new Map<string, OpenInstance>();
  const resolve = async (reference: InstanceReference) => {
    const key = JSON.stringify(reference);
    const open = resolved.get(key) ?? (await resolveInstance(reference, signal));
    resolved.set(key, open);
    return open;
  };
  const main = await resolve(lesson.instance);
  const instances: OpenInstance[] = [];
  for (const { instance } of lesson.pages) instances.push(instance === undefined ? main : await resolve(instance));
  const byPage = instances.map(({ instance }) => instance);
  return { instances, pages: await inSlices(rehearse(lesson, main.instance, byPage), signal) };
}

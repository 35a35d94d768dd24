// Replays a draft's pages one by one, for their figures.

import type { Lesson, Page } from '../../../lessons/lesson';
import { Rehearsal } from '../../../lessons/rehearsal';
import { type Landmark, lookupIn, type Stretch } from '../../../lessons/staging';
import { resolveInstance } from '../../../session/instance-reference';
import { inSlices } from '../prepare';

/** A page gets a new moment whenever anything but its words changes. */
const stretches = new WeakMap<object, Promise<Stretch>>();

export const instanceOfPage = (draft: Lesson, page: Page) => resolveInstance(page.instance ?? draft.instance);

async function replay(draft: Lesson, page: Page): Promise<Stretch> {
  const { instance } = await instanceOfPage(draft, page);
  return inSlices(new Rehearsal({ ...draft, start: undefined }, instance).find(page, instance));
}

export function stretchOf(draft: Lesson, page: Page): Promise<Stretch> {
  if (!page.moment) return replay(draft, page);
  const { moment } = page;
  const stretch = stretches.get(moment) ?? replay(draft, page);
  stretches.set(moment, stretch);
  stretch.catch(() => stretches.delete(moment));
  return stretch;
}

/** The figures that a page can quote: its own, and those of the pages that have an id. */
export async function figuresOf(draft: Lesson, page: Page) {
  const landmarks = new Map<string, Landmark>();
  for (const other of draft.pages) if (other.id) landmarks.set(other.id, (await stretchOf(draft, other)).end);
  const { start, end } = await stretchOf(draft, page);
  return { lookup: lookupIn(end.facts, landmarks.set('before', start)) };
}

// Makes a page ready to show, once its moment has been found.

import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import type { Moment } from '../run/moment';
import { type Facts, fillIn, type Lookup } from './facts';
import type { Page } from './lesson';
import { looksOf } from './page-look';

export interface Landmark {
  readonly instance: Instance;
  readonly moment: Moment;
  readonly facts: Facts;
}

/** The part of a run that a page is about. */
export interface Stretch {
  readonly start: Landmark;
  readonly end: Landmark;
}

/** What a page puts beside its text. Its stops are indices rather than ids. */
export interface PageDisplay extends Pick<Page, 'challenge' | 'route' | 'select'> {
  readonly looks: ReturnType<typeof looksOf>;
  /** The steps that its curves show, if not all. */
  readonly span?: { readonly from: number; readonly to: number };
}

/** A page as it is read: its text has figures. */
export interface StagedPage extends PageDisplay, Pick<Page, 'title' | 'text' | 'question'> {
  /** Where the run stands while the question is open. */
  readonly start: Moment;
  readonly end: Moment;
}

export function indexOfStop(instance: Instance, id: number): number {
  const index = instance.stops.findIndex((stop) => stop.id === id);
  if (index <= 0) throw new InputError(`The instance has no pickup or delivery ${id}.`);
  return index;
}

/** `landmarks` is by page id. */
export function lookupIn(facts: Facts, landmarks: ReadonlyMap<string, Landmark>): Lookup {
  const lookup = (name: string) => {
    const [first, second] = name.split('.');
    const [owner, key] = second === undefined ? [facts, first] : [landmarks.get(first)?.facts ?? {}, second];
    return Object.hasOwn(owner, key) ? owner[key] : undefined;
  };
  const names = () => [
    ...Object.keys(facts).filter((name) => facts[name] !== undefined),
    ...[...landmarks.keys()].map((id) => `${id}.NAME`),
  ];
  return Object.assign(lookup, { names });
}

/** With a little room at both ends. */
function spanBetween(first: number, last: number) {
  const margin = Math.max(1, 0.04 * (last - first));
  return { from: Math.max(0, first - margin), to: Math.max(last + margin, first + 4) };
}

export function displayOf(page: Page, instance: Instance): PageDisplay {
  const { challenge, show, route, select } = page;
  return {
    challenge,
    looks: looksOf(page),
    span: show?.steps && show.steps.from < show.steps.to ? show.steps : undefined,
    route: route?.map((id) => indexOfStop(instance, id)),
    select: select === undefined ? undefined : indexOfStop(instance, select),
  };
}

export function stagePage(page: Page, { start, end }: Stretch, landmarks: ReadonlyMap<string, Landmark>): StagedPage {
  const { title, text, question, since } = page;
  const lookup = lookupIn(end.facts, landmarks);
  const fill = (words: string) => fillIn(words, lookup);
  const first = since === undefined ? undefined : landmarks.get(since);
  if (since !== undefined && !first) throw new InputError(`No earlier page has the id “${since}”.`);
  return {
    title,
    text: fill(text),
    question: question && {
      ...question,
      ask: question.ask && fill(question.ask),
      choices: question.choices.map(fill),
      because: fill(question.because),
    },
    ...displayOf(page, end.instance),
    ...(first && { span: spanBetween(first.moment.step, end.moment.step) }),
    start: start.moment,
    end: end.moment,
  };
}

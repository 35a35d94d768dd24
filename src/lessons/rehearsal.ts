// Runs a lesson through once, unseen, to find each page's moment, check its claims and fill in its figures.

import { InputError, messageOf } from '../model/input-error';
import type { Instance } from '../model/instance';
import type { Goal } from '../run/frame';
import { goalOf, type Moment } from '../run/moment';
import { Run } from '../run/run';
import { scriptFromJson } from '../run/script-json';
import { checkedSettings } from '../run/settings';
import { algorithmById } from '../solver/algorithms';
import { BREATH, type Events, Grain } from '../solver/events';
import { assertHolds, type Facts, factsOf, fillIn, holds, type Lookup, routeFacts, surveyFacts } from './facts';
import type { Lesson, Page } from './lesson';
import { looksOf } from './page-look';

const SLICE_MS = 10;

/** A page as it is shown: its text has figures, and its stops are indices rather than ids. */
export interface StagedPage extends Pick<Page, 'title' | 'text' | 'question' | 'route' | 'select'> {
  readonly looks: ReturnType<typeof looksOf>;
  /** The steps that its curves show, if not all. */
  readonly span?: { readonly from: number; readonly to: number };
  /** Where the run stands while the question is open. */
  readonly start: Moment;
  readonly end: Moment;
}

interface Landmark {
  readonly moment: Moment;
  readonly facts: Facts;
}

/** Breathes often, so that the page stays alive. Throws an `InputError` that names the page at fault. */
export function* rehearse(lesson: Lesson, instance: Instance): Events<never, StagedPage[]> {
  const rehearsal = new Rehearsal(lesson, instance);
  const pages: StagedPage[] = [];
  for (const [index, page] of lesson.pages.entries()) {
    try {
      pages.push(yield* rehearsal.stage(page));
    } catch (error) {
      throw new InputError(`Page ${index + 1}, “${page.title}”: ${messageOf(error)}`);
    }
  }
  return pages;
}

/** With a little room at both ends. */
function spanBetween(first: number, last: number) {
  const margin = Math.max(1, 0.04 * (last - first));
  return { from: Math.max(0, first - margin), to: Math.max(last + margin, first + 4) };
}

class Rehearsal {
  private run: Run;
  /** By page id; `before` is where the page in hand starts. */
  private readonly landmarks = new Map<string, Landmark>();

  constructor(
    { algorithm, settings, start }: Lesson,
    private readonly instance: Instance,
  ) {
    const from = start?.map((ids, vehicle) => ({ vehicle, stops: ids.map((id) => this.indexOf(id)) }));
    this.run = new Run(instance, scriptFromJson({ algorithm, settings, from }, instance));
  }

  *stage(page: Page): Events<never, StagedPage> {
    const { id, title, text, question } = page;
    const looks = looksOf(page);
    if (page.rewind !== undefined) yield* this.rewind(page.rewind);
    const start = this.here();
    this.landmarks.set('before', start);
    if (page.set) this.retune(page.set);
    if (this.run.frame().settings.timeLimit > 0)
      throw new InputError('A lesson cannot have a time limit, as it must be the same on every machine.');
    if (page.until === 'end') yield* this.reach({ to: 'end' });
    else if (typeof page.until === 'number') yield* this.reach({ to: 'step', step: page.until });
    else if (page.until) yield* this.runUntil(page.until);

    const end = this.here();
    if (typeof page.until === 'number' && (page.until < start.moment.step || end.moment.ended))
      throw new InputError(`Step ${page.until} is not ahead in this run.`);
    const route = page.route?.map((stop) => this.indexOf(stop));
    const isSurveyed = [looks.told.stage, looks.told.dock].includes('neighbourhood');
    const facts = {
      ...end.facts,
      ...(isSurveyed && this.neighbourFacts()),
      ...(route && routeFacts(this.instance, route)),
    };
    if (id) this.landmarks.set(id, { ...end, facts });
    const lookup = this.lookupIn(facts);
    for (const claim of page.claims) assertHolds(claim, lookup);
    const fill = (words: string) => fillIn(words, lookup);
    return {
      title,
      text: fill(text),
      question: question && { ...question, choices: question.choices.map(fill), because: fill(question.because) },
      looks,
      span: page.since === undefined ? undefined : spanBetween(this.momentOf(page.since).step, end.moment.step),
      route,
      select: page.select === undefined ? undefined : this.indexOf(page.select),
      start: start.moment,
      end: end.moment,
    };
  }

  private here(): Landmark {
    const frame = this.run.frame();
    const { script, tick, step, ending } = frame;
    return { moment: { script, tick, step, ended: ending !== null }, facts: factsOf(this.instance, frame) };
  }

  private neighbourFacts(): Facts {
    const { current } = this.run.frame();
    const isComplete = current.flatMap(({ stops }) => stops).length === this.instance.stops.length - 1;
    return isComplete ? surveyFacts(this.run.surveyMoves(current)) : {};
  }

  private momentOf(id: string): Moment {
    const moment = this.landmarks.get(id)?.moment;
    if (!moment) throw new InputError(`No earlier page has the id “${id}”.`);
    return moment;
  }

  private *rewind(id: string): Events<never> {
    const moment = this.momentOf(id);
    this.run = new Run(this.instance, moment.script);
    yield* this.reach(goalOf(moment));
  }

  private retune(changes: NonNullable<Page['set']>): void {
    const { script, settings, ending } = this.run.frame();
    if (ending) throw new InputError('The run has ended, so it is too late to set parameters. Rewind first.');
    this.run.retune(checkedSettings(algorithmById(script.algorithm), changes, settings));
  }

  private *reach(goal: Goal): Events<never> {
    do yield BREATH;
    while (!this.run.advance(goal, SLICE_MS));
  }

  private *runUntil(conditions: readonly string[]): Events<never> {
    while (true) {
      yield* this.reach({ to: 'grain', grain: Grain.draw });
      const { moment, facts } = this.here();
      if (moment.ended) throw new InputError(`The run ended before “${conditions.join(' and ')}” came true.`);
      if (conditions.every((condition) => holds(condition, this.lookupIn(facts)))) return;
    }
  }

  private lookupIn(facts: Facts): Lookup {
    return (name) => {
      const [first, second] = name.split('.');
      const [owner, key] = second === undefined ? [facts, first] : [this.landmarks.get(first)?.facts ?? {}, second];
      return Object.hasOwn(owner, key) ? owner[key] : undefined;
    };
  }

  private indexOf(id: number): number {
    const index = this.instance.stops.findIndex((stop) => stop.id === id);
    if (index <= 0) throw new InputError(`The instance has no pickup or delivery ${id}.`);
    return index;
  }
}

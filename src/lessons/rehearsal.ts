// Runs a lesson through once, unseen, to find each page's moment and check its claims.

import { MOST_REQUESTS_BY_HAND } from '../instances/challenges/limit';
import { InputError, messageOf } from '../model/input-error';
import { type Instance, requestsOf } from '../model/instance';
import type { Goal } from '../run/frame';
import { goalOf } from '../run/moment';
import { Run } from '../run/run';
import { scriptFromJson } from '../run/script-json';
import { checkedSettings } from '../run/settings';
import { algorithmById } from '../solver/algorithms';
import { Grain } from '../solver/events';
import { surveyMoves } from '../solver/li-lim/survey';
import { assertHolds, type Facts, factsOf, holds, routeFacts, surveyFacts, WordsMet } from './facts';
import { assertRepeatable, type Lesson, type Page, type RecordedMoment } from './lesson';
import { looksOf } from './page-look';
import { indexOfStop, type Landmark, lookupIn, type StagedPage, type Stretch, stagePage } from './staging';

const aboutPage = (index: number, { title }: Page, error: unknown) =>
  new InputError(`Page ${index + 1}, “${title}”: ${messageOf(error)}`);

/**
 * Throws an `InputError` that names the page at fault, also when it takes more than `seconds`.
 * `instances` holds, by page, the instance of each page that has its own.
 */
export function rehearse(
  lesson: Lesson,
  instance: Instance,
  instances: readonly Instance[] = [],
  seconds = Infinity,
): StagedPage[] {
  const rehearsal = new Rehearsal(lesson, instance, seconds);
  const found = lesson.pages.map((page, index) => {
    try {
      return { stretch: rehearsal.find(page, instances[index] ?? instance), earlier: new Map(rehearsal.landmarks) };
    } catch (error) {
      throw aboutPage(index, page, error);
    }
  });
  // The text is filled in last, as a page that was moved up may quote a later one.
  return found.map(({ stretch, earlier }, index) => {
    try {
      return stagePage(lesson.pages[index], stretch, new Map([...rehearsal.landmarks, ...earlier]));
    } catch (error) {
      throw aboutPage(index, lesson.pages[index], error);
    }
  });
}

/** For the editor, whose pages each hold their own moment. Their text may be unfinished, and is not read. */
export function findStretches(lesson: Lesson, instances: readonly Instance[], seconds = Infinity): Stretch[] {
  const rehearsal = new Rehearsal({ ...lesson, start: undefined }, instances[0], seconds);
  return lesson.pages.map((page, index) => rehearsal.find(page, instances[index]));
}

function landmarkOf(run: Run, instance: Instance): Landmark {
  const frame = run.frame();
  const { script, tick, step, ending } = frame;
  return { instance, moment: { script, tick, step, ended: ending !== null }, facts: factsOf(instance, frame) };
}

class Rehearsal {
  /** By page id; `before` is where the page in hand starts. */
  readonly landmarks = new Map<string, Landmark>();
  /** The run that `until`, `set` and `rewind` steer. */
  private run: Run;
  /** Most recorded pages share a run, whose checkpoints then spare the later ones a replay. */
  private recorded: { key: string; instance: Instance; run: Run } | null = null;
  private readonly deadline: number;

  constructor(
    private readonly lesson: Lesson,
    private readonly instance: Instance,
    private readonly seconds: number,
  ) {
    this.deadline = performance.now() + 1000 * seconds;
    const { algorithm, settings, start } = lesson;
    const from = start?.map((ids, vehicle) => ({ vehicle, stops: ids.map((id) => indexOfStop(instance, id)) }));
    this.run = new Run(instance, scriptFromJson({ algorithm, settings, from }, instance));
  }

  find(page: Page, instance: Instance): Stretch {
    const run = page.moment
      ? this.replay(page.moment, instance)
      : page.challenge
        ? this.setChallenge(instance)
        : this.steer(page);
    const reached = landmarkOf(run, instance);
    const { told } = looksOf(page);
    const route = page.route?.map((id) => indexOfStop(instance, id));
    const facts = {
      ...reached.facts,
      ...([told.stage, told.dock].includes('neighbourhood') && neighbourFacts(run, instance)),
      ...(route && routeFacts(instance, route)),
    };
    const end = { ...reached, facts };
    if (page.id) this.landmarks.set(page.id, end);
    for (const claim of page.claims) assertHolds(claim, lookupIn(facts, this.landmarks));
    return { start: this.landmarks.get('before') ?? end, end };
  }

  private reach(run: Run, goal: Goal): void {
    const left = this.deadline - performance.now();
    if (left <= 0 || !run.advance(goal, left))
      throw new InputError(
        `The lesson takes more than ${this.seconds} s to run. Give it a smaller instance or a shorter search.`,
      );
  }

  private replay({ run: script, tick, ended = false, playFrom }: RecordedMoment, instance: Instance) {
    const key = JSON.stringify(script);
    if (this.recorded?.key !== key || this.recorded.instance !== instance)
      this.recorded = { key, instance, run: new Run(instance, scriptFromJson(script, instance)) };
    const { run } = this.recorded;
    assertRepeatable(run.frame().script);
    const goal = goalOf({ tick, ended });
    const from: Goal | undefined =
      playFrom &&
      (playFrom.tick === undefined ? { to: 'step', step: playFrom.step } : { to: 'tick', tick: playFrom.tick });
    this.reach(run, from ?? goal);
    const start = landmarkOf(run, instance);
    this.landmarks.set('before', start);
    this.reach(run, goal);
    if (run.frame().tick !== tick || start.moment.tick > tick) throw new InputError('Its run has no such moment.');
    return run;
  }

  private setChallenge(instance: Instance): Run {
    const { length } = requestsOf(instance);
    if (length > MOST_REQUESTS_BY_HAND)
      throw new InputError(`A challenge has ${MOST_REQUESTS_BY_HAND} requests at most, and this one has ${length}.`);
    const { algorithm, settings } = this.lesson;
    const run = new Run(instance, scriptFromJson({ algorithm, settings }, instance));
    this.landmarks.set('before', landmarkOf(run, instance));
    return run;
  }

  private steer({ rewind, set, until }: Page): Run {
    if (rewind !== undefined) this.rewind(rewind);
    const { run } = this;
    const start = landmarkOf(run, this.instance);
    this.landmarks.set('before', start);
    if (set) this.retune(set);
    assertRepeatable(run.frame().script);
    if (until === 'end') this.reach(run, { to: 'end' });
    else if (typeof until === 'number') {
      this.reach(run, { to: 'step', step: until });
      if (until < start.moment.step || run.frame().ending)
        throw new InputError(`Step ${until} is not ahead in this run.`);
    } else if (until) this.runUntil(until);
    return run;
  }

  private rewind(id: string): void {
    const landmark = this.landmarks.get(id);
    if (landmark?.instance !== this.instance)
      throw new InputError(`No earlier page has the id “${id}”. The ids so far: ${idsIn(this.landmarks)}.`);
    this.run = new Run(this.instance, landmark.moment.script);
    this.reach(this.run, goalOf(landmark.moment));
  }

  private retune(changes: NonNullable<Page['set']>): void {
    const { script, settings, ending } = this.run.frame();
    if (ending) throw new InputError('The run has ended, so it is too late to set parameters. Rewind first.');
    this.run.retune(checkedSettings(algorithmById(script.algorithm), changes, settings));
  }

  private runUntil(conditions: readonly string[]): void {
    const met = new WordsMet();
    while (true) {
      this.reach(this.run, { to: 'grain', grain: Grain.draw });
      const { moment, facts } = landmarkOf(this.run, this.instance);
      if (moment.ended)
        throw new InputError(`The run ended before “${conditions.join(' and ')}” came true.${met.advice(conditions)}`);
      if (conditions.every((condition) => holds(condition, lookupIn(facts, this.landmarks)))) return;
      met.note(facts);
    }
  }
}

const idsIn = (landmarks: ReadonlyMap<string, Landmark>) =>
  [...landmarks.keys()].filter((id) => id !== 'before').join(', ') || 'none';

function neighbourFacts(run: Run, instance: Instance): Facts {
  const { current } = run.frame();
  const isComplete = current.flatMap(({ stops }) => stops).length === instance.stops.length - 1;
  return isComplete ? surveyFacts(surveyMoves(run.judge(), current)) : {};
}

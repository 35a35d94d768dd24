// Runs a lesson through once, unseen, to find each page's moment and check its claims.

import { MOST_REQUESTS_BY_HAND } from '../instances/challenges/limit';
import { InputError, messageOf } from '../model/input-error';
import { type Instance, requestsOf } from '../model/instance';
import type { Goal } from '../run/frame';
import { goalOf } from '../run/moment';
import { Run } from '../run/run';
import type { Script } from '../run/script';
import { scriptFromJson } from '../run/script-json';
import { checkedSettings } from '../run/settings';
import { algorithmById } from '../solver/algorithms';
import { BREATH, type Events, Grain } from '../solver/events';
import { surveyMoves } from '../solver/li-lim/survey';
import { assertHolds, type Facts, factsOf, holds, routeFacts, surveyFacts, WordsMet } from './facts';
import type { Lesson, Page, RecordedMoment } from './lesson';
import { looksOf } from './page-look';
import { indexOfStop, type Landmark, lookupIn, type StagedPage, type Stretch, stagePage } from './staging';

const SLICE_MS = 10;

const aboutPage = (index: number, { title }: Page, error: unknown) =>
  new InputError(`Page ${index + 1}, “${title}”: ${messageOf(error)}`);

/**
 * Breathes often, so that the page stays alive. Throws an `InputError` that names the page at fault.
 * `instances` holds, by page, the instance of each page that has its own.
 */
export function* rehearse(
  lesson: Lesson,
  instance: Instance,
  instances: readonly Instance[] = [],
): Events<never, StagedPage[]> {
  const rehearsal = new Rehearsal(lesson, instance);
  const found: { stretch: Stretch; earlier: ReadonlyMap<string, Landmark> }[] = [];
  for (const [index, page] of lesson.pages.entries()) {
    try {
      const stretch = yield* rehearsal.find(page, instances[index] ?? instance);
      found.push({ stretch, earlier: new Map(rehearsal.landmarks) });
    } catch (error) {
      throw aboutPage(index, page, error);
    }
  }
  // The text is filled in last, as a page that was moved up may quote a later one.
  return found.map(({ stretch, earlier }, index) => {
    try {
      return stagePage(lesson.pages[index], stretch, new Map([...rehearsal.landmarks, ...earlier]));
    } catch (error) {
      throw aboutPage(index, lesson.pages[index], error);
    }
  });
}

function* reach(run: Run, goal: Goal): Events<never> {
  do yield BREATH;
  while (!run.advance(goal, SLICE_MS));
}

function landmarkOf(run: Run, instance: Instance): Landmark {
  const frame = run.frame();
  const { script, tick, step, ending } = frame;
  return { instance, moment: { script, tick, step, ended: ending !== null }, facts: factsOf(instance, frame) };
}

export function assertRepeatable({ settings, changes }: Script): void {
  if ([settings, ...changes.map((change) => change.settings)].some(({ timeLimit }) => timeLimit > 0))
    throw new InputError('A lesson cannot have a time limit, as it must be the same on every machine.');
}

export class Rehearsal {
  /** By page id; `before` is where the page in hand starts. */
  readonly landmarks = new Map<string, Landmark>();
  /** The run that `until`, `set` and `rewind` steer. */
  private run: Run;
  /** Most recorded pages share a run, whose checkpoints then spare the later ones a replay. */
  private recorded: { key: string; instance: Instance; run: Run } | null = null;

  constructor(
    private readonly lesson: Lesson,
    private readonly instance: Instance,
  ) {
    const { algorithm, settings, start } = lesson;
    const from = start?.map((ids, vehicle) => ({ vehicle, stops: ids.map((id) => indexOfStop(instance, id)) }));
    this.run = new Run(instance, scriptFromJson({ algorithm, settings, from }, instance));
  }

  *find(page: Page, instance: Instance): Events<never, Stretch> {
    const run = page.moment
      ? yield* this.replay(page.moment, instance)
      : page.challenge
        ? this.setChallenge(instance)
        : yield* this.steer(page);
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

  private *replay({ run: script, tick, ended = false, playFrom }: RecordedMoment, instance: Instance) {
    const key = JSON.stringify(script);
    if (this.recorded?.key !== key || this.recorded.instance !== instance)
      this.recorded = { key, instance, run: new Run(instance, scriptFromJson(script, instance)) };
    const { run } = this.recorded;
    assertRepeatable(run.frame().script);
    const goal = goalOf({ tick, ended });
    const from: Goal | undefined =
      playFrom &&
      (playFrom.tick === undefined ? { to: 'step', step: playFrom.step } : { to: 'tick', tick: playFrom.tick });
    yield* reach(run, from ?? goal);
    const start = landmarkOf(run, instance);
    this.landmarks.set('before', start);
    yield* reach(run, goal);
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

  private *steer({ rewind, set, until }: Page): Events<never, Run> {
    if (rewind !== undefined) yield* this.rewind(rewind);
    const { run } = this;
    const start = landmarkOf(run, this.instance);
    this.landmarks.set('before', start);
    if (set) this.retune(set);
    assertRepeatable(run.frame().script);
    if (until === 'end') yield* reach(run, { to: 'end' });
    else if (typeof until === 'number') {
      yield* reach(run, { to: 'step', step: until });
      if (until < start.moment.step || run.frame().ending)
        throw new InputError(`Step ${until} is not ahead in this run.`);
    } else if (until) yield* this.runUntil(until);
    return run;
  }

  private *rewind(id: string): Events<never> {
    const landmark = this.landmarks.get(id);
    if (landmark?.instance !== this.instance)
      throw new InputError(`No earlier page has the id “${id}”. The ids so far: ${idsIn(this.landmarks)}.`);
    this.run = new Run(this.instance, landmark.moment.script);
    yield* reach(this.run, goalOf(landmark.moment));
  }

  private retune(changes: NonNullable<Page['set']>): void {
    const { script, settings, ending } = this.run.frame();
    if (ending) throw new InputError('The run has ended, so it is too late to set parameters. Rewind first.');
    this.run.retune(checkedSettings(algorithmById(script.algorithm), changes, settings));
  }

  private *runUntil(conditions: readonly string[]): Events<never> {
    const met = new WordsMet();
    while (true) {
      yield* reach(this.run, { to: 'grain', grain: Grain.draw });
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

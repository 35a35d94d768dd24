import { describe, expect, test } from 'vitest';
import version1 from '../documents/fixtures/lesson-v1.json';
import withPictures from '../documents/fixtures/lesson-v1-pictures.json';
import { lessonFromJson, writeLesson } from '../documents/lesson-file';
import { examples } from '../instances/examples';
import { withObjective } from '../model/objective';
import { goalOf } from '../run/moment';
import { Run } from '../run/run';
import { newScript } from '../run/script';
import { bundledLessons } from './bundled';
import { editableCopy, finishLesson } from './editing';
import { holds } from './facts';
import { rehearse } from './rehearsal';

const instanceOf = (lesson) => examples.find(({ id }) => id === lesson.instance).build();

const stage = (lesson) => rehearse(lesson, instanceOf(lesson));

function frameAt(lesson, moment) {
  const run = new Run(instanceOf(lesson), moment.script);
  run.advance(goalOf(moment));
  return run.frame();
}

describe.each([...bundledLessons])('the lesson %s', (_, lesson) => {
  test('makes only claims that come true, and a fresh replay meets each of its pages', () => {
    for (const { end } of stage(lesson)) expect(frameAt(lesson, end)).toMatchObject({ tick: end.tick, step: end.step });
  });

  test('asks for predictions, and backs each answer with a claim', () => {
    const asking = lesson.pages.filter((page) => page.question);
    expect(asking.length).toBeGreaterThanOrEqual(2);
    expect(asking.filter((page) => page.claims.length === 0)).toEqual([]);
  });

  test('reads and plays the same as a copy, whatever the order of its pages', () => {
    const original = stage(lesson);
    const { pages, ...copy } = lessonFromJson(JSON.parse(writeLesson(finishLesson(editableCopy(lesson, original)))));
    const seen = ({ start, end, ...page }) => ({ ...page, from: start.tick, to: end.tick, ended: end.ended });
    expect(
      stage({ ...copy, pages: pages.toReversed() })
        .toReversed()
        .map(seen),
    ).toEqual(original.map(seen));
  });

  test('has no choice that could be taken for a playback button', () => {
    const choices = lesson.pages.flatMap((page) => page.question?.choices ?? []);
    expect(choices.filter((choice) => /play|pause|step|reset/i.test(choice))).toEqual([]);
  });
});

test.each([
  ['operators', 'optimum'],
  ['neighbourhood', 'optimum'],
  ['annealing', 'deeper'],
  ['temperature', 'valley'],
])('what the lesson %s calls a local optimum is one for all three moves', (id, pageId) => {
  const lesson = bundledLessons.get(id);
  const { end } = stage(lesson)[lesson.pages.findIndex((page) => page.id === pageId)];
  const { current, settings } = frameAt(lesson, end);
  const run = new Run(instanceOf(lesson), newScript(lesson.algorithm, settings, current));
  run.advance({ to: 'tick', tick: 2 });
  expect(run.frame().event.line).toBe('5.1');
});

test('a lesson of version 1 opens, with the run’s figures in its text', () => {
  const [built, moved] = stage(lessonFromJson(version1));
  expect(built.text).toBe('Construction gives 2 vehicles and 612.77.');
  expect(moved.question.because).toBe('Moving 2→7 saves 34.60.');
  expect(moved.start).toEqual(built.end);
});

test('a lesson of version 1 may choose its pictures, and hides the best solution while it asks', () => {
  const [built, moved, left] = stage(lessonFromJson(withPictures));
  expect(moved.looks.told).toMatchObject({ stage: 'map', dock: null, beforeAndAfter: true });
  expect(moved.looks.asking).toMatchObject({ stage: 'timetable', panels: ['pseudocode'] });
  expect(left.text).toBe('0 of 5 are better.');
  expect(left.span.from).toBe(built.end.step - 1);
});

test.each([
  [{ claims: ['vehicles = 1'] }, /^Page 1, “T”: The claim “vehicles = 1” does not hold: its two sides are 0 and 1/],
  [{ claims: ['vehicle = 0'] }, /sides are unknown and 0/],
  [{ claims: ['vehicles'] }, /not a comparison/],
  [{ text: '{constructor}' }, /has no value here/],
  [{ until: ["type = 'miracle'"] }, /ended before “type = 'miracle'” came true/],
  [{ until: 1e6 }, /not ahead in this run/],
  [{ rewind: 'nowhere' }, /No earlier page has the id “nowhere”/],
  [{ set: { timeLimit: 1 } }, /cannot have a time limit/],
  [{ set: { delta: 9 } }, /Cooling ratio must be/],
  [{ route: [1, 99] }, /no pickup or delivery 99/],
  [{ claim: [] }, /pages.0.claim is wrong. There is no such field. The fields here are: id, title, .*claims/],
  [{ question: { choices: ['a', 'b'], right: 1 } }, /question.answer is wrong. It is missing. .*ask, choices, answer/],
  [{ show: { stage: 'chart' } }, /"map" \| "timetable" \| "neighbourhood" \| "curves"/],
  [{ until: 'finish' }, /the number of a step, "end", or a list of conditions/],
  [{ until: ["type = 'descent'"] }, /In this run, type was: .*'descended'/],
  [{ until: ['newbest = true'] }, /There is no “newbest”. The names are: .*newBest/],
  [{ text: '{cost of it} {distanse}' }, /{distanse} has no value here. The names here are: .*distance/],
  [{ challenge: true, until: 3 }, /only one of the three/],
  [{ moment: { run: { algorithm: 'li-lim', settings: { k: 1, msni: 1 } }, tick: 1e9, step: 1 } }, /no such moment/],
  [{ question: { choices: ['a', 'b'], answer: 3, because: 'c' } }, /number of a choice/],
])('a page with %j is refused with its cause', (fault, cause) => {
  expect(() => stage(lessonFromJson({ ...version1, pages: [{ title: 'T', text: 'x', ...fault }] }))).toThrow(cause);
});

test('a lesson’s costs follow the objective, and `cost` stays what an insertion adds', () => {
  const page = {
    title: 'T',
    text: '{currentCost - distance} {bestCost - bestDistance}',
    until: ["type = 'restarted'"],
  };
  const first = { title: 'T', text: '', until: ['cost >= 0'], claims: ["type = 'inserted'"] };
  const lesson = lessonFromJson({ ...version1, pages: [first, page] });
  const priced = withObjective(instanceOf(lesson), 'distance', 50);
  expect(stage(lesson)[1].text).toBe('0 0');
  expect(rehearse(lesson, priced)[1].text).toMatch(/^100(\.00)? 100(\.00)?$/);
});

test('a lesson that runs for too long is refused', () => {
  const endless = { ...version1, settings: { k: 1000, msni: 100 }, pages: [{ title: 'T', text: '', until: 'end' }] };
  expect(() => rehearse(lessonFromJson(endless), instanceOf(endless), [], 0.01)).toThrow(/takes more than 0.01 s/);
});

test('a lesson of a later version asks for a newer app', () => {
  expect(() => lessonFromJson({ ...version1, version: 3 })).toThrow(/needs a newer/);
});

test('conditions compare numbers, words and differences', () => {
  const lookup = (name) => ({ a: 2, b: 3, word: 'shift', none: NaN })[name];
  const truths = ['a < b', 'a <= 2', 'b >= a', 'a != b', 'a - b = -1', "word = 'shift'", "word != 'x'"];
  const lies = ['a > b', 'a < 2', 'a = b', 'a != 2', "word < 'shift'", 'none != 1', 'unknown != 1'];
  expect([...truths, ...lies].filter((condition) => holds(condition, lookup))).toEqual(truths);
});

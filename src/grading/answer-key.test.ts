import { expect, test } from 'vitest';
import mendedHandIn from '../documents/fixtures/hand-in-v1-ids.json';
import mendedJson from '../documents/fixtures/lesson-v1-ids.json';
import released from '../documents/fixtures/released/class.json';
import { modelQuizOf } from '../documents/hand-in';
import { CONTENT_ID } from '../documents/handout';
import { lessonFromJson } from '../documents/lesson-file';
import { asNewLesson } from '../documents/lesson-identity';
import { bundledLessons } from '../lessons/bundled';
import { describeKey } from './answer-key';
import { grade, rightAnswers } from './grade';
import { describeChoices, describeRewording } from './report';
import { submissionsIn } from './submissions';

const mended = lessonFromJson(mendedJson);
const keyOf = (lesson) => ({ quiz: modelQuizOf(lesson), source: 'the teacher' });
const withAnswers = (handIn, name, ...changes) => ({
  ...handIn,
  name,
  lesson: { ...handIn.lesson, answers: handIn.lesson.answers.map((answer, at) => ({ ...answer, ...changes[at] })) },
});

function graded(files, keys = {}) {
  const encode = (file) => new TextEncoder().encode(typeof file === 'string' ? file : JSON.stringify(file));
  const submissions = Object.entries(files).flatMap(([path, file]) => submissionsIn({ path, bytes: encode(file) }));
  const { entries, key, questions } = grade(submissions, { instance: null, ...keys });
  const marks = Object.fromEntries(entries.map((entry) => [entry.name, rightAnswers(entry)]));
  return { marks, key: key && describeKey(key), questions, entries };
}

test.each([
  ['the mended lesson', { ownKeys: [keyOf(mended)] }],
  ['the lesson as it was first shared', { ownKeys: [keyOf(lessonFromJson(released.lesson))] }],
  ['no lesson', {}],
])('hand-ins of the release and of a mended copy are marked together, given %s', (_, keys) => {
  const other = withAnswers(released.handIn, 'Student 3', { choice: 3, isRight: false }, { choice: 2, isRight: true });
  const { marks, questions } = graded({ a: released.handIn, b: mendedHandIn, c: other }, keys);
  expect(marks).toEqual({ 'Student 1': 1, 'Student 2': 2, 'Student 3': 1 });
  expect(questions).toMatchObject([
    { answered: 3, right: 2 },
    { answered: 3, right: 2 },
  ]);
});

test('a typo that was mended with the release does not split the class', () => {
  const later = withAnswers(released.handIn, 'B', { question: 'Which stop comes first?' });
  const { marks } = graded({ a: released.handIn, b: { ...later, lesson: { ...later.lesson, key: 'mended' } } });
  expect(marks).toEqual({ 'Student 1': 1, B: 1 });
});

test('those who chose alike are marked alike after the key is corrected, whatever their files claim', () => {
  const corrected = JSON.parse(JSON.stringify(mendedJson));
  corrected.pages[0].question.answer = 1;
  const files = { a: released.handIn, b: withAnswers(released.handIn, 'B', {}, { isRight: true }) };
  const page = `<!doctype html><script type="application/json" id="${CONTENT_ID}">${JSON.stringify(corrected)}</script>`;
  expect(graded({ ...files, 'week-3.html': page }, { otherKeys: [keyOf(mended)] })).toMatchObject({
    marks: { 'Student 1': 2, B: 2 },
    key: 'The key is from week-3.html.',
    entries: { length: 2 },
  });
  expect(graded({ ...files, 'week-3.html': page }, { ownKeys: [keyOf(mended)] })).toMatchObject({
    marks: { 'Student 1': 1, B: 1 },
    key: 'The key is from the teacher. It differs from the one in week-3.html.',
  });
  expect(graded(files)).toMatchObject({
    marks: { 'Student 1': 1, B: 1 },
    key: expect.stringContaining('most hand-ins say is right. They disagree on page 2.'),
  });
});

test('a student gains nothing by editing isRight, or by sending a lesson with another key', () => {
  const forged = withAnswers(mendedHandIn, 'B', { choice: 1, isRight: true });
  const lesson = JSON.parse(JSON.stringify(mendedJson).replace('"answer":2', '"answer":1'));
  expect(graded({ b: forged }).marks).toEqual({ B: 1 });
  expect(graded({ b: forged, 'B_7_assignsubmission_file/l.json': lesson }).marks).toEqual({ B: 1 });
  expect(graded({ b: forged, 'class/l.json': lesson }, { ownKeys: [keyOf(mended)] }).marks).toEqual({ B: 1 });
});

test('a copy of a lesson is neither its key nor part of its class', () => {
  const copy = keyOf(asNewLesson(mended, 'own-copy'));
  const files = { a: released.handIn, b: mendedHandIn, c: { ...mendedHandIn, name: 'C', lesson: copy.quiz } };
  const { marks, key } = graded(files, { ownKeys: [copy] });
  expect([marks, key]).toEqual([{ 'Student 1': 1, 'Student 2': 2, C: undefined }, expect.stringContaining('most')]);
});

test('a bundled lesson is its own key', () => {
  const { key, questions } = graded({ a: { ...mendedHandIn, lesson: modelQuizOf(bundledLessons.get('tabu')) } });
  expect([key, questions[0].right]).toEqual(['The key is from the bundled lesson.', 1]);
});

const asking = (question) => ({
  ...mended,
  pages: mended.pages.with(0, { ...mended.pages[0], question: { ...mended.pages[0].question, ...question } }),
});

test.each([
  ['reworded choices', { choices: ['Fleet', 'Length'], answer: 1 }],
  ['another question', { ask: 'What counts least?', answer: 1 }],
])('with %s, an answer is marked by its own version or not at all', (_, changes) => {
  const ownKeys = [keyOf(asking(changes))];
  const alone = graded({ a: mendedHandIn }, { ownKeys });
  expect(alone.questions[0]).toMatchObject({ answered: 0, unmarked: 1, wrong: {} });
  expect(describeRewording(alone.questions[0])).toContain('1 answer to another wording is not marked');
  expect(alone.entries[0].notes.join()).toContain('Page 1 was reworded, so “Vehicles” is not marked.');
  const both = graded({ a: mendedHandIn, 'old.json': mendedJson }, { ownKeys });
  expect(both.questions[0]).toMatchObject({ answered: 1, right: 1, markedByVersion: 1, unmarked: 0 });
  expect(both.entries[0].notes.join()).toContain('the version that it answered, from old.json');
});

test('a question’s summary has the words of the choices', () => {
  const { questions } = graded({ a: mendedHandIn, b: withAnswers(mendedHandIn, 'B', { choice: 1 }) });
  expect(describeChoices(questions[0])).toBe('1 of the 2 who answered chose B, “Vehicles”. 1 chose A, “Distance”.');
});

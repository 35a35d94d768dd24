import { expect, test } from 'vitest';
import edited from '../../documents/fixtures/lesson-v1-edited.json';
import withIds from '../../documents/fixtures/lesson-v1-ids.json';
import released from '../../documents/fixtures/released/class.json';
import { lessonFromJson, lessonToJson } from '../../documents/lesson-file';
import { choiceIn } from '../../documents/lesson-versions';
import { openBrowser } from '../../testing/browser';

const { id } = released.lesson;
const editedIn = (tab) => tab.useLessonEditor.getState().edited;
const choicesOf = (tab) => tab.workToHandIn().quiz.answers.map(({ choice }) => choice);
const shared = async (tab) => JSON.parse(JSON.stringify(lessonToJson((await tab.lessonSubject()).lesson)));
const reword = (tab, index, changes) =>
  tab.changePage(index, { question: { ...editedIn(tab).pages[index].question, ...changes } });

async function editReleased() {
  const tab = await openBrowser();
  await tab.writeRecord(tab.lessonRecord(id), {
    savedAt: 1,
    isReceived: false,
    lesson: lessonFromJson(released.lesson),
  });
  await tab.editLesson(id);
  return tab;
}

test('answers given with the release outlast mended words, reordered choices and moved pages', async () => {
  const teacher = await editReleased();
  reword(teacher, 0, { ask: 'Which stop comes first?', choices: ['The delivery', 'Either', 'The pick-up'], answer: 3 });
  teacher.movePage(1, 0);
  const mended = await shared(teacher);
  expect(mended).toEqual({ ...withIds, editedAt: expect.any(Number) });

  const student = await openBrowser();
  await student.openLessonJson(released.lesson);
  await student.writeRecord(student.progressRecord(student.useLesson.getState().lesson.id), released.progress);
  await student.openLessonJson(mended);
  expect([choicesOf(student), student.useLesson.getState().index]).toEqual([[1, 3], 0]);
  await student.openLessonJson(released.lesson);
  expect(choicesOf(student)).toEqual([1, 1]);
});

test('a question that is reworded whole keeps its answer, and a new one with its old words gets none', async () => {
  const teacher = await editReleased();
  const first = await shared(teacher);
  const { id: _, ...question } = first.pages[1].question;
  reword(teacher, 1, { ask: 'And the objective?' });
  teacher.changePage(0, { title: 'Aim', question });
  const second = await shared(teacher);

  const student = await openBrowser();
  await student.openLessonJson(first);
  for (const page of [0, 1]) await student.openPage(page).then(() => student.playPage(2));
  await student.openLessonJson(second);
  expect(choicesOf(student)).toEqual([undefined, 2]);
});

test('a lesson written by hand needs only its own id to keep answers through a mended typo', async () => {
  const student = await openBrowser();
  await student.openLessonJson(released.lesson);
  await student.playPage(2);
  await student.openLessonJson(JSON.parse(JSON.stringify(released.lesson).replace('frist', 'first')));
  expect(choicesOf(student)).toEqual([2, undefined]);
});

test('a copy is another lesson', async () => {
  const tab = await editReleased();
  const source = await shared(tab);
  await tab.editCopyOf(id);
  const copy = await shared(tab);
  await tab.openLessonJson(source);
  await tab.playPage(2);
  await tab.openLessonJson(copy);
  expect([choicesOf(tab), copy.origin]).toEqual([[undefined, undefined], undefined]);
});

test.each([
  ['swapped', ['Yes', 'No'], ['No', 'Yes'], [2, 1]],
  ['inserted and mended', ['Shfit it', 'Swap it'], ['Neither', 'Shift it', 'Swap it'], [2, 3]],
  ['reworded', ['Yes', 'No'], ['Always', 'No'], [undefined, 2]],
  ['reworded and swapped', ['Four vans', 'Five vans'], ['5 vans', '4 vans'], [undefined, undefined]],
  [
    'changed in meaning',
    ['It increases', '14 vans', 'x < 1'],
    ['It decreases', '15 vans', 'x > 1'],
    [undefined, undefined, undefined],
  ],
  ['removed', ['1 van', '2 vans', '3 vans'], ['1 van', '3 vans'], [1, undefined, 2]],
])('choices are followed, but never guessed, when they are %s', (_, earlier, later, numbers) => {
  expect(earlier.map((_, at) => choiceIn({ choices: later }, { choices: earlier }, at + 1))).toEqual(numbers);
});

test.each([
  ['from before ids', released.lesson, withIds],
  ['edited earlier', { ...edited, title: 'Old', editedAt: 1 }, edited],
])('a version %s does not replace the newer one, and offers it', async (_, older, newer) => {
  const tab = await openBrowser();
  const offer = () => tab.useNotices.getState().notices.find(({ title }) => title.includes('older version'));
  await tab.openLessonJson(older);
  await tab.openLessonJson(newer);
  expect(offer()).toBeUndefined();
  await tab.openLessonJson(older);
  await offer().action.run();
  expect(tab.useLesson.getState().lesson.source).toMatchObject({ title: newer.title, origin: newer.origin });
});

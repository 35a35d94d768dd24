import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import handIn from '../documents/fixtures/hand-in-v1.json';
import { challenges } from '../instances/challenges';
import { areForOneTask, withLater } from './attempts';
import { grade } from './grade';
import { writeGradesCsv } from './report';
import { submissionsIn } from './submissions';

const instance = challenges[0].build();
const [SHORT, LONG] = ['Route 1 : 2 5 3 1 6 4', 'Route 1 : 1 4 2 5 3 6'];
const by = (name, changes = {}) => JSON.stringify({ ...handIn, name, ...changes });
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
const sent = (files) =>
  Object.entries(files).flatMap(([path, content]) =>
    submissionsIn({ path, bytes: typeof content === 'string' ? strToU8(content) : zipOf(content) }),
  );
const graded = (...batches) => grade(batches.map(sent).reduce(withLater, []), { instance });
const rows = (...batches) => graded(...batches).entries.map(({ name, rank }) => `${name} ${rank ?? '-'}`);

const receipt = (name, field) =>
  `Name: ${name}\r\nAssignment: Week 3\r\n\r\nSubmission Field:\r\n${field}\r\n\r\nComments:\r\nNone.\r\n`;
const NO_TEXT = 'There is no student submission text data for this assignment.';

const DOWNLOADS = {
  'Moodle, in folders': {
    'Ann Lee_101_assignsubmission_file/routes.txt': SHORT,
    'Ann Lee_101_assignsubmission_onlinetext/onlinetext.html': '<!DOCTYPE html><html><body></body></html>',
    'Bo Ek_102_assignsubmission_onlinetext_/onlinetext.html': `<!DOCTYPE html><html><body><p>${LONG.replace(' ', '&nbsp;')}<br></p></body></html>`,
  },
  'Moodle, flat': {
    'Ann Lee_101_assignsubmission_file_routes.txt': SHORT,
    'Bo Ek_102_assignsubmission_onlinetext_onlinetext.html': `<p>${by('bo').replaceAll('"', '&quot;')}</p>`,
  },
  Canvas: {
    'leeann_4101_90017_Ann.json': by('Ann Lee', { routes: [[2, 5, 3, 1, 6, 4]] }),
    'ekbo_LATE_4102_90018_hand-in-1.json': by('Bo Ek'),
  },
  Blackboard: {
    'Week 3_alee_attempt_2026-10-05-09-00-00.txt': receipt('Ann Lee (alee)', NO_TEXT),
    'Week 3_alee_attempt_2026-10-05-09-00-00_routes.txt': SHORT,
    'Week 3_b_ek_attempt_2026-10-05-10-00-00.txt': receipt('Bo Ek (b_ek)', `<p>${LONG}</p>`),
  },
  'a folder each': { 'Ann Lee/lc101.txt': SHORT, 'Ann Lee/report.pdf': '%PDF', 'Bo Ek/week 3/try.sol': LONG },
  'a folder each, with files of one name': {
    'A/Ann Lee/x.txt': SHORT,
    'A/Bo Ek/x.txt': LONG,
    'A/Bo Ek/notes.txt': 'Hi',
  },
  'a file each': { 'week 3/Ann Lee.txt': SHORT, 'week 3/Bo Ek.sol': LONG },
};

test.each(Object.entries(DOWNLOADS))('%s: each student has one row, however often it is downloaded', (_, files) => {
  const expected = ['Ann Lee 1', 'Bo Ek 2'];
  expect(rows({ 'class.zip': files })).toEqual(expected);
  expect(rows({ 'class.zip': files }, { 'again.zip': files })).toEqual(expected);
  expect(rows({ 'class.zip': files, 'class (1).zip': files })).toEqual(expected);
});

test.each([
  [
    { 'leeann_4101_90017_routes.txt': SHORT, 'ekbo_4102_text.html': `<h1>Week 3: Bo</h1><p>${LONG}</p>` },
    ['leeann 1', 'ekbo 2'],
  ],
  [{ 'x.zip': { 'A/routes.txt': SHORT, 'B/routes.txt': SHORT, 'C.sol': SHORT } }, ['A 1', 'B 1', 'C 1']],
  [{ 'Ann.zip': { 'routes.txt': SHORT, 'notes.txt': 'Hi' }, 'Bo.zip': { 'routes.txt': SHORT } }, ['Ann 1', 'Bo 1']],
  [{ 'A/Ann/x.txt': SHORT, 'A/Bo/x.txt': SHORT, 'B/Cy/x.txt': SHORT }, ['Ann 1', 'Bo 1', 'Cy 1']],
  [{ '/home/Ann.txt': SHORT, '../Bo.txt': SHORT, 'mail/Cy.txt': SHORT }, ['Ann 1', 'Bo 1', 'Cy 1']],
  [{ 'late/Cy/routes.txt': SHORT }, ['Cy 1']],
  [{ 'c/solution1.txt': SHORT, 'c/solution2.txt': SHORT }, ['solution1 1', 'solution2 1']],
  [{ 'A/p.txt': SHORT, 'A/q.txt': SHORT, 'B/r.txt': SHORT, 'B/s.txt': SHORT }, ['p 1', 'q 1', 'r 1', 's 1']],
])('files are named after students: %#', (files, expected) => {
  expect(rows(files)).toEqual(expected);
});

test('a folder that is there twice counts once, and a numbered copy is the later attempt', () => {
  const files = ['week 3', 'again'].flatMap((folder) => [...'ABCD'].map((name) => [`${folder}/${name}.txt`, SHORT]));
  expect(rows(Object.fromEntries(files))).toEqual(['A 1', 'B 1', 'C 1', 'D 1']);
  expect(graded({ 'A (1).txt': LONG, 'A.txt': SHORT }).entries[0].path).toBe('A (1).txt');
});

test('namesakes, and students who send the same file, keep a row each', () => {
  const file = (sender) => `${sender}_assignsubmission_file/a.json`;
  const { entries } = graded({ [file('Ann_1')]: by('Ann'), [file('Ann_2')]: by('Ann'), [file('Bo_3')]: by('Ann') });
  expect(entries).toMatchObject([{ rank: 1 }, { rank: 1 }, { name: 'Bo', notes: ['The name in the file is Ann.'] }]);
  expect(rows({ 'routes.txt': SHORT }, { 'routes.txt': LONG })).toEqual(['routes 1', 'routes 2']);
});

test('the last attempt counts, the other stays in sight, and an old download does not turn that round', () => {
  const first = { 'class.zip': { 'a.json': by('Ann', { routes: [[2, 5, 3, 1, 6, 4]] }), 'b.json': by('Bo') } };
  const grades = graded(first, { 'late.json': by('ann ') }, first);
  expect(grades.entries).toMatchObject([
    { path: 'late.json', rank: 1, notes: ['Of 2 attempts, this one counts.'] },
    { path: 'class.zip/a.json', isSuperseded: true },
    { name: 'Bo', rank: 1 },
  ]);
  expect(grades.questions[0].answered).toBe(2);
  expect(writeGradesCsv(grades, null, null).match(/\w+(?=,\w*,[\w.]*$)/gm)).toEqual([
    'counts',
    'true',
    'false',
    'true',
  ]);
});

test('attempts that say when they were saved count in that order, and saving twice is no attempt', () => {
  const files = { 'a.json': by('Ann', { savedAt: 3 }), 'b.json': by('Ann', { savedAt: 2 }) };
  const { entries } = graded(files, { 'c.json': by('Ann', { savedAt: 1, routes: [] }) });
  expect(entries.map(({ path }) => path)).toEqual(['a.json', 'c.json']);
});

test('a hand-in outside a lesson is for another task than one inside it', () => {
  const list = sent({ 'a.json': by('A') });
  const joins = (changes) => areForOneTask(list, sent({ 'b.json': by('B', changes) }));
  expect([joins({}), joins({ lesson: undefined })]).toEqual([true, false]);
});

test('the time of handing in is the last column, and one that is no date is left empty', () => {
  const grades = graded({ a: by('A', { savedAt: 1790000000000 }), b: by('B', { savedAt: 1e300 }) });
  const lines = writeGradesCsv(grades, null, null).trim().split(/\r?\n/);
  expect(lines.map((line) => line.split(',').at(-3))).toEqual([
    'savedAtByStudentClock',
    '2026-09-21T14:13:20.000Z',
    '',
  ]);
});

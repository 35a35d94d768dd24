import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import handIn from '../documents/fixtures/hand-in-v1.json';
import { challenges } from '../instances/challenges';
import { grade } from './grade';
import { bestHandedIn, writeGradesCsv } from './report';
import { submissionsIn } from './submissions';

const instance = challenges[0].build();
const SHORTEST = [[3, 2, 5, 1, 6, 4]];
const changed = (changes) => JSON.stringify({ ...handIn, ...changes });
const answering = (answer) => ({ ...handIn.lesson, answers: [{ ...handIn.lesson.answers[0], ...answer }] });

function gradeZip(files, assignment = { instance, name: 'Share the ride' }) {
  const entries = Object.entries(files).map(([name, text]) => [name, typeof text === 'string' ? strToU8(text) : text]);
  return grade(submissionsIn({ path: 'class.zip', bytes: zipSync(Object.fromEntries(entries)) }), assignment);
}

test('routes are rescored and ranked by vehicles, then distance, and equal results share a rank', () => {
  const { entries } = gradeZip({
    'a.json': changed({ name: 'A', distance: 1 }),
    'b.json': changed({ name: 'B', routes: SHORTEST }),
    'C.txt': `Route 1 : ${SHORTEST[0].join(' ')}`,
    'd.json': changed({ name: 'D', routes: [[4, 1, 2, 5, 3, 6]] }),
    'e.json': changed({ name: 'E', routes: [SHORTEST[0].slice(1, 3), [3, 1, 6, 4]] }),
  });
  expect(entries.map(({ name, rank }) => [name, rank])).toEqual([
    ['B', 1],
    ['C', 1],
    ['A', 3],
    ['E', 4],
    ['D', undefined],
  ]);
  expect(entries[2].verdict.distance).toBeCloseTo(446.96, 2);
  expect(entries[4].notes[0]).toMatch(/before picking it up/);
});

test.each([
  ['cut off', changed({}).slice(0, -30), /JSON is damaged/],
  ['empty', '', /empty/],
  ['from a later release', changed({ version: 3 }), /needs a newer/],
  [
    'for another instance',
    changed({ instance: { name: 'Other', fingerprint: 'f', depot: 0 } }),
    /another instance: Other/,
  ],
  ['with an unknown stop', changed({ routes: [[1, 99]] }), /no pickup or delivery 99/],
  ['with the depot as a stop', changed({ routes: [[0, 1, 4]] }), /no pickup or delivery 0/],
  ['without routes', changed({ routes: [] }), /no routes/],
  ['a lesson', '{"format": "pdptw-lab-lesson"}', /a lesson file, not a hand-in/],
  ['an essay', 'Dear teacher, the dog ate it.', /No routes were found/],
  ['a damaged zip', Uint8Array.of(0x50, 0x4b, 3, 4, 9, 9), /zip is damaged/],
])('a file that is %s gets a row that says why, and spoils nothing else', (_, content, cause) => {
  const { entries } = gradeZip({
    'bad.json': content,
    'good.json': changed({ name: 'Good' }),
    '__MACOSX/x': '',
    'Thumbs.db': '',
  });
  expect(entries).toMatchObject([
    { name: 'Good', rank: 1 },
    { rank: undefined, notes: [expect.stringMatching(cause)] },
  ]);
});

test('a question’s share counts those who answered it, and not the answers to another lesson', () => {
  const { questions, entries } = gradeZip({
    'a.json': changed({ name: 'A' }),
    'b.json': changed({ name: 'B', lesson: answering({ choice: 1, isRight: false }) }),
    'c.json': changed({ name: 'C', lesson: answering({ choice: undefined, isRight: false }) }),
    'd.json': changed({ name: 'D', lesson: { ...handIn.lesson, key: 'other', title: 'Last week' } }),
  });
  expect(questions).toEqual([
    {
      page: 2,
      question: 'Is any move better?',
      answered: 2,
      markedByVersion: 0,
      unmarked: 0,
      right: 1,
      wrong: { A: 1 },
      answer: 'B',
    },
  ]);
  expect(entries.at(-1)).toMatchObject({ rank: 1, notes: ['Its answers are to another lesson: Last week.'] });
});

test('a copy of the instance that counts its ids from 1 gives the same score', () => {
  const shifted = { ...instance, stops: instance.stops.map((stop) => ({ ...stop, id: stop.id + 1 })) };
  expect(gradeZip({ 'a.json': changed({}) }, { instance: shifted }).entries[0].verdict.feasible).toBe(true);
});

test('in the CSV a name stays text, and a damaged file is not feasible', () => {
  const grades = gradeZip({ 'a.json': changed({ name: '=1+1' }), 'b.json': changed({}).slice(0, 50) });
  const [header, first, second] = writeGradesCsv(grades, bestHandedIn(grades), null).split('\n');
  expect(header).toMatch(/^rank,name,feasible,vehicles,distance,.*,question1,objective,cost$/);
  expect(first).toMatch(/^1,"'=1\+1",true,1,446\.9\d+,0,0,best handed in,1,1,,class.zip\/a.json,1,vehicles,446\.9\d+$/);
  expect(second).toMatch(/^,b,false,,,/);
});

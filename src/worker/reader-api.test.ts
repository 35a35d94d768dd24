import { expect, test } from 'vitest';
import { withChoices } from '../documents/table-choices';
import { readInstance } from '../formats';
import { createReaderApi } from './reader-api';

const HEADINGS = 'id,type,request,x,y,demand';
const ROWS = `${HEADINGS}\n0,depot,,0,0,0\n1,pickup,A,3,4,2\n2,delivery,A,6,8,-2\n`;
const COMPLETE = `Capacity,10\n${ROWS}`;

const api = createReaderApi(() => {});
const fileOf = (text) => ({ path: 'orders.csv', blob: new Blob([text]) });
async function open(text, stored = null, matrices = []) {
  const { table, outcome } = await api.openTable({ file: fileOf(text), matrices }, stored, false);
  return { table, ...outcome };
}

test('one call opens a complete table, as the command line reads it', async () => {
  expect((await open(COMPLETE)).reading).toEqual(readInstance(Buffer.from(COMPLETE)));
});

test.each([
  [ROWS, /does not give the capacity/],
  [COMPLETE.replace('3,4', '3,four'), /“four”/],
])('what the page asks about, the command line refuses in the same words: %#', async (text, cause) => {
  const { questions } = await open(text);
  expect(questions[0].message).toMatch(cause);
  expect(() => readInstance(Buffer.from(text))).toThrow(questions[0].message);
});

test('a doubt is a question on the page, and a warning once it is answered', async () => {
  const { table, questions } = await open(COMPLETE.replace('demand', 'demand,max_ride_time').replace(/2\n/g, '2,30\n'));
  expect(questions[0].message).toMatch(/max_ride_time/);
  expect((await api.readAnswered(table, {})).warnings).toContain(questions[0].message);
});

test('answers that were typed for an earlier table are confirmed first', async () => {
  const stored = withChoices(null, HEADINGS.split(','), { columns: [], answers: { capacity: '5' } });
  expect(await open(COMPLETE, stored)).toMatchObject({ questions: [], table: { names: HEADINGS.split(',') } });
});

test('a matrix that does not fit is refused, and the cells come back for the preview', async () => {
  const { refusal, table } = await open(COMPLETE, null, [fileOf('0,1\n1,0\n')]);
  expect([refusal.name, table.rows.length]).toEqual(['InputError', 3]);
});

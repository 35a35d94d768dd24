import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { runInProcess } from '../testing/command';

const scratch = mkdtempSync(join(tmpdir(), 'pdptw-terminal-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const STEERING = /(?![\t\n])[\p{Cc}\p{Bidi_Control}]/u;
const NAME = 'Mill\x1b[2J\x9b1m\x07\x7f\u202eX';
const table = join(scratch, `${NAME}.csv`);
writeFileSync(
  table,
  `name,type,request,x,y,demand,${NAME}\nYard,depot,,0,0,0,\n${NAME},pickup,A,1,1,5,a\nShop,delivery,A,2,2,-5,b\n`,
);

it.each([
  ['solve', table, '--capacity', '9'],
  ['solve', table, '--capacity', '1'],
  ['bound', table, '--capacity', '9', '--json'],
  ['check', table, `${table}.none`, '--capacity', '9'],
  ['convert', table, '--capacity', '9', '--to', 'json'],
  ['solve', `--${NAME}`, table],
  [NAME],
])('%s shows control characters as escapes (%#)', async (...args) => {
  const { stdout, stderr } = await runInProcess(args);
  expect(stdout + stderr).not.toMatch(STEERING);
  expect(stdout + stderr).toContain('Mill\\u001b[2J\\u009b1m\\u0007\\u007f\\u202eX');
});

it('JSON still holds the text as it was', async () => {
  const solved = await runInProcess(['solve', table, '--capacity', '9', '--json']);
  expect(JSON.parse(solved.stdout).instance).toBe(NAME);
  const converted = await runInProcess(['convert', table, '--capacity', '9', '--to', 'json']);
  expect(JSON.parse(converted.stdout).stops[1].name).toBe(NAME);
});

import { readFileSync } from 'node:fs';
import { deflateSync } from 'fflate';
import { expect, test } from 'vitest';
import { instanceToJson } from '../formats/instance/json';
import { examples } from '../instances/examples';
import { InputError } from '../model/input-error';
import { goalOf } from '../run/moment';
import { Run } from '../run/run';
import { scriptFromJson } from '../run/script-json';
import { randomInstance } from '../testing/instances';
import { decodeRun, encodeRun } from './link-code';
import { digest, readRunFile, solutionFingerprint, writeRunFile } from './shared-run';

const fixture = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url), 'utf8');
const code = fixture('link-v1.txt').trim();
const run = decodeRun(code);

function sealed(bytes) {
  const body = `1.${Buffer.from(bytes).toString('base64url')}`;
  return `${body}.${digest(body)}`;
}
const packed = (text) => sealed(deflateSync(Buffer.from(text)));

test('a link of version 1 replays to the solution that it was made on', () => {
  const instance = examples.find(({ id }) => id === run.instance).build();
  const replay = new Run(instance, scriptFromJson(run.script, instance));
  replay.advance(goalOf(run));
  expect(run.script.changes).toHaveLength(1);
  expect(replay.frame().step).toBe(run.step);
  expect(solutionFingerprint(replay.frame())).toBe(run.fingerprint);
});

test('a file of version 1 holds the same run', () => {
  expect(readRunFile(JSON.parse(fixture('run-v1.json')))).toEqual({ run, view: 'watch' });
  expect(readRunFile(JSON.parse(writeRunFile(run, 'inspect')))).toEqual({ run, view: 'inspect' });
});

test('an instance of 100 tasks travels in a link, whatever its name', () => {
  const whole = { ...run, instance: instanceToJson(randomInstance({ requests: 50 }), 'Zürich <b>🚚') };
  expect(encodeRun(whole)).toMatch(/^[\w.-]+$/);
  expect(decodeRun(encodeRun(whole))).toEqual(whole);
});

test('an instance of 1000 tasks is too large for a link', () => {
  expect(encodeRun({ ...run, instance: instanceToJson(randomInstance({ requests: 500 })) })).toBeNull();
});

test('a link survives a line break and the end of a sentence', () => {
  expect(decodeRun(`${code.slice(0, 70)}\n${code.slice(70)}).`)).toEqual(run);
});

test('a link that is cut short or changed anywhere is refused', () => {
  for (let at = 0; at < code.length; at++) {
    expect(() => decodeRun(code.slice(0, at))).toThrow(/damaged/);
    expect(() => decodeRun(code.slice(0, at) + (code[at] === 'a' ? 'b' : 'a') + code.slice(at + 1))).toThrow(/damaged/);
  }
});

test.each([
  ['a later version', `3${code.slice(1)}`, /version 3 .* newer PDPTW Lab/],
  ['data that is not deflated', sealed([255, 255, 255]), /damaged/],
  ['text that is not JSON', packed('{'), /damaged/],
  ['a negative tick', packed(JSON.stringify({ ...run, tick: -1 })), /field tick is wrong/],
  ['too much data', packed(' '.repeat(5e6)), /more than a link may/],
])('a link with %s is refused with its cause', (_, text, cause) => {
  expect(() => decodeRun(text)).toThrow(InputError);
  expect(() => decodeRun(text)).toThrow(cause);
});

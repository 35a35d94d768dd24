import { expect, test } from 'vitest';
import { faultOf, stretchesOf } from './stretches';

const at = (step, ended = false) => ({ step, tick: 3 * step, ended });
const paused = { shown: at(80), steps: 120, ends: false, built: 17, span: 'whole' };
const offered = (run) => stretchesOf({ ...paused, ...run }).map(({ label, from, to }) => `${label} ${from}-${to}`);

test('a paused run suggests the steps that led to the screen', () => {
  expect(offered()).toEqual(['The last few steps 75-80', 'The run so far 0-120', 'Building the first routes 0-17']);
  expect(stretchesOf(paused)[0].last).toEqual({ to: 'tick', tick: 240 });
});

test('a finished run suggests all of it, up to its ending', () => {
  const [first] = stretchesOf({ ...paused, shown: at(120, true), ends: true });
  expect(first).toEqual({ label: 'The whole run', from: 0, to: 120, last: { to: 'end' } });
});

test('a run that found its best early suggests that part first, and offers its last vehicle saved', () => {
  const offers = offered({ shown: at(120, true), ends: true, bestStep: 50, savingStep: 40 });
  expect(offers.slice(0, 2)).toEqual(['Until the best is found 0-60', 'The whole run 0-120']);
  expect(offers).toContain('The last vehicle saved 38-40');
});

test('a zoom on the curves comes first, cut to the steps that are known', () => {
  expect(offered({ span: { from: 99.5, to: 130.2 } })[0]).toBe('The steps in view on the curves 100-120');
});

test('a lesson suggests its page, unless nothing happens on it', () => {
  expect(offered({ page: { start: at(70), end: at(80) } })[0]).toBe('This page of the lesson 70-80');
  expect(offered({ page: { start: at(80), end: at(80) } })[0]).toBe('The last few steps 75-80');
  const [drawn] = stretchesOf({ ...paused, page: { start: at(0), end: at(0), route: [1, 4] } });
  expect(drawn.sketch).toEqual([1, 4]);
});

test('nothing is offered twice, or before it has been computed', () => {
  expect(offered({ shown: at(3), steps: 3 })).toEqual(['The last few steps 0-3']);
  expect(offered({ shown: at(0), steps: 0 })).toEqual([]);
});

test('steps that make no stretch are refused with the reason', () => {
  expect(faultOf(0, 120)).toBeNull();
  expect(faultOf(9, 9)).toMatch(/after the first/);
});

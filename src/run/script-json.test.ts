import { expect, test } from 'vitest';
import { InputError } from '../model/input-error';
import { liLim } from '../solver/li-lim';
import { randomInstance } from '../testing/instances';
import { newScript } from './script';
import { scriptFromJson, scriptToJson } from './script-json';
import { presetSettings } from './settings';

const instance = randomInstance({ requests: 2 });
const settings = presetSettings(liLim, 'printed');
const route = (vehicle, ...stops) => ({ vehicle, stops });
const script = {
  ...newScript('li-lim', settings, [route(0, 1, 2), route(3, 3, 4)]),
  changes: [
    { tick: 9, step: 4, settings: { ...settings, t0: 1e-7, tabu: false } },
    { tick: 20, step: 8, settings: { ...settings, t0: 1e-7 } },
  ],
  clockReadings: [0, 0.25],
  received: [{ tick: 30, routes: [route(1, 3, 4), route(2, 1, 2)] }],
  stoppedAt: 99,
};

test('a script comes back from JSON as it was', () => {
  for (const each of [script, newScript('li-lim', settings)])
    expect(scriptFromJson(JSON.parse(JSON.stringify(scriptToJson(each))), instance)).toEqual(each);
});

test('a change holds only what it changes', () => {
  expect(scriptToJson(script).changes[1].settings).toEqual({ tabu: true });
});

test.each([
  [{ algorithm: 'magic' }, /no algorithm “magic”/],
  [{ settings: { delta: 7 } }, /Cooling ratio must be/],
  [{ settings: null }, /field settings is wrong/],
  [{ changes: script.changes.toReversed() }, /out of order/],
  [{ clockReadings: [2] }, /clockReadings.0/],
  [{ stoppedAt: 0 }, /before its first step/],
  [{ from: [route(0, 1, 2, 5)] }, /a stop that the instance lacks/],
  [{ from: [route(0, 1, 2), route(0, 3, 4)] }, /two routes of one vehicle/],
  [{ from: [route(0, 1, 2)] }, /infeasible.*never visited/],
  [{ received: [{ tick: 5, routes: [route(0, 1, 2)] }] }, /takes in an infeasible.*never visited/],
])('%j is refused with its cause', (fault, cause) => {
  const read = () => scriptFromJson({ ...scriptToJson(script), ...fault }, instance);
  expect(read).toThrow(InputError);
  expect(read).toThrow(cause);
});

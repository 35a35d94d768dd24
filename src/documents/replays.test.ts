// The pins were written by released code. Their routes never change: a failure here breaks users' stored runs.
import { describe, expect, test } from 'vitest';
import { scriptFromJson } from '../run/script-json';
import { describeWithData } from '../testing/public-data';
import { instanceFrom, outcomeOfReplay, sentencesOfReplay } from '../testing/replays';
import replays from './fixtures/released/replays.json';
import sentences from './fixtures/released/sentences.json';

function eachRun(pins, replay, check) {
  test.each(pins.map((pin) => [pin.what, pin]))('%s', (_, pin) => {
    const instance = instanceFrom(pin.instance);
    check(replay(instance, scriptFromJson(pin.script, instance)), pin);
  });
}

const pinned = (pins) => eachRun(pins, outcomeOfReplay, (outcome, pin) => expect(outcome).toEqual(pin.outcome));

describe('a released run replays', () => pinned(replays.filter(({ instance }) => !instance.file)));
describeWithData('a released run of a benchmark replays', () =>
  pinned(replays.filter(({ instance }) => instance.file)),
);

// Unlike routes, wording may change. Renew it with `vitest -u`, and see that only the events that were meant differ.
describe('the sentences of a run', () =>
  eachRun(sentences, sentencesOfReplay, (told) => expect(told).toMatchSnapshot()));

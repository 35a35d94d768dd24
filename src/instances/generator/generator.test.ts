import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readInstance } from '../../formats';
import { readSolomon } from '../../formats/instance/solomon';
import { writeLiLim } from '../../formats/instance/write-li-lim';
import { checkSolution } from '../../model/checker';
import { assertServable } from '../../model/servability';
import { holds } from '../../testing/instances';
import { dataBytes, dataFiles, describeWithData } from '../../testing/public-data';
import { INSTANCE_CLASSES } from '../classes';
import { generatedExamples } from '../examples/generated';
import { fingerprintOf } from '../fingerprint';
import { generateInstance, pairSolomon } from '.';
import { GENERATOR_DEFAULTS, PAIRINGS } from './options';

function expectProven({ instance, solution }) {
  expect(checkSolution(instance, solution).violations).toEqual([]);
  assertServable(instance);
  expect(readInstance(Buffer.from(writeLiLim(instance))).instance).toEqual(instance);
}

it('every generated instance is proved feasible by its solution', () => {
  const options = fc.record({
    class: fc.constantFrom(...INSTANCE_CLASSES),
    size: fc.integer({ min: 2, max: 150 }),
    window: fc.constantFrom(undefined, 1, 50, 100_000),
    capacity: fc.constantFrom(undefined, 1, 30),
    pairing: fc.constantFrom(...PAIRINGS),
    seed: fc.nat(),
  });
  holds(fc.property(options, (chosen) => expectProven(generateInstance(chosen))));
});

it('only consecutive pairing delivers each load at once', () => {
  const isConsecutive = (pairing) => {
    const { instance, solution } = generateInstance({ ...GENERATOR_DEFAULTS, pairing });
    return solution.every(({ stops }) => stops.every((stop, at) => instance.stops[stop].partner === stops[at ^ 1]));
  };
  expect(PAIRINGS.map(isConsecutive)).toEqual([false, true]);
});

it('refuses options out of range', () => {
  expect(() => generateInstance({ ...GENERATOR_DEFAULTS, size: 5001 })).toThrow(/size must be/);
  expect(() => generateInstance({ ...GENERATOR_DEFAULTS, class: 'LX' })).toThrow(/class must be/);
});

it('the examples that links name never change', () => {
  const pins = generatedExamples.map(({ id, build }) => {
    const instance = build();
    assertServable(instance);
    const minutes = instance.matrices?.time.reduce((sum, leg) => sum + leg) ?? 0;
    return `${id} ${fingerprintOf(instance)} ${instance.fleet} ${minutes}`;
  });
  expect(pins).toMatchInlineSnapshot(`
    [
      "generated-clustered-short 0371472cd501e6849d3b1bee 25 0",
      "generated-clustered-long fc87f01b8ff239941adc5d0c 25 0",
      "generated-random-short bb36618df17dbeec13b42106 25 0",
      "generated-random-long 9146664eb731581c9f1ce468 25 0",
      "generated-mixed-short 69188856382cc0a9d67bcb2a 25 0",
      "generated-mixed-long 2f2793ba8f2342101caa7152 25 0",
      "synthetic-city c4002d62f093186b613879e4 null 38277.7009057657",
    ]
  `);
});

describeWithData("files in Solomon's layout", () => {
  it('are paired up with their places and windows kept', () => {
    for (const file of dataFiles('vrptw')) {
      const { vrptw } = readSolomon(dataBytes('vrptw', file));
      const paired = pairSolomon(vrptw, { pairing: 'random', seed: 1 });
      expectProven(paired);
      expect(paired.instance.stops.slice(0, 201)).toMatchObject(vrptw.customers.map(({ demand: _, ...kept }) => kept));
    }
  });
});

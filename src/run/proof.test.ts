import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { readInstance, readSolution } from '../formats';
import { examples } from '../instances/examples';
import { contradicts, isOptimal, NO_BOUNDS } from '../model/bounds';
import { requestsOf } from '../model/instance';
import { scoreIfFeasible } from '../model/scored-solution';
import { dataBytes, dataFiles, describeWithData } from '../testing/public-data';
import { Proof } from './proof';

const highs = loadHighs();
const proofFrom = (instance, solution, judges) =>
  new Proof({ instance, start: scoreIfFeasible(instance, solution), known: NO_BOUNDS, judges, loadHighs: () => highs });

async function finish(proof) {
  while (!(await proof.advance(1000)));
  return proof.findings;
}

function published(folder, name) {
  const { instance } = readInstance(dataBytes(folder, `${name}.txt`));
  const file = dataFiles(`${folder}-solutions`).find((other) => other.startsWith(`${name}.`));
  return proofFrom(instance, readSolution(dataBytes(`${folder}-solutions`, file), instance).solution, 'start');
}

describe('from a vehicle for each request', () => {
  test.each([
    ['east-and-west', 1, 680.8],
    ['market-town', 4, 970.5],
  ])('%s is solved and proved', async (id, vehicles, distance) => {
    const instance = examples.find((example) => example.id === id).build();
    const alone = requestsOf(instance).map((pickup, vehicle) => ({
      vehicle,
      stops: [pickup, instance.stops[pickup].partner],
    }));
    const { best, bounds } = await finish(proofFrom(instance, alone, 'best'));
    expect(best).toMatchObject({ vehicles, distance: expect.closeTo(distance) });
    expect(isOptimal(bounds, best)).toBe(true);
  });
});

describeWithData('published solutions', () => {
  test.each(['lc101', 'lr105', 'lrc105', 'lc205'])('%s is proved optimal', async (name) => {
    const proof = published('li-lim', name);
    const { bounds } = await finish(proof);
    expect([isOptimal(bounds, proof.judged), contradicts(proof.judged, bounds)]).toEqual([true, false]);
  });

  test('of 100 tasks are never below the cheap bounds', async () => {
    for (const folder of ['li-lim', 'road']) {
      for (const [name] of dataFiles(`${folder}-solutions`).map((file) => file.split('.'))) {
        if (!/^l[a-z]+\d{3}$|-n100-/.test(name)) continue;
        const proof = published(folder, name);
        while (!proof.hasCheapBounds) await proof.advance(1000);
        expect(proof.findings.bounds.costs, name).toHaveLength(1);
        expect(contradicts(proof.judged, proof.findings.bounds), name).toBe(false);
      }
    }
  });
});

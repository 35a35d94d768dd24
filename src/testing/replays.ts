// What `documents/replays.test.ts` pins of a run.
import { createHash } from 'node:crypto';
import { readInstance } from '../formats';
import { examples } from '../instances/examples';
import { generateInstance } from '../instances/generator';
import { syntheticCity } from '../instances/synthetic-city';
import { Run } from '../run/run';
import { Grain } from '../solver/events';
import { randomInstance } from './instances';
import { dataBytes } from './public-data';

const digest = (value) => createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
const routesOf = (solution) => solution?.map(({ vehicle, stops }) => [vehicle, stops]);

export function instanceFrom({ example, random, generated, file, city }) {
  if (example) return examples.find(({ id }) => id === example).build();
  if (generated) return generateInstance(generated).instance;
  if (file) return readInstance(dataBytes(file)).instance;
  return city ? syntheticCity() : randomInstance(random);
}

/** `way` covers the routes, the distance and the temperature, to the last bit, at ever rarer steps up to the end. */
export function outcomeOfReplay(instance, script) {
  const run = new Run(instance, script);
  const way = [];
  let frame = null;
  for (let step = 4; !frame?.ending; step *= 2) {
    run.advance({ to: 'step', step });
    frame = run.frame();
    way.push([frame.tick, routesOf(frame.current), frame.distance, frame.temperature, frame.bestStep]);
  }
  const routes = digest([frame.current, frame.best].map(routesOf));
  return { steps: frame.step, ticks: frame.tick, routes, way: digest(way) };
}

/** A digest of the sentences of each type of event, so that a failure names the type. */
export function sentencesOfReplay(instance, script) {
  const run = new Run(instance, script);
  const sentences = {};
  while (!sentences.ending) {
    run.advance({ to: 'grain', grain: Grain.draw });
    const { event, ending } = run.frame();
    const type = event?.type ?? 'ending';
    sentences[type] ??= [];
    sentences[type].push(event?.text ?? ending);
  }
  return Object.fromEntries(Object.entries(sentences).map(([type, texts]) => [type, digest(texts)]));
}

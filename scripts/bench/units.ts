// Runs the default search on the 56 instances in other units. Usage: tsx scripts/bench/units.ts [FACTOR…]
import { readdirSync, readFileSync } from 'node:fs';
import { readInstance } from '../../src/formats';
import type { Instance } from '../../src/model/instance';
import { sumScores } from '../../src/model/objective';
import { newScript } from '../../src/run/script';
import { fittedSettings, presetSettings } from '../../src/run/settings';
import { solve } from '../../src/run/solve';
import { algorithms } from '../../src/solver/algorithms';
import { dataPath } from '../public-data';

const factors = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [0.01, 1, 1000];
const [algorithm] = algorithms;
const settings = presetSettings(algorithm);
const instances = readdirSync(dataPath('li-lim'))
  .filter((name) => /^l[a-z]+\d{3}\.txt$/.test(name))
  .map((name) => readInstance(readFileSync(dataPath('li-lim', name))).instance);

function scaled(instance: Instance, factor: number): Instance {
  const stops = instance.stops.map((stop) => ({
    ...stop,
    x: stop.x * factor,
    y: stop.y * factor,
    early: stop.early * factor,
    late: stop.late * factor,
    service: stop.service * factor,
  }));
  return { ...instance, stops };
}

for (const factor of factors) {
  const all = instances.map((instance) => scaled(instance, factor));
  const temperatures = new Set(all.map((instance) => fittedSettings(algorithm, settings, instance).t0));
  const verdicts = all.map((instance) => solve(instance, newScript(algorithm.id, settings)).verdict);
  const { vehicles, distance } = sumScores(verdicts);
  console.log(
    `× ${factor}: T₀ ${[...temperatures].join(', ')}; ${vehicles} vehicles, distance ${(distance / factor).toFixed(0)} in the files' units; ${verdicts.filter(({ feasible }) => feasible).length} of ${all.length} feasible`,
  );
}

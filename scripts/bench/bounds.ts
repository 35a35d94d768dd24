// Proves what it can of published solutions, and fails if any bound is above one.
// Usage: tsx scripts/bench/bounds.ts SECONDS PATTERN, such as 10 '^l[a-z]+\d{3}$'. The seconds are the process's own.
import { readdirSync, readFileSync } from 'node:fs';
import loadHighs from 'highs';
import { readInstance, readSolution } from '../../src/formats';
import { distanceAtLeast, isOptimal, NO_BOUNDS } from '../../src/model/bounds';
import { scoreIfFeasible } from '../../src/model/scored-solution';
import { Proof } from '../../src/run/proof';
import { dataPath } from '../public-data';

const [limit, pattern] = [Number(process.argv[2]), new RegExp(process.argv[3])];
const highs = loadHighs();
const clock = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
const totals = { instances: 0, proved: 0, withinTwoPercent: 0, vehiclesAtLeast: 0, vehicles: 0 };

for (const folder of ['li-lim', 'road']) {
  for (const file of readdirSync(dataPath(`${folder}-solutions`)).sort()) {
    const [name] = file.split('.');
    if (!pattern.test(name)) continue;
    const { instance } = readInstance(readFileSync(dataPath(folder, `${name}.txt`)));
    const { solution } = readSolution(readFileSync(dataPath(`${folder}-solutions`, file)), instance);
    const start = scoreIfFeasible(instance, solution);
    if (!start) throw new Error(`The solution of ${name} is infeasible.`);
    const began = clock();
    const proof = new Proof({ instance, start, known: NO_BOUNDS, judges: 'start', loadHighs: () => highs });
    while (!(await proof.advance(50)) && clock() - began < limit);
    const { bounds } = proof.findings;
    const share = distanceAtLeast(bounds, start.vehicles) / start.distance;
    if (share > 1 || bounds.vehiclesAtLeast > start.vehicles) throw new Error(`A bound of ${name} is false.`);
    const optimal = isOptimal(bounds, start);
    totals.instances++;
    totals.proved += Number(optimal);
    totals.withinTwoPercent += Number(share >= 0.98);
    totals.vehiclesAtLeast += bounds.vehiclesAtLeast;
    totals.vehicles += start.vehicles;
    const figures = `${bounds.vehiclesAtLeast} of ${start.vehicles} vehicles, ${(100 * share).toFixed(2)}% of the distance`;
    console.log(`${name}: ${figures}, ${(clock() - began).toFixed(1)} s${optimal ? ', optimal' : ''}`);
  }
}
console.log(totals);

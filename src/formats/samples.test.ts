import { expect, it } from 'vitest';
import { checkSolution } from '../model/checker';
import { assertServable } from '../model/servability';
import { benchmark, dataBytes, dataFiles, describeWithData, referenceTable } from '../testing/public-data';
import { instanceNameOf, nameOfFile, readInstance, readSolution } from '.';
import { formatOf } from './detect';

const sample = (file, options) => readInstance(dataBytes('formats', file), options);
const score = (instance, ...path) => checkSolution(instance, readSolution(dataBytes(...path), instance).solution);
const withIdsPlusOne = ({ stops }) => stops.map((stop) => ({ ...stop, id: stop.id + 1 }));

describeWithData('files as they circulate', () => {
  it.each([
    ['enddepot-lc101.txt', /repeats the depot/],
    ['tencolumn-lc101.txt', /tenth column/],
  ])('%s is lc101, with a warning', (file, warning) => {
    expect(sample(file)).toEqual({ instance: benchmark('lc101'), warnings: [expect.stringMatching(warning)] });
  });

  it("LKH's lc101 has ids + 1, and its bare routes fit it and the original", () => {
    const { instance } = sample('lkh-lc101.pdptw');
    expect(instance.stops).toEqual(withIdsPlusOne(benchmark('lc101')));
    for (const each of [instance, benchmark('lc101')])
      expect(score(each, 'formats', 'lkh-lc101.sol')).toMatchObject({
        feasible: true,
        distance: expect.closeTo(828.94, 2),
      });
  });

  it("PyVRP's lrc206 goes by row order, and is not rounded", () => {
    const { instance, warnings } = sample('pyvrp-lrc206.vrp');
    expect(instance.stops).toEqual(withIdsPlusOne(benchmark('lrc206')));
    expect(warnings.join()).toMatch(/not rounded/);
  });

  it('a matrix wins over coordinates, and a solution may count from 0', () => {
    const { instance } = sample('pyvrp-SmallShipments.txt');
    expect(score(instance, 'formats', 'pyvrp-SmallShipments.sol')).toMatchObject({
      feasible: true,
      vehicles: 2,
      distance: 65128,
    });
  });

  it('two matrices without coordinates get a layout', () => {
    const { instance } = sample('lkh-explicit-pdpdwc0.pdptw');
    expect(instance.coordinates).toBe('layout');
    expect([instance.matrices.distance[1], instance.matrices.time[1]]).toEqual([2891.5487379503543, 477.1596844875886]);
    expect(new Set(instance.stops.map(({ y }) => y)).size).toBeGreaterThan(15);
  });

  it("Ropke & Cordeau's AA30 has 30 requests", () => {
    const { stops, capacity } = sample('ropke-AA30_reverse').instance;
    expect([stops.length, capacity]).toEqual([61, 15]);
    expect(stops[1]).toMatchObject({ demand: 7, service: 0, partner: 31 });
  });

  it.each([
    ['csv-nodes-LC1_2_1.csv', { capacity: 200 }, /the capacity\./],
    ['csv-requests-LC1_2_1.csv', { capacity: 200, depot: { at: [46, 46] } }, /capacity or the depot/],
  ])('%s loads once it is given what it lacks', (file, options, lack) => {
    expect(() => sample(file)).toThrow(lack);
    const { instance } = sample(file, options);
    expect(instance.stops).toHaveLength(213);
    assertServable(instance);
  });

  it.each(['sol-route0-lc103.sol', 'sol-twospaces-lc1_10_5.txt', 'sol-bom-lrc2_4_8.txt', 'lkh-lc101.sol'])(
    '%s solves the instance that it names',
    (file) => {
      const bytes = dataBytes('formats', file);
      expect(formatOf(bytes)).toBe('solution');
      expect(score(benchmark(instanceNameOf(bytes)), 'formats', file).feasible).toBe(true);
    },
  );

  it("a course's layout opens with the capacity from its footer, and says what it ignores", () => {
    const { capacity, stops, caveats } = sample('named-columns-lc102.txt').instance;
    expect([capacity, stops.length, stops[0].late]).toEqual([200, 107, 1236]);
    expect(caveats).toEqual({ ignoredRules: ['the charging stations', 'the battery'] });
  });

  it.each([
    ['sol-noroutes-lc1_4_4.txt', /empty/],
    ['cordeau-darp-a2-16.txt', /ride-time limits are not modelled/],
    ['furtado-AA10.dat', /The formats are/],
    ['vroom-example_1.json', /The formats are/],
    ['../vrptw/c1_2_1.txt', /Pair it up/],
  ])('%s is refused', (file, cause) => {
    expect(() => sample(file)).toThrow(cause);
  });
});

describeWithData('published solutions', () => {
  it("the paper's route lists give Table 2's four figures, but for LRC202's", () => {
    const table = referenceTable('paper-table-2.csv');
    const names = dataFiles('paper-solutions').map(nameOfFile);
    expect(names).toHaveLength(7);
    for (const name of names.filter((each) => each !== 'lrc202')) {
      const verdict = score(benchmark(name), 'paper-solutions', `${name}.sol`);
      expect(verdict.feasible).toBe(true);
      for (const key of ['vehicles', 'distance', 'duration', 'waiting'])
        expect(Math.abs(verdict[key] - table[name][key]), `${name} ${key}`).toBeLessThanOrEqual(0.01);
    }
    const { feasible, violations } = score(benchmark('lrc202'), 'paper-solutions', 'lrc202.sol');
    expect(feasible).toBe(false);
    expect(violations.filter(({ kind }) => kind === 'missing').map(({ stop }) => stop)).toEqual([16, 73, 99]);
  });

  it.each([
    ['li-lim', 352],
    ['road', 16],
  ])('the best-known solutions of %s score as published', (folder, count) => {
    const table = referenceTable(`${folder}-best-known.csv`);
    const names = dataFiles(`${folder}-solutions`).map(nameOfFile);
    expect(names).toHaveLength(count);
    for (const name of names) {
      const { instance, warnings } = readInstance(dataBytes(folder, `${name}.txt`));
      expect(warnings).toEqual([]);
      expect(score(instance, `${folder}-solutions`, `${name}.sol`), name).toMatchObject({
        feasible: true,
        vehicles: Number(table[name].vehicles),
        distance: expect.closeTo(Number(table[name].distance), 3),
      });
    }
  });
});

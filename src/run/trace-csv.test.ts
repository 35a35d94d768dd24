import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { Mark } from '../solver/events';
import { Trace } from './trace';
import { writeTraceCsv } from './trace-csv';

function rowsAfter(steps, instance = {}) {
  const trace = new Trace();
  for (let step = 1; step <= steps; step++) {
    const current = { vehicles: 3, distance: 5000.1 - step };
    trace.record(
      step,
      { current, complete: true, best: null, temperature: NaN, acceptance: NaN },
      step === 2 ? Mark.restart : 0,
      instance.vehicleCost,
    );
  }
  return Papa.parse(writeTraceCsv(trace.curves(), instance).trim(), { header: true, dynamicTyping: true }).data;
}

it('gives a short run a row per step, with blanks for what is not known', () => {
  expect(rowsAfter(2)).toMatchObject([
    { first_step: 1, last_step: 1, distance_min: 4999.1, distance_max: 4999.1, temperature_min: null, restart: 0 },
    { first_step: 2, last_step: 2, restart: 1 },
  ]);
});

it('says which steps each row of a long run covers, and keeps their extremes', () => {
  const rows = rowsAfter(2049);
  expect(rows[0]).toMatchObject({
    first_step: 1,
    last_step: 4,
    distance_min: 4996.1,
    distance_max: 4999.1,
    restart: 1,
  });
  expect(rows.at(-1)).toMatchObject({ first_step: 2049, last_step: 2049 });
});

it('ends each row with the caveats, if there are any', () => {
  const [row] = rowsAfter(1, { caveats: { ignoredRules: ['the battery'] } });
  expect(Object.entries(row)).toEqual([...Object.entries(rowsAfter(1)[0]), ['caveats', 'ignoring the battery']]);
});

it('adds the costs after the other columns, where vehicles have one', () => {
  const [[plain], [row]] = [rowsAfter(1), rowsAfter(1, { vehicleCost: 50 })];
  expect(Object.keys(plain).join()).not.toContain('cost');
  expect(Object.entries(row).slice(0, -6)).toEqual(Object.entries(plain));
  expect(row).toMatchObject({ cost_min: 5149.1, cost_max: 5149.1, best_cost_min: null });
});

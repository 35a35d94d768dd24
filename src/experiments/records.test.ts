import { expect, test } from 'vitest';
import { VEHICLES_FIRST } from '../model/objective';
import { recordOf, recordsNote, recordsReached } from './records';

const known = { vehicles: 3, distance: 100 };
const runs = [110, 100.004].map((distance) => ({ instance: 0, objective: VEHICLES_FIRST, vehicles: 3, distance }));
const boundsOf = (atLeast) => ({ vehiclesAtLeast: 3, incompatible: [], costs: [{ vehicles: 3, atLeast }] });

test('a record is the proved optimum only where the bounds meet a result', () => {
  expect(recordOf(undefined, boundsOf(90), runs)).toBeUndefined();
  expect(recordOf(known, boundsOf(90), runs)).toEqual({ ...known, label: 'Best known' });
  expect(recordOf(known, boundsOf(100.004), runs)).toEqual({ vehicles: 3, distance: 100.004, label: 'Proved optimum' });
});

test('a run reaches a published record to its two decimals', () => {
  expect(recordsReached(runs, [known])).toEqual({ reached: 1, of: 2 });
});

test('best-known values are dated once for each table, and a proved optimum needs no date', () => {
  const dated = { ...known, origin: 'SINTEF TOP, as of 2024-02' };
  const [record, optimum] = [90, 100.004].map((atLeast) => recordOf(dated, boundsOf(atLeast), runs));
  expect(recordsNote([record, undefined, record])).toBe('Best-known values are from SINTEF TOP, as of 2024-02.');
  expect(recordsNote([optimum])).toBe('');
});

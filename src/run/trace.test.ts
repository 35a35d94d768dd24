import { expect, test } from 'vitest';
import { Trace } from './trace';

function traceOf(steps, distanceAt, marksAt = () => 0) {
  const trace = new Trace();
  for (let step = 1; step <= steps; step++) {
    const status = {
      current: { vehicles: 1, distance: distanceAt(step) },
      complete: true,
      best: null,
      temperature: NaN,
      acceptance: NaN,
    };
    trace.record(step, status, marksAt(step));
  }
  return trace;
}

test('a long run keeps its extremes and its marks in bounded room', () => {
  const spikes = { 777: 900, 54321: -900 };
  const { series, marks, width } = traceOf(
    100_000,
    (step) => spikes[step] ?? step % 7,
    (step) => (step === 3 ? 4 : 0),
  ).curves();
  expect(series.distance.length).toBeLessThanOrEqual(2048);
  expect([Math.min(...series.distance), Math.max(...series.distance)]).toEqual([-900, 900]);
  expect(series.distance.indexOf(900) >> 1).toBe(Math.floor(776 / width));
  expect(marks[0]).toBe(4);
});

test('extremes stay in the order in which they came', () => {
  const { distance } = traceOf(5000, (step) => -step).curves().series;
  expect([...distance]).toEqual([...distance].toSorted((a, b) => b - a));
});

test('a run cut back to its start is sharp again', () => {
  const trace = traceOf(50_000, (step) => step);
  trace.cutAfter(300);
  expect(trace.curves()).toEqual(traceOf(300, (step) => step).curves());
});

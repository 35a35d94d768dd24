import { expect, test } from 'vitest';
import { bestCostsOf, curveOf } from '../../experiments/curve';
import { examples } from '../../instances/examples';
import { costOf, objectiveOf, withObjective } from '../../model/objective';
import { Run } from '../../run/run';
import { scriptFromJson } from '../../run/script-json';
import { ROW_KINDS, rowsFor } from './curve-rows';
import { paintSeries } from './paint-series';
import { constructionEnd, spanAfter, wholeRange } from './step-axis';

const instance = examples.find(({ id }) => id === 'market-town').build();

function stateAt(goal, algorithm = 'li-lim', settings = { k: 1 }) {
  const run = new Run(instance, scriptFromJson({ algorithm, settings }, instance));
  run.advance(goal);
  const frame = run.frame();
  return { frame, ghosts: [], lastStep: frame.ending ? frame.step : null };
}

test('the construction leaves the axis once the search is under way', () => {
  const known = stateAt({ to: 'end' });
  const built = constructionEnd(known.frame.curves);
  expect(built).toBeGreaterThan(16);
  expect(wholeRange(known)).toEqual({ from: built, to: known.frame.step });
  expect(wholeRange(stateAt({ to: 'step', step: 10 })).from).toBe(0);
});

test('a zoom keeps the step under the pointer, stays inside the run, and ends at the whole run', () => {
  const known = stateAt({ to: 'end' });
  const zoomed = spanAfter(known, { from: 100, to: 200 }, { factor: 0.5, share: 0.2 });
  expect(zoomed).toEqual({ from: 110, to: 160 });
  expect(spanAfter(known, zoomed, { shift: 1000 }).to).toBe(known.frame.step);
  expect(spanAfter(known, zoomed, { shift: -1000 }).from).toBe(0);
  expect(spanAfter(known, zoomed, { factor: 1000 })).toBe('whole');
});

test('no line is drawn where no solution was complete', () => {
  const { curves } = stateAt({ to: 'step', step: 50 }).frame;
  const strokes = [];
  const context = {
    beginPath: () => strokes.push([]),
    lineTo: (step) => strokes.at(-1).push(step),
    ...Object.fromEntries(['stroke', 'setLineDash', 'arc', 'fill'].map((name) => [name, () => {}])),
  };
  const plot = { context, palette: { rem: 14 }, width: 50, height: 2000, pixelsPerStep: 1 };
  const scales = { xOf: (step) => step, yOf: (value) => value };
  paintSeries({ ...plot, ...scales }, curves, { from: 0, to: 50 }, ROW_KINDS.distance.lines[0]);
  // Each of the three constructions is complete only at its end.
  expect(strokes.length).toBeGreaterThanOrEqual(2);
  for (const steps of strokes.filter(({ length }) => length > 0))
    for (let step = steps[0]; step <= steps.at(-1); step++) expect(curves.series.distance[2 * step - 1]).not.toBeNaN();
});

test('vehicles that have a cost get a row in a low picture', () => {
  expect(rowsFor(16)).not.toContain('vehicles');
  expect(rowsFor(16, 50)).toContain('vehicles');
});

test('where vehicles have a cost, the best line never rises, be it live or pinned', () => {
  const priced = withObjective(instance, 'distance', 50);
  const run = new Run(priced, scriptFromJson({ algorithm: 'lns', settings: { iterations: 2000 } }, priced));
  run.advance({ to: 'end' });
  const frame = run.frame();
  const { series } = frame.curves;
  const last = { vehicles: series.bestVehicles.at(-1), distance: series.bestDistance.at(-1) };
  const pinned = bestCostsOf(curveOf(frame, []), last, objectiveOf(priced));
  for (const line of [[...series[ROW_KINDS.distance.lines[1].series]], pinned]) {
    const costs = line.filter(Boolean);
    expect(costs).toEqual(costs.toSorted((a, b) => b - a));
    expect(costs.at(-1)).toBeCloseTo(costOf(objectiveOf(priced), last), 2);
  }
});

import { expect, test } from 'vitest';
import { snapshotOf } from '../../experiments/run-snapshot';
import { openBrowser } from '../../testing/browser';
import { framesOf } from '../../testing/events';

const range = { from: 2000, to: 2040 };

/** A plot with a pixel for each step and each unit of distance, which keeps the spots of the lines drawn on it. */
function recordingPlot(height = 2000) {
  const spots = [];
  const keep = (x, y) => spots.push([x + range.from, y]);
  const context = new Proxy({ lineTo: keep, moveTo: keep }, { get: (known, name) => known[name] ?? (() => {}) });
  const palette = { rem: 14, font() {}, route() {} };
  const scales = { xOf: (step) => step - range.from, yOf: (value) => value };
  return { spots, plot: { context, palette, range, width: 40, height, pixelsPerStep: 1, ...scales } };
}

test('zoomed in, an old future and a pin have the values that they really had, and no line until then', async () => {
  const { player, usePictures } = await openBrowser();
  const { closeUpOf, curvesShown, ghostRun, useOverlay } = await import('./curves-view');
  const { fetchCloseUps } = await import('./close-ups');
  const { ROW_KINDS } = await import('./curve-rows');
  const { overlayOf } = await import('./paint-pins');
  const { paintSeries } = await import('./paint-series');
  await player.runTo({ to: 'step', step: 5000 });
  const { instance, script, frame } = player.state;
  const truth = new Map();
  for (const { step, distance } of framesOf(instance, script)) {
    if (step > range.to) break;
    truth.set(step, distance);
  }
  const overlay = overlayOf([{ ...snapshotOf({ name: 'town', instance }, frame, []), slot: 0 }]);
  useOverlay.setState({ overlay });
  await player.seekStep(100);
  player.setSettings({ ...player.state.settings, t0: 5 });
  await player.runTo({ to: 'step', step: 2100 });
  usePictures.setState({ span: range });

  const [ghost] = player.state.ghosts;
  const drawn = (height) => {
    const { plot, spots } = recordingPlot(height);
    paintSeries(plot, closeUpOf(ghostRun(ghost), range) ?? ghost.curves, range, { series: 'distance', weight: 1 });
    return spots.filter(([step]) => Number.isInteger(step));
  };
  expect(drawn()).toEqual([]);
  await fetchCloseUps(curvesShown(), new AbortController().signal, () => {});
  expect(drawn().length).toBeGreaterThan(30);
  // A scale that has no room for the highest values must not press them against its edge.
  for (const [step, distance] of [...drawn(), ...drawn(truth.get(2020))])
    expect(distance).toBeCloseTo(truth.get(step), 2);
  const { shareOf } = ROW_KINDS.distance.scale(curvesShown());
  expect(Math.max(...drawn().map(([, distance]) => shareOf(distance)))).toBeLessThan(1);
  expect(closeUpOf(overlay.runs[0], range)).toEqual(closeUpOf(ghostRun(ghost), range));
});

import { useEffect, useMemo, useState } from 'react';
import { letterOf, type Pin } from '../../experiments/run-snapshot';
import { followPins, usePins } from '../../features/experiment/pins';
import { bareIdOf } from '../../instances/fingerprint';
import { counted, fixed } from '../../model/wording';
import { usePlayer } from '../../session/watch';
import { paintLine, paintOutlinedText, type Sheet, type Spot } from '../drawing/sheet';
import { type Overlay, useOverlay } from './curves-view';
import type { Plot } from './paint-series';

const COLUMNS = { distance: 'bestDistance', vehicles: 'bestVehicles' } as const;

/** Dashed, which sets a pinned run apart from the live one whatever its colour. */
function paintDashed(sheet: Sheet, spots: readonly Spot[], slot: number): void {
  const { rem, route } = sheet.palette;
  paintLine(sheet, spots, route(slot), 0.12 * rem, [0.35 * rem, 0.2 * rem]);
}

function paintPin(plot: Plot, { curve, slot }: Pin, column: (typeof COLUMNS)[keyof typeof COLUMNS]): void {
  const { context, palette, xOf, yOf, width, height } = plot;
  const spots: Spot[] = [];
  for (const [index, value] of curve[column].entries()) {
    const x = xOf(curve.step[index] ?? 0);
    if (value === null) continue;
    const spot: Spot = [Math.min(width, Math.max(0, x)), Math.min(height, Math.max(0, yOf(value)))];
    if (x <= 0) spots.length = 0;
    const last = spots.at(-1);
    if (last) spots.push([spot[0], last[1]]);
    if (x > width) break;
    spots.push(spot);
  }
  const end = spots.at(-1);
  if (!end || spots.length < 2) return;
  paintDashed(plot, spots, slot);
  context.font = palette.font(0.82, 700);
  if (column === 'bestDistance')
    paintOutlinedText(plot, letterOf(slot), [end[0] + 0.25 * palette.rem, end[1]], palette.route(slot));
}

function overlayOf(pins: readonly Pin[]): Overlay {
  return {
    results: pins.map(({ objective }) => objective),
    paint(plot, row) {
      if (row === 'distance' || row === 'vehicles') for (const pin of pins) paintPin(plot, pin, COLUMNS[row]);
    },
    key: (sheet) =>
      pins.map(({ slot, objective: { vehicles, distance } }) => ({
        label: `${letterOf(slot)}: ${counted(vehicles, 'vehicle')}, ${fixed(distance)}`,
        sample: ([x, y]) =>
          paintDashed(
            sheet,
            [-0.45, 0.45].map((side) => [x + side * sheet.palette.rem, y]),
            slot,
          ),
      })),
  };
}

/** Lays the runs pinned on this instance over the curves. Its switch is there only while there are some. */
export default function PinnedOverlay() {
  const all = usePins((state) => state.pins);
  const instance = usePlayer((state) => state.instance);
  const [isOn, setOn] = useState(true);
  const pins = useMemo(
    () => all.filter(({ subject }) => bareIdOf({ ...subject, name: '' }) === bareIdOf({ name: '', instance })),
    [all, instance],
  );
  useEffect(followPins, []);
  useEffect(() => {
    if (!isOn || pins.length === 0) return;
    useOverlay.setState({ overlay: overlayOf(pins) });
    return () => useOverlay.setState({ overlay: null });
  }, [pins, isOn]);
  if (pins.length === 0) return null;
  return (
    <button
      type="button"
      className="button quiet"
      title="Show the pinned runs"
      aria-pressed={isOn}
      onClick={() => setOn(!isOn)}
    >
      Pins
    </button>
  );
}

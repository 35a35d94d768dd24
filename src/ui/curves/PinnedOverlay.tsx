import { useEffect, useMemo, useState } from 'react';
import { followPins, usePins } from '../../features/experiment/pins';
import { bareIdOf } from '../../instances/fingerprint';
import { usePlayer } from '../../session/watch';
import { useOverlay } from './curves-view';
import { overlayOf } from './paint-pins';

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

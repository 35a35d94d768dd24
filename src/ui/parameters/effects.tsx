// What the panel says about the effect of its settings. It loads once there is something to say.
import { whyIdle } from '../../experiments/idle-settings';
import type { RunSettings } from '../../run/settings';
import { usePlayer } from '../../session/watch';
import { CoolingPicture } from './CoolingPicture';
import './effects.css';

export { EarlierRuns } from './EarlierRuns';
export { RerunNote } from './RerunNote';

/** What goes under one field. `settings` are as shown, with a slider's value while it is dragged. */
export function FieldEffect({ name, settings }: { readonly name: string; readonly settings: RunSettings }) {
  const note = usePlayer(({ script, frame, instance }) =>
    whyIdle({ algorithm: script.algorithm, settings }, name, frame, instance),
  );
  const hasRequests = usePlayer(({ instance }) => instance.stops.length > 1);
  if (note) return <p className="idle-note small">{note}</p>;
  return name === 'delta' && hasRequests && <CoolingPicture settings={settings} />;
}

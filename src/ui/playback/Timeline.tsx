import { useState } from 'react';
import { plain } from '../../model/wording';
import { stepsKnown } from '../../run/frame';
import { player, usePlayer } from '../../session/watch';

export function Timeline() {
  const step = usePlayer(({ frame }) => frame?.step ?? 0);
  const known = usePlayer(({ frame }) => stepsKnown(frame));
  const status = usePlayer((state) => state.status);
  // The thumb stays under the hand while the worker catches up.
  const [wanted, setWanted] = useState<number | null>(null);
  const seek = async (target: number) => {
    setWanted(target);
    await player.seekStep(target);
    setWanted((latest) => (latest === target ? null : latest));
  };
  return (
    <div className="timeline">
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`Step ${step} of ${known}`}
        min={0}
        max={known}
        value={wanted ?? step}
        onChange={(event) => seek(event.target.valueAsNumber)}
      />
      <p className="small">
        <output aria-label="Run status" data-status={status}>
          {status}
        </output>
        <span className="muted">step {plain(step)}</span>
      </p>
    </div>
  );
}

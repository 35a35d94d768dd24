import { useEffect, useRef } from 'react';
import { describeDifference } from '../../experiments/rerun-wording';
import { objectiveOf } from '../../model/objective';
import { plain } from '../../model/wording';
import type { Frame } from '../../run/frame';
import { changedKeys, describeSettings, fittedSettings, presetOf } from '../../run/settings';
import { verdictOf } from '../../session/verdict';
import { player, useAlgorithm, usePlayer } from '../../session/watch';

const MOST_NAMED = 2;

/** The note sticks to the foot of the panel, where it could hide the switch that it is about. */
function uncoverSwitch(note: HTMLElement | null): void {
  const control = note?.parentElement?.querySelector('input[type=checkbox]:focus');
  if (note && control && control.getBoundingClientRect().bottom > note.getBoundingClientRect().top)
    control.scrollIntoView({ block: 'center' });
}

/** After a change to a finished run: what was changed, and what came of it. */
export function RerunNote() {
  const algorithm = useAlgorithm();
  const instance = usePlayer((state) => state.instance);
  const previous = usePlayer((state) => state.previous);
  const ended = usePlayer(({ frame }) => (frame?.ending ? frame : null));
  const settings = usePlayer((state) => state.rerunWith ?? state.settings);
  const isRunning = usePlayer((state) => state.rerunWith !== null);
  const fromStep = usePlayer((state) => state.script.changes.at(-1)?.step);
  const note = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (ended || isRunning) uncoverSwitch(note.current);
  }, [ended, isRunning]);
  if (!previous?.best || !(ended || isRunning)) return null;
  const [before, now] = [previous.settings, settings].map((each) => fittedSettings(algorithm, each, instance));
  const keys = changedKeys(before, now).filter((key, _, all) => key !== 'fitT0' || !all.includes('t0'));
  const many = algorithm.presets[presetOf(algorithm, settings) ?? '']?.label ?? `${keys.length} changes`;
  const change = keys.length > MOST_NAMED ? many : describeSettings(algorithm, now, keys) || 'No change';
  const resultOf = ({ best, seconds }: Frame) => ({ ...verdictOf(instance, best ?? []), seconds });
  return (
    <div ref={note} className="parameters-note small">
      <output aria-label="Effect of the change">
        <strong>
          {change}
          {fromStep !== undefined && `, from step ${plain(fromStep)}`}:
        </strong>{' '}
        {ended
          ? `${describeDifference(objectiveOf(instance), resultOf(ended), resultOf(previous))}.`
          : 'running again…'}
      </output>
      <p className="muted">
        {ended && !keys.includes('seed') && 'One seed may be luck. '}
        <button type="button" onClick={() => player.undoRerun()}>
          Undo the change
        </button>
      </p>
    </div>
  );
}

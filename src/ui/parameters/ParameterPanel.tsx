import { useEffect, useState } from 'react';
import { changedKeys } from '../../run/settings';
import { usePictures } from '../../session/pictures';
import { useSolutions } from '../../session/solutions';
import { changeSettings, chooseAlgorithm, player, useAlgorithm, usePlayer } from '../../session/watch';
import { SettingsForm } from './SettingsForm';

export function ParameterPanel() {
  const algorithm = useAlgorithm();
  const settings = usePlayer((state) => state.rerunWith ?? state.settings);
  const forNextRun = usePlayer(
    (state) =>
      state.status === 'Finished' &&
      state.frame !== null &&
      changedKeys(state.frame.settings, state.settings).length > 0,
  );
  const hasBegun = usePlayer((state) => Boolean(state.frame?.tick));
  const hasEarlierRuns = useSolutions((state) => state.earlierRuns.length > 0);
  const [isTouched, setTouched] = useState(false);
  // Not during a run at full speed, from which their measuring would take processor time.
  const isWanted =
    usePlayer(({ frame, status, pace }) => Boolean(frame?.best) && (status !== 'Running' || pace < Infinity)) ||
    isTouched ||
    hasEarlierRuns;
  const [effects, setEffects] = useState<typeof import('./effects')>();
  useEffect(() => {
    // The panel works without them, so a failure to load is passed over.
    if (isWanted) import('./effects').then(setEffects, () => {});
  }, [isWanted]);
  return (
    <section className="parameters" aria-label="Parameters">
      <SettingsForm
        algorithm={algorithm}
        settings={settings}
        plainWords={!hasBegun}
        Effect={effects?.FieldEffect}
        onAlgorithm={chooseAlgorithm}
        onTouch={() => setTouched(true)}
        onChange={(next) => {
          setTouched(true);
          // A lesson keeps its own run.
          if (usePictures.getState().staging) player.setSettings(next);
          else changeSettings(next);
        }}
      />
      {effects && <effects.EarlierRuns />}
      {forNextRun ? (
        <p className="parameters-note small">This run has ended. Play starts a new one with these values.</p>
      ) : (
        effects && <effects.RerunNote />
      )}
    </section>
  );
}

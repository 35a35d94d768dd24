import { changedKeys } from '../../run/settings';
import { chooseAlgorithm, player, useAlgorithm, usePlayer } from '../../session/watch';
import { SettingsForm } from './SettingsForm';

export function ParameterPanel() {
  const algorithm = useAlgorithm();
  const settings = usePlayer((state) => state.settings);
  const forNextRun = usePlayer(
    (state) =>
      state.status === 'Finished' &&
      state.frame !== null &&
      changedKeys(state.frame.settings, state.settings).length > 0,
  );
  const hasBegun = usePlayer((state) => Boolean(state.frame?.tick));
  return (
    <section className="parameters" aria-label="Parameters">
      <SettingsForm
        algorithm={algorithm}
        settings={settings}
        plainWords={!hasBegun}
        onAlgorithm={chooseAlgorithm}
        onChange={(next) => player.setSettings(next)}
      />
      {forNextRun && (
        <p className="parameters-note small">This run has ended. Play starts a new one with these values.</p>
      )}
    </section>
  );
}

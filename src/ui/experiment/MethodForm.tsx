import type { SolverConfig } from '../../run/script';
import { presetSettings } from '../../run/settings';
import { algorithmById } from '../../solver/algorithms';
import { SettingsForm } from '../parameters/SettingsForm';

export function MethodForm({
  method,
  onChange,
}: {
  readonly method: SolverConfig;
  readonly onChange: (method: SolverConfig) => void;
}) {
  return (
    <SettingsForm
      algorithm={algorithmById(method.algorithm)}
      settings={method.settings}
      onAlgorithm={(algorithm) =>
        onChange({ algorithm, settings: presetSettings(algorithmById(algorithm), undefined, method.settings) })
      }
      onChange={(settings) => onChange({ ...method, settings })}
    />
  );
}

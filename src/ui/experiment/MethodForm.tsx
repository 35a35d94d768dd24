import { presetSettings } from '../../run/settings';
import { algorithmById } from '../../solver/algorithms';
import type { Method } from '../../state/experiment/draft';
import { SettingsForm } from '../parameters/SettingsForm';

export function MethodForm({
  method,
  onChange,
}: {
  readonly method: Method;
  readonly onChange: (method: Method) => void;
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

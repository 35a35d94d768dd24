import { type ComponentType, Fragment, useState } from 'react';
import {
  fittedSettings,
  helpOf,
  parametersOf,
  presetOf,
  presetSettings,
  type RunSettings,
  withChanges,
} from '../../run/settings';
import { useSession } from '../../session/store';
import type { Algorithm } from '../../solver/algorithm';
import { algorithms } from '../../solver/algorithms';
import type { Parameter, Settings } from '../../solver/parameters';
import { Segmented } from '../common/Segmented';
import { formLayout } from './form-layout';
import { ParameterField } from './ParameterField';

interface Props {
  readonly algorithm: Algorithm;
  readonly settings: RunSettings;
  /** Leaves out the paper's abbreviations and step numbers. */
  readonly plainWords?: boolean;
  /** Goes under each field. */
  readonly Effect?: ComponentType<{ readonly name: string; readonly settings: RunSettings }>;
  /** Called while a slider is dragged. */
  readonly onTouch?: () => void;
  readonly onAlgorithm: (id: string) => void;
  readonly onChange: (settings: RunSettings) => void;
}

const withoutJargon = (parameter: Parameter) =>
  /^(MSNI|\d)/.test(parameter.symbol ?? '') ? { ...parameter, symbol: undefined } : parameter;

/** The algorithm, its presets and its parameters, all from its declaration. */
export function SettingsForm({ algorithm, settings, plainWords, Effect, onTouch, onAlgorithm, onChange }: Props) {
  const parameters = parametersOf(algorithm);
  const preset = presetOf(algorithm, settings);
  const instance = useSession((state) => state.open.instance);
  const shown = fittedSettings(algorithm, settings, instance);
  const [dragged, setDragged] = useState<Settings>({});
  const [edited, setEdited] = useState<string>();
  const field = (key: string) => {
    const parameter = { ...parameters[key], help: helpOf(algorithm, settings, key) };
    return (
      <Fragment key={key}>
        <ParameterField
          parameter={plainWords ? withoutJargon(parameter) : parameter}
          value={shown[key]}
          fitted={parameter.type === 'number' && settings[parameter.fittedBy ?? ''] === true}
          onSlide={(value) => {
            setDragged({ [key]: value });
            onTouch?.();
          }}
          onChange={(value) => {
            setDragged({});
            setEdited(key);
            onChange(withChanges(algorithm, settings, { [key]: value }));
          }}
        />
        {Effect && <Effect name={key} settings={{ ...shown, ...dragged }} />}
      </Fragment>
    );
  };
  return (
    <div className="settings-form">
      <div className="settings-head">
        <select aria-label="Algorithm" value={algorithm.id} onChange={(event) => onAlgorithm(event.target.value)}>
          {algorithms.map(({ id, label }) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </select>
        <Segmented
          label="Preset"
          options={Object.entries(algorithm.presets).map(([value, { label, help }]) => ({ value, label, title: help }))}
          value={preset}
          onChange={(chosen) => {
            setEdited(undefined);
            onChange(presetSettings(algorithm, chosen, settings));
          }}
        />
      </div>
      {formLayout(algorithm, settings, edited).map(({ group, keys }) =>
        group ? (
          <details key={group}>
            <summary className="caption">{group}</summary>
            <div className="settings-form">{keys.map(field)}</div>
          </details>
        ) : (
          field(keys[0])
        ),
      )}
    </div>
  );
}

import { useEffect, useId, useRef, useState } from 'react';
import {
  describeRange,
  type NumberParameter,
  type Parameter,
  parseValue,
  type SettingValue,
} from '../../solver/parameters';
import { TypedInput } from '../common/TypedInput';
import './parameters.css';

interface Props<P = Parameter, Value = SettingValue> {
  readonly parameter: P;
  readonly value: Value;
  /** The value comes from the instance, until the user gives one. */
  readonly fitted?: boolean;
  readonly onSlide?: (value: number) => void;
  readonly onChange: (value: SettingValue) => void;
}

/** The control for one parameter, made from its declaration. */
export function ParameterField({ parameter, value, fitted, onSlide, onChange }: Props) {
  const id = useId();
  if (parameter.type === 'number')
    return (
      <NumberField parameter={parameter} value={Number(value)} fitted={fitted} onSlide={onSlide} onChange={onChange} />
    );
  const control = { id, 'aria-describedby': `${id}-help` };
  return (
    <div className="field">
      <Label id={id} parameter={parameter} />
      {parameter.type === 'choice' ? (
        <select {...control} value={String(value)} onChange={(event) => onChange(event.target.value)}>
          {Object.keys(parameter.options).map((name) => (
            <option key={name} value={name}>
              {name[0].toUpperCase() + name.slice(1)}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...control}
          type="checkbox"
          checked={value === true}
          onChange={(event) => onChange(event.target.checked)}
        />
      )}
      <p id={`${id}-help`}>{parameter.help}</p>
    </div>
  );
}

function Label({ id, parameter }: { readonly id: string; readonly parameter: Parameter }) {
  return (
    <label htmlFor={id}>
      {parameter.label} {parameter.symbol && <span className="muted">{parameter.symbol}</span>}
    </label>
  );
}

function NumberField({ parameter, value, fitted, onSlide, onChange }: Props<NumberParameter, number>) {
  const id = useId();
  // A drag belongs to the value that it began on, and lapses when that changes.
  const [drag, setDrag] = useState<{ over: number; notch: number } | null>(null);
  if (drag && drag.over !== value) setDrag(null);
  return (
    <div className="field">
      <Label id={id} parameter={parameter} />
      <TypedInput
        id={id}
        inputMode="decimal"
        size={6}
        title={`Type ${describeRange(parameter)}`}
        aria-describedby={`${id}-help`}
        value={drag?.notch ?? value}
        read={(text) => Number(parseValue(parameter, text))}
        onChange={onChange}
      />
      {parameter.notches && (
        <NotchedSlider
          label={parameter.label}
          notches={parameter.notches}
          value={drag?.notch ?? value}
          onSlide={(notch) => {
            setDrag({ over: value, notch });
            onSlide?.(notch);
          }}
          onRelease={(notch) => {
            setDrag(null);
            onChange(notch);
          }}
        />
      )}
      <p id={`${id}-help`}>
        {parameter.help}
        {fitted && ' This is fitted to the instance.'}
      </p>
    </div>
  );
}

interface SliderProps {
  readonly label: string;
  readonly notches: readonly number[];
  readonly value: number;
  readonly onSlide: (notch: number) => void;
  readonly onRelease: (notch: number) => void;
}

const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });

function NotchedSlider({ label, notches, value, onSlide, onRelease }: SliderProps) {
  const input = useRef<HTMLInputElement>(null);
  // React's onChange fires all through a drag; the DOM's own fires once, on release.
  useEffect(() => {
    const slider = input.current;
    const release = () => slider && onRelease(notches[slider.valueAsNumber]);
    slider?.addEventListener('change', release);
    return () => slider?.removeEventListener('change', release);
  });
  const gaps = notches.map((notch) => Math.abs(notch - value));
  return (
    <div className="field-slider">
      <span>{compact.format(notches[0])}</span>
      <input
        ref={input}
        type="range"
        aria-label={`Adjust ${label.toLowerCase()}`}
        aria-valuetext={String(value)}
        min={0}
        max={notches.length - 1}
        value={Math.max(0, gaps.indexOf(Math.min(...gaps)))}
        onChange={(event) => event.nativeEvent.type === 'input' && onSlide(notches[event.target.valueAsNumber])}
      />
      <span>{compact.format(notches[notches.length - 1])}</span>
    </div>
  );
}

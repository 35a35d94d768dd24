import { useState } from 'react';
import { figureFrom } from '../../model/typed-figures';
import { TypedEntry } from '../common/Entry';

interface Props {
  readonly label: string;
  readonly help: string;
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly defaultValue?: number;
  /** What an empty field means. Without it, a number is needed. */
  readonly placeholder?: string;
}

const STEPS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

/** A whole number in a form. The browser's own number field would drop the comma of 1,000, or take it for a point. */
export function WholeEntry({ min, max, defaultValue, ...entry }: Props) {
  const [value, setValue] = useState(defaultValue);
  return (
    <TypedEntry
      {...entry}
      role="spinbutton"
      inputMode="numeric"
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuenow={value}
      value={value}
      format={(number) => String(number ?? '')}
      read={(text) => (entry.placeholder && !text.trim() ? undefined : figureFrom(text, { min, max, integer: true }))}
      onChange={setValue}
      onRestore={setValue}
      onKeyDown={(event) => {
        if (!STEPS[event.key]) return;
        event.preventDefault();
        setValue(Math.max(min, Math.min(max, (value ?? 0) + STEPS[event.key])));
      }}
    />
  );
}

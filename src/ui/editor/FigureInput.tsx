import { type ComponentProps, useState } from 'react';
import { endGesture } from '../../features/editor/drafts';
import { figureFrom } from '../../model/typed-figures';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly value: number;
  readonly onChange: (value: number) => void;
  readonly parse?: (text: string) => number;
  readonly format?: (value: number) => string;
}

/** Reports each keystroke that makes a figure. Other text is marked, and dropped when the field is left. */
export function FigureInput({ value, onChange, parse: read = figureFrom, format = String, ...rest }: Props) {
  const parse = (text: string) => {
    try {
      return read(text);
    } catch {
      return NaN;
    }
  };
  const [typed, setTyped] = useState<{ text: string; value: number } | null>(null);
  // An undo changes the value from outside, and then what was typed no longer counts.
  const text = typed?.value === value ? typed.text : format(value);
  const isFigure = !Number.isNaN(parse(text));
  return (
    <input
      type="text"
      autoComplete="off"
      {...rest}
      value={text}
      aria-invalid={!isFigure}
      title={isFigure ? text : 'This is not a figure, and will be dropped.'}
      onChange={({ target }) => {
        const figure = parse(target.value);
        setTyped({ text: target.value, value: Number.isNaN(figure) ? value : figure });
        if (!Number.isNaN(figure) && figure !== value) onChange(figure);
      }}
      onBlur={() => {
        setTyped(null);
        endGesture();
      }}
    />
  );
}

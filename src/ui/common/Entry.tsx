import { type ComponentProps, type ReactNode, useId } from 'react';
import { TypedInput, type TypedProps } from './TypedInput';

interface Props {
  readonly label: string;
  readonly help?: string;
}

function Labelled({ label, help, control }: Props & { readonly control: (props: object) => ReactNode }) {
  const id = useId();
  return (
    <div className="entry">
      <label htmlFor={id}>{label}</label>
      {control({ id, 'aria-describedby': help && `${id}-help` })}
      {help && (
        <p id={`${id}-help`} className="small muted">
          {help}
        </p>
      )}
    </div>
  );
}

/** A labelled field of a form. */
export function Entry({ label, help, ...input }: Props & ComponentProps<'input'>) {
  return <Labelled label={label} help={help} control={(props) => <input type="text" {...props} {...input} />} />;
}

export function TypedEntry<Value>({ label, help, ...input }: Props & TypedProps<Value>) {
  return <Labelled label={label} help={help} control={(props) => <TypedInput {...props} {...input} />} />;
}

export function SelectEntry({ label, help, ...select }: Props & ComponentProps<'select'>) {
  return <Labelled label={label} help={help} control={(props) => <select {...props} {...select} />} />;
}

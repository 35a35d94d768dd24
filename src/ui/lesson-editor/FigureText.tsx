import { fillIn, type Lookup, withoutNames } from '../../lessons/facts';
import { LONGEST_TEXT } from '../../lessons/lesson';
import { messageOf } from '../../model/input-error';

interface Props {
  readonly label: string;
  readonly placeholder: string;
  readonly rows?: number;
  readonly value: string;
  /** Undefined while the page's moment is being replayed. */
  readonly lookup?: Lookup;
  readonly onChange: (value: string) => void;
}

function Reading({ value, lookup }: { readonly value: string; readonly lookup: Lookup }) {
  try {
    const filled = fillIn(value, lookup);
    return filled !== value && <p className="small muted">Reads: {filled}</p>;
  } catch (error) {
    return <p className="small bad">{withoutNames(messageOf(error))} Choose from Insert a number.</p>;
  }
}

/** Text that may quote the run's figures, with how it then reads. */
export function FigureText({ label, placeholder, rows = 1, value, lookup, onChange }: Props) {
  return (
    <div className="figure-text">
      <textarea
        data-takes-figures
        aria-label={label}
        placeholder={placeholder}
        rows={rows}
        style={{ minHeight: `${1.4 * rows + 0.7}em` }}
        maxLength={LONGEST_TEXT}
        value={value}
        // Unlike onChange, this also hears of a figure that is inserted.
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
        onChange={() => {}}
      />
      {lookup && <Reading value={value} lookup={lookup} />}
    </div>
  );
}

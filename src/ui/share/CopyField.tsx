import { Check, Copy } from 'lucide-react';
import { useId, useRef, useState } from 'react';

interface Props {
  readonly label: string;
  readonly text: string;
  readonly action: string;
  readonly primary?: boolean;
}

export function CopyField({ label, text, action, primary }: Props) {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<'copied' | 'refused' | null>(null);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
    } catch {
      // A page served over plain HTTP has no clipboard.
      field.current?.select();
      setOutcome('refused');
    }
  };
  return (
    <div className="copy-field">
      <label className="caption" htmlFor={id}>
        {label}
      </label>
      <span className="small muted" aria-live="polite">
        {outcome && (outcome === 'copied' ? 'Copied.' : 'Press Ctrl+C or ⌘C to copy.')}
      </span>
      <div>
        <input ref={field} id={id} type="text" readOnly value={text} onFocus={({ target }) => target.select()} />
        <button type="button" className={primary ? 'button primary' : 'button'} onClick={copy}>
          {outcome === 'copied' ? <Check /> : <Copy />}
          {action}
        </button>
      </div>
    </div>
  );
}

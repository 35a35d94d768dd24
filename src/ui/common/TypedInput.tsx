import { type ComponentProps, useId, useRef, useState } from 'react';
import { create } from 'zustand';
import { messageOf } from '../../model/input-error';
import { swallowNextClick } from './clicks';
import { lazyOverlay } from './lazy';

const Refusal = lazyOverlay(() => import('./Refusal'));

/** Only the latest refusal shows, so that two never overlap. */
const useRefusal = create<{ readonly id?: string; readonly reason?: string }>(() => ({}));
const clearRefusal = () => useRefusal.setState({}, true);

export interface TypedProps<Value> extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly value: Value;
  /** Throws the reason why a text is no value. */
  readonly read: (text: string) => Value;
  readonly format?: (value: Value) => string;
  readonly onChange: (value: Value) => void;
  /** If given, each keystroke that makes a value is reported, and this takes them all back. */
  readonly onRestore?: (old: Value) => void;
  readonly onDone?: () => void;
}

/** Enter, or leaving the field, takes the text, or else puts the old value back and says why. Escape puts it back. */
export function TypedInput<Value>(props: TypedProps<Value>) {
  const { value, read, format = String, onChange, onRestore, onDone, ...input } = props;
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const reason = useRefusal((refusal) => refusal.id === id && refusal.reason);
  // A draft lapses when the value is changed from outside, as by an undo.
  const [draft, setDraft] = useState<{ text: string; old: Value; reported: Value } | null>(null);
  if (draft && draft.reported !== value) setDraft(null);

  const type = (text: string) => {
    const old = draft ? draft.old : value;
    let reported = old;
    try {
      if (onRestore) reported = read(text);
    } catch {
      // It may yet become a value, and is judged when it is finished.
    }
    if (reason) clearRefusal();
    setDraft({ text, old, reported });
    if (reported !== value) (reported === old ? onRestore : onChange)?.(reported);
  };
  /** False if the text is refused. */
  const finish = () => {
    if (!draft) return true;
    setDraft(null);
    try {
      const next = read(draft.text);
      if (!onRestore) onChange(next);
      return true;
    } catch (error) {
      const old = format(draft.old);
      useRefusal.setState({ id, reason: `${messageOf(error)} It stays ${old ? `at ${old}` : 'empty'}.` });
      return false;
    } finally {
      onDone?.();
    }
  };
  return (
    <>
      <input
        type="text"
        autoComplete="off"
        {...input}
        ref={field}
        value={draft?.text ?? format(value)}
        onChange={({ target }) => type(target.value)}
        onBlur={({ target }) => {
          // A look at another window leaves the field focused, and the text unfinished.
          if (target !== document.activeElement && !finish()) swallowNextClick('button:not([aria-label="Close"]), a');
        }}
        onKeyDown={(event) => {
          input.onKeyDown?.(event);
          if (event.key === 'Enter' && !finish()) event.preventDefault();
          if (event.key !== 'Escape' || !(draft || reason)) return;
          // Or a dialog would close.
          event.preventDefault();
          clearRefusal();
          setDraft(null);
          if (draft && draft.old !== value) onRestore?.(draft.old);
        }}
      />
      {reason && <Refusal field={field} reason={reason} onClose={clearRefusal} />}
    </>
  );
}

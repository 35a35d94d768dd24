import { type RefObject, useLayoutEffect, useRef } from 'react';

interface Props {
  readonly field: RefObject<HTMLElement | null>;
  readonly reason: string;
  readonly onClose: () => void;
}

const GAP = 4;

/** Why a field kept its value. It floats over the field until the next press, and so moves nothing. */
export default function Refusal({ field, reason, onClose }: Props) {
  const note = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const place = () => {
      if (!field.current || !note.current) return;
      const { top, bottom, right } = field.current.getBoundingClientRect();
      const { style } = note.current;
      style.setProperty('--room', `${right}px`);
      const { offsetWidth, offsetHeight } = note.current;
      style.top = `${top > offsetHeight + GAP ? top - offsetHeight - GAP : bottom + GAP}px`;
      style.left = `${Math.max(GAP, right - offsetWidth)}px`;
    };
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    note.current?.showPopover();
    place();
    for (const type of ['scroll', 'resize']) addEventListener(type, place, options);
    for (const type of ['pointerdown', 'wheel', 'hashchange']) addEventListener(type, onClose, options);
    return () => listening.abort();
  });
  return (
    <span ref={note} role="alert" popover="manual" className="refusal">
      {reason}
    </span>
  );
}

import type { ReactNode } from 'react';
import { hover, select, type Target } from '../../session/focus';

/** A line of a list that lights up its stop, and selects it on a click. */
export function TargetButton({ target, children }: { readonly target: Target; readonly children: ReactNode }) {
  return (
    <button
      type="button"
      className="list-button"
      onClick={() => {
        hover(null);
        select(target);
      }}
      onPointerEnter={({ currentTarget }) => hover(target, currentTarget)}
      onPointerLeave={() => hover(null)}
    >
      {children}
    </button>
  );
}

import type { ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly hint: string;
  readonly isCurrent?: boolean;
  readonly onChoose: () => void;
  /** Further buttons. */
  readonly children?: ReactNode;
}

/** An item of a list of `choices`. */
export function Choice({ label, hint, isCurrent, onChoose, children }: Props) {
  return (
    <li>
      <button type="button" className="menu-item" aria-current={isCurrent || undefined} onClick={onChoose}>
        {label} <small>{hint}</small>
      </button>
      {children}
    </li>
  );
}

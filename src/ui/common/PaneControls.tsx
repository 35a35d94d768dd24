import { Table2 } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { createContext, useContext, useState } from 'react';
import { createPortal } from 'react-dom';
import { IconButton } from './IconButton';

/** The place in a pane's bar that is kept for its picture's controls. */
export const PaneSlot = createContext<HTMLElement | null>(null);

interface Props {
  readonly name: string;
  /** The picture's text form. It is mounted only while open, so it may be lazy. */
  readonly table: ComponentType<{ readonly onClose: () => void }>;
  readonly children?: ReactNode;
}

export function PaneControls({ name, table: Table, children }: Props) {
  const slot = useContext(PaneSlot);
  const [isOpen, setOpen] = useState(false);
  const controls = (
    <>
      {children}
      <IconButton label={`${name} as a table`} Icon={Table2} aria-haspopup="dialog" onClick={() => setOpen(true)} />
    </>
  );
  return (
    <>
      {slot && createPortal(controls, slot)}
      {isOpen && createPortal(<Table onClose={() => setOpen(false)} />, document.body)}
    </>
  );
}

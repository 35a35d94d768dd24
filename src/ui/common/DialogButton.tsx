import { type ComponentType, type ReactNode, useState } from 'react';

interface Props {
  readonly label: string;
  readonly icon: ReactNode;
  /** It is mounted only while open, so it may be lazy. */
  readonly dialog: ComponentType<{ readonly onClose: () => void }>;
}

/** A button of the header that opens a dialog. */
export function DialogButton({ label, icon, dialog: Content }: Props) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="button quiet" title={label} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {icon}
        <span className="header-label">{label}</span>
      </button>
      {open && <Content onClose={() => setOpen(false)} />}
    </>
  );
}

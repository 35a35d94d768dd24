import { X } from 'lucide-react';
import { type CSSProperties, type ReactNode, type SyntheticEvent, useEffect, useId, useRef } from 'react';
import { NoticePlace } from './NoticePlace';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  /** In rem. */
  readonly width?: number;
  readonly children: ReactNode;
}

/** A modal dialog that is open for as long as it is mounted. */
export function Dialog({ title, onClose, width = 40, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
  }, []);
  // React passes the event on from a dialog inside this one.
  const close = ({ target }: SyntheticEvent) => target === dialog.current && onClose();
  const style = { '--dialog-width': `${width}rem` } as CSSProperties;
  return (
    <dialog ref={dialog} className="dialog" style={style} aria-labelledby={titleId} closedby="any" onClose={close}>
      <div className="dialog-head">
        <h2 id={titleId}>{title}</h2>
        <button type="button" className="button quiet" aria-label="Close" onClick={() => dialog.current?.close()}>
          <X />
        </button>
      </div>
      <div className="dialog-body">{children}</div>
      <NoticePlace of="dialog" />
    </dialog>
  );
}

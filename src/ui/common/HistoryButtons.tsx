import { Redo2, Undo2 } from 'lucide-react';
import { IconButton } from './IconButton';

/** Each is disabled without its action. `useHistoryKeys` binds their keys. */
export function HistoryButtons({ undo, redo }: { readonly undo?: () => void; readonly redo?: () => void }) {
  return (
    <>
      <IconButton label="Undo" hint="Ctrl+Z" Icon={Undo2} data-repeats disabled={!undo} onClick={undo} />
      <IconButton label="Redo" hint="Ctrl+Y" Icon={Redo2} data-repeats disabled={!redo} onClick={redo} />
    </>
  );
}

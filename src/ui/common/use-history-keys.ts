import { useEffect } from 'react';

/** Binds Ctrl+Z, and Ctrl+Y or Ctrl+Shift+Z. A dialog keeps its own undo, and so do the fields that match `ownUndo`. */
export function useHistoryKeys(undo: () => void, redo: () => void, ownUndo?: string): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
      const isTyping = ownUndo && event.target instanceof Element && event.target.closest(ownUndo);
      if (isTyping || document.querySelector('dialog[open]')) return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) redo();
      else undo();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [undo, redo, ownUndo]);
}

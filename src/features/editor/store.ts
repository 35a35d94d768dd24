import { create } from 'zustand';
import type { Instance } from '../../model/instance';
import { notify } from '../../services/notices';
import { remember } from '../../services/storage/tab-memory';
import { clearFocus } from '../../session/focus';
import { noteActivity } from '../../session/store';
import { player } from '../../session/watch';

/** An instance being edited. It may break any rule, and has no matrices that follow from a speed. */
export interface Draft {
  readonly name: string;
  readonly instance: Instance;
}

export interface Gesture {
  readonly label: string;
  /** What could be redone before it began. */
  readonly future: readonly Draft[];
}

interface EditorState {
  /** Null while the editor is closed. */
  readonly draft: Draft | null;
  /** The draft as the editor opened it. */
  readonly origin: Draft | null;
  /** Its record's id, once it has one. */
  readonly id: string | null;
  /** These have no matrices: see `history.ts`. */
  readonly past: readonly Draft[];
  readonly future: readonly Draft[];
  /** Changes in a row with the same label, as the keystrokes in one cell, are undone as one. */
  readonly gesture: Gesture | null;
}

const CLOSED: EditorState = { draft: null, origin: null, id: null, past: [], future: [], gesture: null };

export const useEditor = create<EditorState>(() => CLOSED);

export function editInstance(name: string, instance: Instance, id: string | null = null): void {
  const { matrices: _derived, ...bare } = instance;
  const draft = { name, instance: instance.speed === undefined ? instance : bare };
  if (player.state.status === 'Running') player.pause();
  noteActivity();
  clearFocus();
  remember('draft', id);
  useEditor.setState({ ...CLOSED, draft, origin: draft, id });
}

/** The draft, if it was changed, stays in storage. */
export function closeEditor(): void {
  if (!useEditor.getState().draft) return;
  clearFocus();
  remember('draft', null);
  useEditor.setState(CLOSED);
}

export function leaveEditor(): void {
  const { id } = useEditor.getState();
  closeEditor();
  if (id) notify({ tone: 'info', title: 'The draft is kept', detail: 'It is under Saved in the instance library.' });
}

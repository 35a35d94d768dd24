import { create } from 'zustand';

export interface ViewExport {
  readonly label: string;
  readonly hint?: string;
  readonly run: () => void;
}

/** What the experiment on screen offers to the Export menu. */
export const useViewExports = create<{ readonly items: readonly ViewExport[] }>(() => ({ items: [] }));

// What this tab had on screen, so that two tabs each get their own back. Session storage may be blocked.
type Slot = 'work' | 'draft' | 'experiment' | 'lesson' | 'pasted' | 'axes';

const keyOf = (slot: Slot) => `pdptw-lab/1/${slot}`;

export function recall(slot: Slot): string | null {
  try {
    return sessionStorage.getItem(keyOf(slot));
  } catch {
    return null;
  }
}

export function remember(slot: Slot, id: string | null): void {
  try {
    if (id === null) sessionStorage.removeItem(keyOf(slot));
    else sessionStorage.setItem(keyOf(slot), id);
  } catch {
    // The work last saved by any tab stands in.
  }
}

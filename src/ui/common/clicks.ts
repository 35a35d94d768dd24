/** Controls for which every click counts: those marked so, switches, and what opens a menu. */
const REPEATING = '[data-repeats], [aria-pressed], [popovertarget]:not(.menu-item)';

/**
 * Makes a double click on a button act once. The second click is dropped wherever it lands, as the first may have put
 * another row, a map or a dialog's backdrop under the pointer.
 */
export function guardDoubleClicks(): void {
  let first: Element | null = null;
  let isEcho = false;
  const guard = (event: Event) => {
    const { type, detail } = event as MouseEvent;
    if (type === 'mousedown') {
      const button = (event.target as Element).closest('button');
      if (detail < 2) first = button;
      isEcho = detail > 1 && first !== null && !(button === first && first.matches(REPEATING));
    }
    // A click from a script or a screen reader has no count.
    if (type === 'keydown' || detail === 0) isEcho = false;
    if (!isEcho) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['mousedown', 'click', 'dblclick', 'cancel', 'keydown']) addEventListener(type, guard, true);
}

/** Cancels the click that ends the present press, if it is on what `selector` names. The next press lifts the guard. */
export function swallowNextClick(selector = '*'): void {
  const guard = new AbortController();
  const options = { capture: true, signal: guard.signal };
  const swallow = (click: MouseEvent) => {
    guard.abort();
    if (!(click.target as Element).closest(selector)) return;
    click.stopPropagation();
    click.preventDefault();
  };
  addEventListener('click', swallow, options);
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, () => guard.abort(), options);
}

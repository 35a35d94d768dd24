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

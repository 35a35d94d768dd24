import { useEffect } from 'react';

/** A presenter's clicker sends these, so they work wherever the focus is. */
const CLICKER_KEYS = ['PageUp', 'PageDown'];

/** Whether the focused element has its own use for the key. */
function belongsToFocus({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('dialog, textarea')) return true;
  if (CLICKER_KEYS.includes(key)) return false;
  if (target.matches('select, input:not([type="range"], [type="checkbox"])')) return true;
  if (key === ' ') return target.matches('button, summary, [type="checkbox"]');
  if (target.matches('[type="range"]')) return /^(Arrow|Home|End)/.test(key);
  return target.matches('.leaflet-container') && /^(Arrow|[-+=_]$)/.test(key);
}

export type Keys = Readonly<Record<string, () => unknown>>;

const layers: Keys[] = [];

function dispatch(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented || belongsToFocus(event)) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const action = layers.findLast((keys) => Object.hasOwn(keys, key))?.[key];
  if (!action) return;
  if (key !== 'Escape') event.preventDefault();
  action();
}

/** Binds keys for as long as the component is mounted. Later bindings win. Pass a constant. */
export function useKeys(keys: Keys): void {
  useEffect(() => {
    layers.push(keys);
    addEventListener('keydown', dispatch);
    return () => {
      layers.splice(layers.indexOf(keys), 1);
    };
  }, [keys]);
}

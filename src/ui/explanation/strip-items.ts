/** A stop, or a run of unchanged stops that is left out. */
export type StripItem = { readonly stop: number } | { readonly omittedFrom: number };

type Matters = (stop: number) => boolean;

/** What a row is shortened to. One without the moved stops shows the gaps that they leave or fill in the other row. */
export function anchorsOf(stops: readonly number[], otherRow: readonly number[], matters: Matters): Matters {
  if (stops.some(matters)) return matters;
  const beside = new Set(otherRow.flatMap((stop, k) => (matters(stop) ? [otherRow[k - 1], otherRow[k + 1]] : [])));
  return (stop) => beside.has(stop);
}

/** Shortens a route to the stops that matter, with as many of their neighbours as fit in `room`. */
export function stripItems(stops: readonly number[], matters: Matters, room: number): StripItem[] {
  const keeping = (reach: number) => {
    const kept = stops.map((_, index) => stops.slice(Math.max(0, index - reach), index + reach + 1).some(matters));
    return stops.flatMap((stop, index): StripItem[] => {
      if (kept[index]) return [{ stop }];
      return index === 0 || kept[index - 1] ? [{ omittedFrom: stop }] : [];
    });
  };
  if (stops.length <= room) return stops.map((stop) => ({ stop }));
  const items = [3, 2, 1, 0].map(keeping).find(({ length }) => length <= room) ?? keeping(0);
  if (items.length <= room) return items;
  return [...items.slice(0, room - 1), { omittedFrom: -1 }];
}

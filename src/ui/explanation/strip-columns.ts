/** A stop in the old route, the new one or both; or, with neither, a run of unchanged stops that is left out. */
export interface StripColumn {
  readonly was?: number;
  readonly now?: number;
}

/** Lines two routes up on the most stops that they have in the same order. The `moved` stops never line up. */
export function alignStops(old: readonly number[], now: readonly number[], moved: ReadonlySet<number>): StripColumn[] {
  // chains[k]: the places in `now` of the best run of k + 1 common stops in order.
  const chains: number[][] = [];
  for (const stop of old) {
    const place = moved.has(stop) ? -1 : now.indexOf(stop);
    if (place < 0) continue;
    const longer = chains.findLastIndex((chain) => chain[chain.length - 1] < place) + 1;
    chains[longer] = [...(chains[longer - 1] ?? []), place];
  }
  const staying = new Set(chains.at(-1)?.map((place) => now[place]));
  const columns: StripColumn[] = [];
  for (let [was, is] = [0, 0]; was < old.length || is < now.length; ) {
    const leaves = was < old.length && !staying.has(old[was]);
    const arrives = is < now.length && !staying.has(now[is]);
    columns.push({ was: leaves || !arrives ? old[was++] : undefined, now: arrives || !leaves ? now[is++] : undefined });
  }
  return columns;
}

/** Shortens the columns to those that differ, with as many of their neighbours as fit in `room`. */
export function shortenColumns(
  columns: readonly StripColumn[],
  room: number,
  moved: ReadonlySet<number>,
): readonly StripColumn[] {
  if (columns.length <= room) return columns;
  const differs = ({ was, now }: StripColumn) => was !== now || moved.has(was ?? -1);
  const keeping = (reach: number) => {
    const kept = columns.map((_, index) => columns.slice(Math.max(0, index - reach), index + reach + 1).some(differs));
    return columns.flatMap((column, index) => (kept[index] ? [column] : index === 0 || kept[index - 1] ? [{}] : []));
  };
  const fitting = [4, 3, 2, 1, 0].map(keeping).find(({ length }) => length <= room);
  if (fitting) return fitting;
  const start = keeping(0).slice(0, room - 1);
  return Object.keys(start[start.length - 1]).length > 0 ? [...start, {}] : start;
}

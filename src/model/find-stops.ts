import type { Instance } from './instance';
import { figureFrom, isFigure } from './typed-figures';

const bare = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/** The stops whose id starts with the query or whose name or order holds it, exact matches first. Accents do not matter. */
export function findStops({ stops }: Instance, query: string): number[] {
  const wanted = bare(query);
  const number = /\d$/.test(wanted) && isFigure(wanted) ? figureFrom(wanted) : null;
  const exact: number[] = [];
  const partial: number[] = [];
  for (const [index, stop] of wanted ? stops.entries() : []) {
    const [id, name] = [String(stop.id), bare(stop.name ?? (stop.kind === 'depot' ? 'depot' : ''))];
    const order = bare(stop.order ?? '');
    if (stop.id === number || [id, name, order].includes(wanted)) exact.push(index);
    else if (id.startsWith(wanted) || name.includes(wanted) || order.includes(wanted)) partial.push(index);
  }
  return [...exact, ...partial];
}

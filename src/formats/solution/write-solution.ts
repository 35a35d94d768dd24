import { caveatPhrases } from '../../model/caveats';
import type { Instance } from '../../model/instance';
import type { Solution } from '../../model/solution';
import { savedOrders } from './order-keys';
import { asLiteral, asProse } from './user-text';

/** Lists of the file's own stop ids. */
export function routeIds(instance: Instance, solution: Solution): number[][] {
  return solution
    .filter(({ stops }) => stops.length > 0)
    .map(({ stops }) => stops.map((stop) => instance.stops[stop].id));
}

/** SINTEF's layout. Caveats go with the reference, where no reader looks for figures. `saved-plan.ts` reads the orders. */
export function writeSolution(
  instance: Instance,
  solution: Solution,
  header: { name: string; reference: string },
): string {
  const orders = savedOrders(instance).map(
    ({ order, pickup, delivery }) => `${pickup}/${delivery}=${asLiteral(order)}`,
  );
  const lines = [
    `Instance name : ${asProse(header.name)}`,
    'Authors       : PDPTW Lab',
    `Date          : ${new Date().toISOString().slice(0, 10)}`,
    `Reference     : ${asProse([header.reference, ...caveatPhrases(instance)].join('; '))}`,
    ...(orders.length > 0 ? [`Orders        : ${orders.join(', ')}`] : []),
    'Solution',
    ...routeIds(instance, solution).map((ids, index) => `Route ${index + 1} : ${ids.join(' ')}`),
  ];
  return `${lines.join('\n')}\n`;
}

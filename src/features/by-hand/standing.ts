import { compareScores, type Score, VEHICLES_FIRST } from '../../model/objective';
import { counted, plain } from '../../model/wording';

/** How a finished plan stands against the best of its rivals, in a sentence. */
export function describeStanding(own: Score, rival: Score, isProved: boolean): string {
  const name = isProved ? 'the optimum' : 'the search';
  const order = compareScores(VEHICLES_FIRST, own, { ...own, vehicles: rival.vehicles, distance: rival.distance });
  if (order <= 0 && isProved) return 'Your plan is optimal: it is proved that none is better.';
  if (order <= 0) return order < 0 ? 'You beat the search.' : 'Your plan is as good as the search’s.';
  if (own.vehicles > rival.vehicles)
    return `You use ${counted(own.vehicles - rival.vehicles, 'vehicle')} more than ${name}. Can you do better?`;
  const percent = Number(((100 * (own.distance - rival.distance)) / rival.distance).toPrecision(2));
  return `You drive ${plain(percent)}% farther than ${name}. Can you do better?`;
}

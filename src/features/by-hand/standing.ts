import { compareResults, costOf, excessVehicles, type Objective, type Result } from '../../model/objective';
import { counted, plain } from '../../model/wording';

/** How a finished plan stands against the best of its rivals, in a sentence. */
export function describeStanding(objective: Objective, own: Result, rival: Result, isProved: boolean): string {
  const name = isProved ? 'the optimum' : 'the search';
  const order = compareResults(objective, own, rival);
  if (order <= 0 && isProved) return 'Your plan is optimal: it is proved that none is better.';
  if (order <= 0) return order < 0 ? 'You beat the search.' : 'Your plan is as good as the search’s.';
  if (excessVehicles(objective, own.vehicles) > excessVehicles(objective, rival.vehicles))
    return `You use ${counted(own.vehicles - rival.vehicles, 'vehicle')} more than ${name}. Can you do better?`;
  const least = costOf(objective, rival);
  const percent = plain(Number(((100 * (costOf(objective, own) - least)) / least).toPrecision(2)));
  const excess = objective.vehicleCost > 0 ? `Your plan costs ${percent}% more` : `You drive ${percent}% farther`;
  return `${excess} than ${name}. Can you do better?`;
}

import type { Neighbours } from '../../features/pictures/neighbourhood';
import type { Instance } from '../../model/instance';
import { requestLabel } from '../../model/instance';
import { counted, plain } from '../../model/wording';
import type { Frame } from '../../run/frame';
import { routeNumber } from '../../session/route-looks';
import { ruleOf } from '../../solver/li-lim/acceptance-rules';
import { operatorNamed, titleOf } from '../../solver/li-lim/operators';
import type { MoveSurvey, OperatorCounts, SurveyedMove } from '../../solver/li-lim/survey';
import { describeMoveDelta } from '../../solver/odds-wording';
import { describeLevel } from '../drawing/acceptance-curve';

export const COUNT_COLUMNS = [
  { key: 'tried', label: 'tried', help: 'Moves of this kind, each at its cheapest feasible places' },
  { key: 'late', label: 'too late', help: 'No places keep every time window' },
  { key: 'overloaded', label: 'too full', help: 'Some places are in time, but all of those overload the vehicle' },
  { key: 'feasible', label: 'feasible', help: 'These are the neighbours. Each is a dot' },
  { key: 'better', label: 'better', help: 'Neighbours that rank above this solution' },
] as const;

export const totalOf = ({ counts }: MoveSurvey, key: keyof OperatorCounts): number =>
  Object.values(counts).reduce((sum, count) => sum + count[key], 0);

/** What the counts come to, as a headline. */
export function describeSurvey(survey: MoveSurvey): string {
  const [total, tried, feasible, better] = (['total', 'tried', 'feasible', 'better'] as const).map((key) =>
    totalOf(survey, key),
  );
  const found = `${counted(feasible, 'neighbour')}, ${better === 0 ? 'none' : plain(better)} better`;
  if (survey.isSample) return `A sample of ${plain(tried)} of the ${plain(total)} moves gives ${found}.`;
  return `${counted(total, 'move')} ${total === 1 ? 'gives' : 'give'} ${found}${better === 0 ? ': a local optimum' : ''}.`;
}

/** What the temperature means for the moves that a walk draws from here. Empty without heat, or without a walk. */
export function describeHeat(
  { uphill, drawn }: MoveSurvey,
  { temperature, settings }: Pick<Frame, 'temperature' | 'settings'>,
): string {
  const rule = ruleOf(settings);
  if (!(temperature > 0) || uphill.length === 0) return '';
  const kinds = drawn.join(' or ');
  const tested = uphill.filter(({ isTabu }) => !isTabu);
  if (tested.length === 0) return `Every worse ${kinds} from here is tabu.`;
  let [accepted, all] = [0, 0];
  for (const { delta, weight } of tested) {
    accepted += weight * rule.chance(delta, temperature);
    all += weight;
  }
  const percent = (100 * accepted) / all;
  const often =
    percent < 0.05 ? 'practically never' : `${percent < 1 ? percent.toFixed(1) : Math.round(percent)}% of the time`;
  return `At ${describeLevel(rule, temperature)}, a worse ${kinds} from here${tested.length < uphill.length ? ', unless tabu,' : ''} is accepted ${often}.`;
}

/** Empty while a move can be taken. */
export function whyNotTakeable({ canTakeMove, complete, event, ending }: Frame): string {
  if (canTakeMove) return '';
  if (!complete)
    return `No move can be taken while the search’s current routes leave requests out or run late. ${ending ? 'Go back' : 'Play on'} to a step where they do not.`;
  if (ending) return 'No move can be taken, as the time limit ended the run before its search began.';
  return `No move can be taken ${event ? 'until the search has accepted or undone its new routes' : 'between two steps'}. Press Step first.`;
}

export function describeSurveyedMove(
  instance: Instance,
  move: SurveyedMove,
  { frame: { temperature, settings }, drawn }: Neighbours,
): [what: string, outcome: string] {
  const requests = move.requests.map((request) => requestLabel(instance, request));
  const routes = move.routes.map(({ vehicle }, k) =>
    k > 0 && move.vehicleChange > 0 ? 'a new route' : `route ${routeNumber(vehicle)}`,
  );
  const what = `${titleOf(move.operator)} ${operatorNamed(move.operator).describe(requests, routes)}`;
  const odds = !Number.isNaN(temperature) && `p = ${ruleOf(settings).chance(move.delta, temperature).toFixed(2)}`;
  const chance = drawn.includes(move.operator) ? odds : 'never drawn';
  const delta = `Δ = ${describeMoveDelta(move.delta, move)}`;
  const notes = [move.vehicleChange < 0 && 'saves a vehicle', move.isTabu ? 'tabu' : move.delta > 0 && chance];
  return [what, [delta, ...notes].filter(Boolean).join(', ')];
}

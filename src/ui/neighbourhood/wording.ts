import type { Instance } from '../../model/instance';
import { requestLabel } from '../../model/instance';
import { counted, plain, rough, signed } from '../../model/wording';
import { routeNumber } from '../../session/route-looks';
import { acceptanceProbability } from '../../solver/acceptance';
import type { OperatorName } from '../../solver/li-lim/move';
import type { MoveSurvey, OperatorCounts, SurveyedMove } from '../../solver/li-lim/survey';

export const OPERATOR_LABELS: Record<OperatorName, string> = {
  shift: 'PD-Shift',
  exchange: 'PD-Exchange',
  rearrange: 'PD-Rearrange',
};

export const COUNT_COLUMNS = [
  { key: 'tried', label: 'tried', help: 'Moves of this kind, each at its cheapest feasible places' },
  { key: 'late', label: 'too late', help: 'No places keep every time window' },
  { key: 'overloaded', label: 'too full', help: 'Some places are in time, but all of those overload the vehicle' },
  { key: 'feasible', label: 'feasible', help: 'These are the neighbours. Each is a dot' },
  { key: 'better', label: 'better', help: 'Neighbours with fewer vehicles, or else less distance' },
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

/** What the temperature means for these very moves. Empty where there is no heat. */
export function describeHeat({ moves }: MoveSurvey, temperature: number): string {
  const worse = moves.filter(({ delta, isTabu }) => delta > 0 && !isTabu);
  if (!(temperature > 0) || worse.length === 0) return '';
  const percent =
    (100 * worse.reduce((sum, { delta }) => sum + acceptanceProbability(delta, temperature), 0)) / worse.length;
  const often =
    percent < 0.05 ? 'practically never' : `${percent < 1 ? percent.toFixed(1) : Math.round(percent)}% of the time`;
  return `At T = ${rough(temperature)}, a worse one is accepted ${often}${percent < 0.05 ? '' : ', on average'}.`;
}

export function describeSurveyedMove(
  instance: Instance,
  move: SurveyedMove,
  temperature: number,
): [what: string, outcome: string] {
  const [first, second] = move.requests.map((request) => requestLabel(instance, request));
  const [from, to] = move.routes.map(({ vehicle }) => `route ${routeNumber(vehicle)}`);
  const what = {
    shift: `Shift ${first} from ${from} to ${to}`,
    exchange: `Exchange ${first} of ${from} with ${second} of ${to}`,
    rearrange: `Rearrange ${first} within ${from}`,
  }[move.operator];
  const chance =
    !Number.isNaN(temperature) && move.delta > 0 && `p = ${acceptanceProbability(move.delta, temperature).toFixed(2)}`;
  return [
    what,
    [`Δ = ${signed(move.delta)}`, move.savesVehicle && 'saves a vehicle', move.isTabu ? 'tabu' : chance]
      .filter(Boolean)
      .join(', '),
  ];
}

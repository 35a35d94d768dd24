// Settings that cannot change a run, given the others or the state that the search is in.
import type { Instance } from '../model/instance';
import { excessVehicles, objectiveOf } from '../model/objective';
import type { Frame } from '../run/frame';
import type { SolverConfig } from '../run/script';
import { describeSettings, optionsTaken } from '../run/settings';
import { algorithmById } from '../solver/algorithms';
import { ruleOf } from '../solver/li-lim/acceptance-rules';
import type { SettingValue } from '../solver/parameters';

/** One annealing may be blocked by the luck of its draws. */
const BLOCKED_IN_A_ROW = 3;

type Rule = readonly [applies: unknown, keys: readonly string[], reason: string];
type RunState = Pick<Frame, 'best' | 'memory' | 'curves'> | null;

const WALK = [
  't0',
  'delta',
  'walk',
  'reheat',
  'tabu',
  'phi',
  'scatter',
  'draws',
  'spare',
  'fitT0',
  'cooling',
  'acceptance',
  'listLength',
];
const FOR_MATRICES = ['tailSwaps', 'slowCooling', 'lateness'];

function liLimRules({ settings }: SolverConfig, frame: RunState): Rule[] {
  const latest = frame?.memory.restarts?.filter(({ result }) => result).slice(-BLOCKED_IN_A_ROW) ?? [];
  const cools = !ruleOf(settings).hasMargin;
  const isBlocked = latest.length === BLOCKED_IN_A_ROW && latest.every(({ blocked, improved }) => blocked && !improved);
  return [
    [!settings.shift && !settings.exchange, WALK, 'No effect: the walk needs PD-Shift or PD-Exchange.'],
    [frame?.best?.length === 1, ['t0'], 'No effect now: one route leaves no move to draw, so there is no walk.'],
    [
      isBlocked && frame?.best?.length !== 1,
      ['k'],
      'More will not help: restarts now end at once, as every neighbour is tabu or infeasible. Try more patience, or another seed.',
    ],
    [cools && settings.t0 === 0, ['delta', 'reheat', 'cooling'], 'No effect while T₀ is 0.'],
    [cools && settings.delta === 1, ['reheat', 'cooling'], 'No effect: with δ = 1, T never falls.'],
    [!settings.shift, ['spare'], 'No effect without PD-Shift.'],
    [!settings.reduce, ['keepPartial'], 'No effect while no route is emptied.'],
    [!settings.rebuild, ['randomRebuild'], 'No effect while no route is rebuilt.'],
  ];
}

/** Whether no vehicle has been worth saving at any point of the run. */
function vehiclesAreFree(instance: Instance, frame: RunState): boolean {
  const objective = objectiveOf(instance);
  const fleets = frame?.best ? [frame.best.length, ...frame.curves.series.bestVehicles] : [instance.stops.length >> 1];
  return (
    objective.kind === 'distance' &&
    objective.vehicleCost === 0 &&
    !fleets.some((vehicles) => excessVehicles(objective, vehicles) > 0)
  );
}

function lnsRules({ settings }: SolverConfig, frame: RunState, instance?: Instance): Rule[] {
  // Slow cooling also goes by the fleet's share of the budget.
  const share = instance?.matrices && settings.slowCooling ? [] : ['fleetShare'];
  return [
    [instance && !instance.matrices, FOR_MATRICES, 'No effect: this instance has no matrix.'],
    [settings.timeLimit > 0, ['iterations'], 'No effect: the time limit takes their place.'],
    [settings.startHeat === 0, ['endHeat'], 'No effect while T₀ is 0.'],
    [
      instance && vehiclesAreFree(instance, frame),
      [...share, 'fleetHeat', 'patience'],
      'No effect: vehicles cost nothing, and the fleet has enough of them.',
    ],
    [settings.fleetShare === 0, ['fleetHeat', 'patience'], 'No effect without a fleet phase.'],
    [settings.timeLimit === 0, ['teamwork'], 'No effect without a time limit.'],
    [!settings.thaw, ['regions'], 'No effect without thaws.'],
  ];
}

const RULES: Record<string, typeof lnsRules> = { 'li-lim': liLimRules, lns: lnsRules };

/** The option that leaves this parameter out of the search, if one does. */
export function whyUnused({ algorithm: id, settings }: SolverConfig, key: string): string | undefined {
  const algorithm = algorithmById(id);
  const owner = algorithm.parameters[key]?.onlyWith;
  if (owner && settings[owner.choice] !== owner.option)
    return `No effect without ${describeSettings(algorithm, { [owner.choice]: owner.option }, [owner.choice]).toLowerCase()}.`;
  const option = optionsTaken(algorithm, settings).find(({ ignores }) => ignores?.includes(key));
  return option && `No effect with ${option.label.toLowerCase()}.`;
}

/** The same for a sweep, where it must hold at every value of every axis. */
export function whyUnusedInSweep(
  { algorithm, settings }: SolverConfig,
  key: string,
  axes: readonly { readonly key: string; readonly values: readonly SettingValue[] }[],
): string | undefined {
  const cells = axes.reduce(
    (all, axis) => all.flatMap((cell) => axis.values.map((value) => ({ ...cell, [axis.key]: value }))),
    [settings],
  );
  const reasons = cells.map((cell) => whyUnused({ algorithm, settings: cell }, key));
  return reasons.every(Boolean) ? reasons[0] : undefined;
}

/** Why this parameter cannot matter, if it cannot. */
export function whyIdle(
  config: SolverConfig,
  key: string,
  frame: RunState = null,
  instance?: Instance,
): string | undefined {
  return (
    whyUnused(config, key) ??
    RULES[config.algorithm]?.(config, frame, instance).find(([applies, keys]) => applies && keys.includes(key))?.[2]
  );
}

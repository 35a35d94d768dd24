import { plain } from '../model/wording';
import type { Script, SolverConfig } from '../run/script';
import { describeMoveSteps } from '../run/script-wording';
import { changedKeys, describeSettings, parametersOf, presetOf, presetSettings } from '../run/settings';
import { algorithmById } from '../solver/algorithms';
import { describeValue, type Parameter, type Settings } from '../solver/parameters';

export interface Difference {
  readonly label: string;
  /** One for each script. */
  readonly values: readonly string[];
}

/** "100", or "100 → 5 at step 40" if it was changed on the way. */
function history({ settings, changes }: Script, key: string, parameter: Parameter): string {
  const valueIn = (each: Settings) =>
    parameter.type === 'number' && each[parameter.fittedBy ?? ''] ? 'fitted' : describeValue(each[key]);
  const later = changes
    .filter((change, index) => valueIn(change.settings) !== valueIn(changes[index - 1]?.settings ?? settings))
    .map((change) => `${valueIn(change.settings)} at step ${plain(change.step)}`);
  return [valueIn(settings), ...later].join(' → ');
}

/** The parameters on which the scripts disagree. One that only some algorithms have is judged among those. */
export function differencesOf(scripts: readonly Script[]): Difference[] {
  const algorithms = scripts.map((script) => algorithmById(script.algorithm));
  const parameters = Object.entries(
    Object.assign({}, ...algorithms.map(parametersOf)) as ReturnType<typeof parametersOf>,
  );
  const rows = [
    { label: 'Algorithm', values: algorithms.map(({ label }) => label) },
    { label: 'Start', values: scripts.map(({ from }) => (from ? 'a given solution' : 'construction')) },
    ...parameters.map(([key, parameter]) => ({
      label:
        parameter.symbol && parameter.type === 'number' ? `${parameter.label} ${parameter.symbol}` : parameter.label,
      values: scripts.map((script) => (key in script.settings ? history(script, key, parameter) : '')),
    })),
  ];
  // Two moves at one step need not be the same move, so they are listed even then.
  const moves = scripts.map(describeMoveSteps);
  return [
    ...rows.filter(({ values }) => new Set(values.filter(Boolean)).size > 1),
    ...(moves.some(Boolean) ? [{ label: 'Moves by hand', values: moves.map((steps) => steps || 'none') }] : []),
  ];
}

/** The keys at which a method departs from a preset, but for the seed. */
function departures({ algorithm: id, settings }: SolverConfig, preset: string, ignored: readonly string[]): string[] {
  const algorithm = algorithmById(id);
  // A value that is not fitted is named by its figure, in place of its switch.
  const named = (key: string) =>
    Object.entries(algorithm.parameters).find(
      ([, each]) => each.type === 'number' && each.fittedBy === key && !settings[key],
    )?.[0] ?? key;
  return [...new Set(changedKeys(presetSettings(algorithm, preset), settings).map(named))].filter(
    (key) => key !== 'seed' && !ignored.includes(key),
  );
}

export function nearestPreset(method: SolverConfig, ignored: readonly string[] = []): string {
  const algorithm = algorithmById(method.algorithm);
  const distanceTo = (preset: string) => departures(method, preset, ignored).length;
  return (
    presetOf(algorithm, method.settings) ??
    Object.keys(algorithm.presets).sort((a, b) => distanceTo(a) - distanceTo(b))[0]
  );
}

/** "Li & Lim (2001), Tuned, K = 5": the nearest preset, and what departs from it but for the seed. */
export function describeMethod(method: SolverConfig, ignored: readonly string[] = []): string {
  const algorithm = algorithmById(method.algorithm);
  const nearest = nearestPreset(method, ignored);
  const words = [
    algorithm.label,
    algorithm.presets[nearest].label,
    describeSettings(algorithm, method.settings, departures(method, nearest, ignored)),
  ];
  return words.filter(Boolean).join(', ');
}

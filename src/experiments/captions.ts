// What a reader needs to repeat a figure: its instances, its parameters and its seeds.
import { checkSolution } from '../model/checker';
import type { NamedInstance } from '../model/instance';
import { counted, firstFew } from '../model/wording';
import type { SolverConfig } from '../run/script';
import { describeChanges } from '../run/script-wording';
import { describeSettings, fittedSettings } from '../run/settings';
import { algorithmById } from '../solver/algorithms';
import { describeValue } from '../solver/parameters';
import { type Coverage, describeSeeds } from './coverage';
import { describeMethod } from './differences';
import { solvedRuns } from './results';
import { letterOf, type Pin } from './run-snapshot';
import { describeObjectives } from './terms';

const MOST_NAMES = 60;

/** The preset, what departs from it, and the main parameters in figures, as presets may change. */
export function spellOut(
  config: SolverConfig,
  subjects: readonly Pick<NamedInstance, 'instance'>[],
  swept: readonly string[] = [],
): string {
  const algorithm = algorithmById(config.algorithm);
  const used = subjects.map(({ instance }) => fittedSettings(algorithm, config.settings, instance));
  const values = Object.entries(algorithm.parameters)
    .filter(([key, { group }]) => !group && !swept.includes(key))
    .map(([key, { symbol }]) =>
      used.every((each) => each[key] === used[0][key])
        ? describeSettings(algorithm, used[0], [key])
        : `${symbol} fitted to each instance`,
    );
  const main = Object.keys(algorithm.parameters).filter((key) => !algorithm.parameters[key].group);
  return `${describeMethod(config, [...main, ...swept])}; ${values.join(', ')}`;
}

export function experimentCaption(coverage: Coverage): string {
  const { definition, runs, results } = coverage;
  const { axes } = definition;
  const subjects = [...new Set(runs.map(({ instance }) => definition.instances[instance]))];
  const { parameters } = algorithmById(definition.algorithm);
  const swept = axes.map(
    ({ key, values }) => `${parameters[key]?.label ?? 'Time limit'} ${values.map(describeValue).join(', ')}`,
  );
  return [
    `${subjects.length === 1 ? 'Instance' : 'Instances'}: ${firstFew(
      subjects.map(({ name }) => name),
      MOST_NAMES,
      ', ',
    )}.`,
    describeObjectives(subjects),
    `Parameters: ${spellOut(
      definition,
      subjects,
      axes.map(({ key }) => key),
    )}.`,
    ...(swept.length > 0 ? [`Swept: ${swept.join('; ')}.`] : []),
    describeSeeds(coverage),
    `${counted(solvedRuns(runs, results).length, 'run')} in all.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export const isFeasible = ({ subject, solution }: Pin): boolean => checkSolution(subject.instance, solution).feasible;

export function runCaption(pin: Pin): string {
  const { slot, subject, script, goal, steps } = pin;
  const changes = describeChanges(script);
  const state = `${goal.to === 'end' ? '' : `, ${counted(steps, 'step')} so far`}${isFeasible(pin) ? '' : ', infeasible'}`;
  return `${letterOf(slot)}: ${subject.name}, seed ${script.settings.seed}${state}. ${spellOut(script, [subject])}${changes && `; then ${changes}`}. ${describeObjectives([subject])}`.trimEnd();
}

// What a reader needs to repeat a figure: its instances, its parameters and its seeds.
import type { NamedInstance } from '../model/instance';
import { counted, firstFew } from '../model/wording';
import type { SolverConfig } from '../run/script';
import { describeSettings, fittedSettings } from '../run/settings';
import { algorithmById } from '../solver/algorithms';
import { describeValue } from '../solver/parameters';
import { consecutiveSeeds, type Definition } from './definition';
import { describeMethod } from './differences';
import { letterOf, type Pin } from './run-snapshot';

const MOST_NAMES = 60;

/** The preset, what departs from it, and the main parameters in figures, as presets may change. */
function spellOut(config: SolverConfig, subjects: readonly NamedInstance[], swept: readonly string[] = []): string {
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

/** `subjects` are the instances that the figure shows. */
export function experimentCaption(definition: Definition, subjects: readonly NamedInstance[], ended: number): string[] {
  const { axes, seeds, settings } = definition;
  const { parameters } = algorithmById(definition.algorithm);
  const swept = axes.map(
    ({ key, values }) => `${parameters[key]?.label ?? 'Time limit'} ${values.map(describeValue).join(', ')}`,
  );
  const all = consecutiveSeeds(settings.seed, seeds);
  return [
    `${subjects.length === 1 ? 'Instance' : 'Instances'}: ${firstFew(
      subjects.map(({ name }) => name),
      MOST_NAMES,
      ', ',
    )}.`,
    `Parameters: ${spellOut(
      definition,
      subjects,
      axes.map(({ key }) => key),
    )}.`,
    ...(swept.length > 0 ? [`Swept: ${swept.join('; ')}.`] : []),
    `${seeds === 1 ? `Seed ${all[0]}` : `Seeds ${all[0]} to ${all.at(-1)}`}; ${counted(ended, 'run')} shown.`,
  ];
}

export function runCaption({ slot, subject, script }: Pick<Pin, 'slot' | 'subject' | 'script'>): string {
  const changes =
    script.changes.length > 0 ? `; changed at step ${script.changes.map(({ step }) => step).join(', ')}` : '';
  return `${letterOf(slot)}: ${subject.name}, seed ${script.settings.seed}. ${spellOut(script, [subject])}${changes}.`;
}

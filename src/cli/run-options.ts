import type { Command } from 'commander';
import type { Axis } from '../experiments/definition';
import { whyUnusedInSweep } from '../experiments/idle-settings';
import { InputError } from '../model/input-error';
import { newScript, type Script, type SolverConfig } from '../run/script';
import { changedKeys, parametersOf, presetSettings, withSetting } from '../run/settings';
import { algorithmById, algorithms } from '../solver/algorithms';
import { describeRange, describeValue } from '../solver/parameters';
import { addTableOptions, type TableFlags } from './table-options';

const COLUMN = 11;

export interface RunOptions extends TableFlags {
  readonly algorithm: string;
  readonly preset?: string;
  readonly set?: readonly string[];
  readonly seed?: string;
  readonly timeLimit?: string;
  readonly json?: boolean;
}

/** The options that `solve` and `bench` share. */
export function addRunOptions(command: Command): Command {
  return addTableOptions(command)
    .option('--algorithm <id>', algorithms.map(({ id }) => id).join(' or '), algorithms[0].id)
    .option('--preset <name>', 'the parameters to start from, listed below')
    .option('--set <key=value>', 'change one parameter; may be repeated', (pair, pairs: string[] = []) => [
      ...pairs,
      pair,
    ])
    .option('--seed <n>', 'the random seed (default: 1)')
    .option('--time-limit <seconds>', 'stop after this much computing time')
    .option('--json', 'print one JSON object')
    .addHelpText('after', parameterHelp);
}

export function scriptFrom(options: RunOptions): Script {
  const algorithm = algorithmById(options.algorithm);
  let settings = presetSettings(algorithm, options.preset);
  for (const pair of options.set ?? []) {
    const equals = pair.indexOf('=');
    if (equals < 0) throw new InputError(`--set takes KEY=VALUE, not “${pair}”.`);
    settings = withSetting(algorithm, settings, pair.slice(0, equals), pair.slice(equals + 1));
  }
  for (const key of ['seed', 'timeLimit'] as const) {
    const text = options[key];
    if (text !== undefined) settings = withSetting(algorithm, settings, key, text);
  }
  return newScript(algorithm.id, settings);
}

/** Names the parameters that were set or swept in vain, as a choice leaves them out of the search. */
export function warnOfUnused(config: SolverConfig, { preset }: RunOptions, axes: readonly Axis[] = []): void {
  const algorithm = algorithmById(config.algorithm);
  // Giving a value turns its fitting off, which is no second change.
  const fittings = Object.values(algorithm.parameters).map((each) => each.type === 'number' && each.fittedBy);
  const given = changedKeys(presetSettings(algorithm, preset), config.settings).filter(
    (key) => !fittings.includes(key),
  );
  for (const key of new Set([...given, ...axes.map((axis) => axis.key)])) {
    const reason = whyUnusedInSweep(config, key, axes);
    if (reason) console.error(`${key}: ${reason}`);
  }
}

function parameterHelp(): string {
  return algorithms
    .map((algorithm) => {
      const presets = Object.keys(algorithm.presets);
      const rows = Object.entries(parametersOf(algorithm)).map(([key, parameter]) => {
        const values = presets.map((preset) => describeValue(presetSettings(algorithm, preset)[key]).padEnd(COLUMN));
        const row = `  ${key.padEnd(15)}${values.join('')}${parameter.label}, ${describeRange(parameter)}. ${parameter.help}`;
        const options = Object.entries(parameter.type === 'choice' ? parameter.options : {});
        const indent = ' '.repeat(19 + COLUMN * presets.length);
        return [row, ...options.map(([name, { help }]) => `${indent}${name}: ${help}`)].join('\n');
      });
      const heading = `  ${'key'.padEnd(15)}${presets.map((preset) => preset.padEnd(COLUMN)).join('')}`.trimEnd();
      return `\nParameters of ${algorithm.id}, by preset (default: ${algorithm.defaultPreset}):\n${heading}\n${rows.join('\n')}`;
    })
    .join('\n');
}

import { type Command, Option } from 'commander';
import { nameOfFile } from '../formats';
import { writeJson } from '../formats/instance/json';
import { lostInLiLim, warningsForLiLim, writeLiLim } from '../formats/instance/write-li-lim';
import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import { loadReading } from './files';
import { assertWritable, writeText } from './output-files';
import { addTableOptions, type TableFlags } from './table-options';

export interface OutputOptions {
  readonly to?: 'li-lim' | 'json';
  readonly out?: string;
}

export function addOutputOptions(command: Command): Command {
  const help = 'the format to write (default: json for a file named .json, else li-lim)';
  return command
    .addOption(new Option('--to <format>', help).choices(['li-lim', 'json']))
    .option('--out <file>', 'the instance file to write (default: standard output)');
}

export function outputInstance(instance: Instance, name: string, { out, to }: OutputOptions): void {
  const format = to ?? (out && /\.json$/i.test(out) ? 'json' : 'li-lim');
  const text = format === 'json' ? writeJson(instance, name) : liLimText(instance);
  if (out) writeText(out, text);
  else process.stdout.write(text);
}

function liLimText(instance: Instance): string {
  const lost = lostInLiLim(instance);
  if (lost.length > 0)
    throw new InputError(
      `Li & Lim's layout would lose ${lost.join(', ')}. Nothing was written; --to json keeps everything.`,
    );
  for (const warning of warningsForLiLim(instance)) console.error(`warning: ${warning}`);
  return writeLiLim(instance);
}

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description("write an instance in Li & Lim's layout or as JSON")
    .argument('<file>', 'the instance')
    .argument('[out]', 'the same as --out');
  addTableOptions(addOutputOptions(command)).action(
    (path: string, target: string | undefined, options: OutputOptions & TableFlags) => {
      if (target && options.out) throw new InputError('Name the output once, with or without --out.');
      const out = target ?? options.out;
      const { instance, name = nameOfFile(path) } = loadReading(path, options);
      if (out) assertWritable(out, [path]);
      outputInstance(instance, name, { ...options, out });
    },
  );
}

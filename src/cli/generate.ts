import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { nameOfFile } from '../formats';
import { readSolomon } from '../formats/instance/solomon';
import { writeSolution } from '../formats/solution/write-solution';
import { INSTANCE_CLASSES } from '../instances/classes';
import { type Generated, generateInstance, pairSolomon } from '../instances/generator';
import {
  GENERATOR_DEFAULTS,
  GENERATOR_RANGES,
  type GeneratorOptions,
  generatedName,
  PAIRINGS,
} from '../instances/generator/options';
import { InputError } from '../model/input-error';
import { counted } from '../model/wording';
import { addOutputOptions, type OutputOptions, outputInstance } from './convert';
import { wholeNumber } from './figure-flags';
import { aboutFile } from './file-errors';
import { readWith } from './files';
import { assertWritable, writeText } from './output-files';

interface GenerateOptions extends GeneratorOptions, OutputOptions {
  readonly solomon?: string;
  readonly solution?: string;
}

export function addGenerate(program: Command): void {
  const within = (key: keyof typeof GENERATOR_RANGES) =>
    wholeNumber(GENERATOR_RANGES[key].min, GENERATOR_RANGES[key].max);
  const defaults = GENERATOR_DEFAULTS;
  const command = program
    .command('generate')
    .description("make an instance as in the paper's §5.1, with a solution that proves it feasible")
    .option('--class <class>', INSTANCE_CLASSES.join(', '), (text) => text.toUpperCase(), defaults.class)
    .option(
      '--size <n>',
      'how many customers; a route with an odd number adds a dummy task',
      within('size'),
      defaults.size,
    )
    .option('--window <width>', "the mean width of a time window (default: the class's)", within('window'))
    .option('--capacity <load>', "a vehicle's capacity (default: the class's)", within('capacity'))
    .option('--seed <n>', 'the random seed', within('seed'), defaults.seed)
    .addOption(
      new Option('--pairing <rule>', 'how the customers of a route are paired')
        .choices(PAIRINGS)
        .default(defaults.pairing),
    )
    .addOption(
      new Option('--solomon <file>', "pair up this file in Solomon's layout instead").conflicts([
        'class',
        'size',
        'window',
        'capacity',
      ]),
    );
  addOutputOptions(command)
    .option('--solution <file>', 'the solution file to write (default: beside --out, as .sol)')
    .action(generate);
}

function generate(options: GenerateOptions): void {
  const { out, solomon, solution: solutionPath = out && `${out.replace(/\.[a-z]+$/i, '')}.sol` } = options;
  if (out && solutionPath && resolve(out) === resolve(solutionPath))
    throw new InputError('The instance and its solution need different files. Name the latter with --solution.');
  const { instance, solution } = solomon ? pairFile(solomon, options) : generateInstance(options);
  for (const path of [out, solutionPath]) if (path) assertWritable(path, solomon ? [solomon] : []);
  const name = solomon ? `${nameOfFile(solomon)}-paired` : generatedName(options);
  outputInstance(instance, name, options);
  if (solutionPath) {
    const header = { name: out ? nameOfFile(out) : name, reference: 'the routes that the instance was paired from' };
    writeText(solutionPath, writeSolution(instance, solution, header));
  }
  const proof = solutionPath ? `as ${solutionPath} shows` : 'which --solution would write';
  console.error(
    `${counted(instance.stops.length - 1, 'task')}, feasible with ${counted(solution.length, 'route')}, ${proof}.`,
  );
}

function pairFile(path: string, options: GenerateOptions): Generated {
  const { vrptw } = readWith(path, readSolomon);
  return aboutFile(path, () => pairSolomon(vrptw, options));
}

// The library. `pdptw-lab.d.ts` says what it promises.

import type { InstanceReading } from '../formats/common/reading';
import { matricesIn, placesIn } from '../formats/companions';
import { InputError, labelled } from '../model/input-error';
import { objectiveOf } from '../model/objective';
import { newScript } from '../run/script';
import { presetSettings, withSetting } from '../run/settings';
import { type Outcome, solveInSlices } from '../run/solve';
import { algorithmById, algorithms } from '../solver/algorithms';
import { boundOptions, bytesOf, isContents, readOptions, routesOf, solveOptions } from './arguments';
import { depotOption, namedColumn } from './flags';
import { checkJson, solutionJson, solveJson, startOf } from './json';
import type * as Api from './pdptw-lab';
import { BOUND_SECONDS, boundJson, prove } from './proving';
import { contentsOf, listOfSheets, servableIn } from './reading';

/** Kept apart from the caller's object, so that its shape is no promise. */
const readings = new WeakMap<object, InstanceReading & { readonly name: string }>();

const FLAG =
  /--(capacity|depot|speed|column|time-unit|date-order|matrix|places|sheet|skip-impossible|objective|vehicle-cost)\b(?: FILE| NAME)?/g;

/** Advice that names a flag names the option instead. */
const withOptionNames = (text: string) =>
  text.replace(FLAG, (_, flag: string) => `\`${flag.replace(/-(.)/, (_, letter) => letter.toUpperCase())}\``);

function inOptionWords<Value>(action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    throw error instanceof InputError ? new InputError(withOptionNames(error.message)) : error;
  }
}

/** Without undefined fields, and sharing nothing with our own state. */
const asPrinted = <Json>(json: Json): Json => JSON.parse(JSON.stringify(json));

function read(contents: unknown, options: unknown) {
  const bytes = bytesOf(contents, 'The instance');
  const { name, depot, column, ...given } = readOptions(options);
  const flags = {
    ...given,
    depot: depot === undefined ? undefined : labelled('depot', () => depotOption(depot)),
    column: column?.map((text) => labelled('column', () => namedColumn(text))),
  };
  const fileOf = (part: unknown, path: string) => ({ path, bytes: bytesOf(part, `The ${path}`) });
  const matrices = given.matrix === undefined ? undefined : [given.matrix].flat();
  const { instances } = contentsOf({ path: '', bytes }, flags, {
    matrices: matrices?.flatMap((each, at) =>
      matricesIn(fileOf(each, matrices.length > 1 ? (at ? 'distances' : 'times') : 'matrix')),
    ),
    places: given.places === undefined ? undefined : placesIn(fileOf(given.places, 'places')),
  });
  if (instances.length !== 1) {
    const sheets = listOfSheets(instances);
    throw new InputError(
      sheets
        ? `It has orders on the sheets ${sheets}. Choose one with --sheet.`
        : `It holds ${instances.length} instances, where one is needed.`,
    );
  }
  const reading = instances[0].read();
  return { ...reading, name: name ?? reading.name ?? 'instance', warnings: reading.warnings.map(withOptionNames) };
}

export const readInstance: typeof Api.readInstance = (contents, options) => {
  const reading = inOptionWords(() => read(contents, options));
  const { stops, capacity, fleet } = reading.instance;
  const instance = Object.freeze({
    name: reading.name,
    objective: objectiveOf(reading.instance).kind,
    capacity,
    fleet,
    // Frozen, as a change would not reach the search.
    stops: Object.freeze(
      stops.map(({ otherCells: _, ...stop }) => Object.freeze({ ...stop, partner: stops[stop.partner].id })),
    ),
    warnings: [...reading.warnings],
  });
  readings.set(instance, reading);
  return instance;
};

function readingOf(given: Api.Instance | Api.Contents) {
  const reading = readings.get(isContents(given) ? readInstance(given) : given);
  if (!reading)
    throw new InputError(
      "The instance must be what readInstance returned, not a copy of it, or else a file's contents.",
    );
  return reading;
}

export const check: typeof Api.check = (given, routes) => {
  const reading = readingOf(given);
  return asPrinted(checkJson(reading.name, reading, routesOf(routes, reading)));
};

export const solve: typeof Api.solve = async (given, options) => {
  const reading = readingOf(given);
  const {
    algorithm: id = algorithms[0].id,
    preset,
    settings,
    seed,
    timeLimit,
    from,
    signal,
    onStep,
  } = solveOptions(options);
  const algorithm = algorithmById(id);
  let chosen = presetSettings(algorithm, preset);
  for (const [key, value] of [settings ?? {}, { seed, timeLimit }].flatMap((each) => Object.entries(each)))
    if (value !== undefined) chosen = withSetting(algorithm, chosen, key, String(value));
  const instance = inOptionWords(() => servableIn(reading));
  const start = from === undefined ? undefined : startOf(instance, routesOf(from, reading, true));
  const tell = ({ solution, verdict, frame: { step, seconds } }: Outcome) => {
    const { feasible, vehicles, distance, cost, routes } = solutionJson(instance, solution, verdict);
    onStep?.({ step, seconds, feasible, vehicles, distance, cost, routes });
  };
  const outcome = await solveInSlices(instance, newScript(id, chosen, start?.solution), signal, onStep && tell);
  return asPrinted(solveJson(reading.name, reading, outcome, start));
};

export const bound: typeof Api.bound = async (given, options) => {
  const began = performance.now();
  const reading = readingOf(given);
  const { routes, timeLimit = BOUND_SECONDS, signal } = boundOptions(options);
  const solution = routes === undefined ? undefined : routesOf(routes, reading).solution;
  const instance = solution ? reading.instance : inOptionWords(() => servableIn(reading));
  const proved = await prove(instance, solution, { deadline: began + 1000 * timeLimit, signal });
  return asPrinted(boundJson(reading.name, reading, proved, (performance.now() - began) / 1000));
};

// What an experiment has really run, worded once for the screen and for every export.
import { counted, firstFew, plain } from '../model/wording';
import { type Definition, type PlannedRun, variantsOf } from './definition';
import { isSolved, type Results, solvedRuns } from './results';

const MOST_NAMED = 6;

/** An experiment, or the part of it that is shown: `runs` are the planned runs of that part. */
export interface Coverage {
  readonly definition: Definition;
  readonly runs: readonly PlannedRun[];
  readonly results: Results;
}

export const isUnfinished = ({ runs, results }: Coverage): boolean => runs.some(({ index }) => !results[index]);

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups];
}

/** The runs of each setting on each instance, named by whichever of the two varies. */
function seriesOf({ definition, runs }: Coverage) {
  const variants = variantsOf(definition);
  const hasInstances = variants.length === 1 || runs.some(({ instance }) => instance !== runs[0].instance);
  return grouped(runs, ({ instance, variant }) => `${instance} ${variant}`).map(([, own]) => {
    const [{ instance, variant }] = own;
    const names = [variants.length > 1 && variants[variant].label, hasInstances && definition.instances[instance].name];
    return { name: names.filter(Boolean).join(' on '), runs: own };
  });
}

/** "Seed 4", "Seeds 1 to 3" or "Seeds 1 to 3, 5". */
function seedsText(runs: readonly PlannedRun[]): string {
  if (runs.length === 0) return 'No result';
  const spans: number[][] = [];
  for (const { seed } of runs) {
    const last = spans.at(-1);
    if (last?.at(-1) === seed - 1) last[1] = seed;
    else spans.push([seed]);
  }
  const listed = spans.map((span) => span.join(' to '));
  return `${runs.length === 1 ? 'Seed' : 'Seeds'} ${firstFew(listed, MOST_NAMED, ', ')}`;
}

/** The seeds that gave a result, and where, if they are not the same everywhere. */
export function describeSeeds(coverage: Coverage): string {
  const groups = grouped(seriesOf(coverage), ({ runs }) => seedsText(solvedRuns(runs, coverage.results)));
  if (groups.length === 1) return `${groups[0][0]}.`;
  const sentences = groups.map(([seeds, series]) => {
    const names = series.map(({ name }) => name);
    return `${seeds} for ${firstFew(names, MOST_NAMED, '; ')}`;
  });
  return `${firstFew(sentences, MOST_NAMED, '. ')}.`;
}

/** What keeps the results from being taken as they stand. Empty if every run has ended feasible. */
export function warningsOf(coverage: Coverage): string[] {
  const { runs, results } = coverage;
  const ended = runs.filter(({ index }) => results[index]);
  const failed = ended.filter(({ index }) => !isSolved(results[index]));
  const infeasibleIn = (own: readonly PlannedRun[]) => solvedRuns(own, results).filter((run) => !run.feasible).length;
  const infeasible = infeasibleIn(runs);
  const places = () =>
    seriesOf(coverage).flatMap(({ name, runs }) => (infeasibleIn(runs) ? `${infeasibleIn(runs)} for ${name}` : []));
  return [
    ended.length < runs.length && `So far: ${plain(ended.length)} of ${counted(runs.length, 'run')} ended.`,
    failed.length > 0 && `${counted(failed.length, 'run')} failed, and gave no result.`,
    infeasible > 0 &&
      `${counted(infeasible, 'run')} ended infeasible, as with more vehicles than the fleet has: ${firstFew(places(), MOST_NAMED, '; ')}.`,
  ].filter((warning) => warning !== false);
}

import { caveatsJson } from '../api/json';
import { describeEvidence, describeFinding } from '../experiments/comparison';
import { type Definition, type PlannedRun, variantsOf } from '../experiments/definition';
import { conclusionOf, describeSummary, rankVariants } from '../experiments/ranking';
import { compareRuns, type Results, resultRows, type SolvedRun, solvedRuns } from '../experiments/results';
import { describeObjectives, termsFor } from '../experiments/terms';
import { caveatLines, caveatText } from '../model/caveats';
import { sumScores } from '../model/objective';

function groupsOf(runs: readonly SolvedRun[], keyOf: (run: SolvedRun) => string | number): SolvedRun[][] {
  const groups = new Map<string | number, SolvedRun[]>();
  for (const run of runs) if (!groups.get(keyOf(run))?.push(run)) groups.set(keyOf(run), [run]);
  return [...groups.values()];
}

const totalCost = (runs: readonly SolvedRun[]) => runs.reduce((sum, { cost }) => sum + cost, 0);

/** `totals` sums the instances, for each variant and seed; `best` sums each instance's best run. */
export function benchJson(definition: Definition, runs: readonly PlannedRun[], results: Results) {
  const solved = solvedRuns(runs, results);
  const names = variantsOf(definition).map(({ key, label }) => key ?? label);
  const caveats = definition.instances.flatMap(({ name, instance }) =>
    caveatText(instance) ? { instance: name, ...caveatsJson(instance) } : [],
  );
  const bests = groupsOf(solved, (run) => run.instance).map((group) => group.sort(compareRuns)[0]);
  return {
    runs: resultRows(definition, runs, results),
    totals: groupsOf(solved, ({ variant, seed }) => `${variant} ${seed}`).map((group) => ({
      seed: group[0].seed,
      ...sumScores(group),
      seconds: group.reduce((sum, run) => sum + run.seconds, 0),
      variant: names[group[0].variant],
      cost: totalCost(group),
    })),
    best: { ...sumScores(bests), cost: totalCost(bests) },
    ranking: rankVariants(definition, solved).variants.map(({ rank, comparison, summary }, index) => ({
      variant: names[index],
      rank,
      comparison,
      seconds: summary?.seconds ?? null,
    })),
    ...(caveats.length > 0 && { caveats }),
    objective: termsFor(definition.instances).kind,
  };
}

type Figures = Partial<Record<'vehicles' | 'distance' | 'seconds' | 'cost', number | null>>;

export function benchText(definition: Definition, runs: readonly PlannedRun[], results: Results): string {
  const { runs: rows, totals, best } = benchJson(definition, runs, results);
  const hasVariants = variantsOf(definition).length > 1;
  const hasCost = termsFor(definition.instances).cost === 'cost';
  const width = definition.instances.reduce((most, { name }) => Math.max(most, name.length), 12) + 2;
  const line = (
    name: string,
    seed: number | string,
    { vehicles, distance, seconds, cost }: Figures,
    ...notes: unknown[]
  ) =>
    [
      `${name.padEnd(width)}${String(seed).padStart(5)}${String(vehicles ?? '').padStart(10)}${(distance?.toFixed(2) ?? '').padStart(13)}${(seconds?.toFixed(2) ?? '').padStart(10)}${hasCost ? (cost?.toFixed(2) ?? '').padStart(13) : ''}`,
      ...notes.filter(Boolean),
    ]
      .join('  ')
      .trimEnd();
  const lines = [
    `${'instance'.padEnd(width)} seed  vehicles     distance   seconds${hasCost ? 'cost'.padStart(13) : ''}`,
    ...rows.map((row) => {
      const fault = row.error === null ? !row.feasible && 'infeasible' : `failed: ${row.error}`;
      return line(row.instance, row.seed, row, hasVariants && row.variant, fault);
    }),
  ];
  const bestLine = definition.seeds > 1 ? [line('best of seeds', '', best)] : [];
  const summary = hasVariants
    ? ['', ...rankingLines(definition, solvedRuns(runs, results))]
    : [...totals.map((sum) => line('total', sum.seed, sum)), ...bestLine];
  const notes = [describeObjectives(definition.instances), ...caveatLines(definition.instances)].filter(Boolean);
  return [...lines, ...summary, ...(notes.length > 0 ? ['', ...notes] : [])].join('\n');
}

function rankingLines(definition: Definition, solved: readonly SolvedRun[]): string[] {
  const ranking = rankVariants(definition, solved);
  const rows = ranking.variants.map((variant) => {
    const { label, rank, comparison } = variant;
    const { vehicles, cost, note } = describeSummary(variant, ranking);
    const finding = comparison
      ? [describeFinding(comparison), ...describeEvidence(comparison, ranking.terms)].join('; ')
      : '';
    return [
      String(rank ?? ''),
      label,
      vehicles,
      note ? `${cost} (${note})` : cost,
      finding,
      variant.summary?.seconds.toFixed(2) ?? '',
    ];
  });
  const table = [
    ['rank', 'variant', 'vehicles', ranking.terms.cost, `against ${ranking.reference.label} (95%)`, 'seconds'],
    ...rows,
  ];
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)) + 2);
  const lines = table.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join(''));
  return [...lines.map((line) => line.trimEnd()), conclusionOf(definition, ranking)];
}

// An experiment's tables with what qualifies them, to be copied.
import type { Table } from '../formats/text/table';
import { fixed, plain } from '../model/wording';
import { experimentCaption } from './captions';
import { describeEvidence, describeFinding, howJudged } from './comparison';
import { type Coverage, warningsOf } from './coverage';
import { variantsOf } from './definition';
import { describeSummary, earlierSeedsNotes, isTiedFirst, type RankedVariant, type Ranking } from './ranking';
import { type Records, recordLabel, recordsNote, recordsReached } from './records';
import { solvedRuns } from './results';
import { costTitle, termsFor } from './terms';

function describeOrder({ pooled, terms: { kind, cost }, variants }: Ranking): string {
  if (kind === 'mixed')
    return `Each instance is judged by its own objective. Extra vehicles rank first, on the instances where they count, and ${cost} counts from the best run with as few.`;
  if (kind === 'vehicles')
    return `Fewer vehicles rank first, and a mean distance covers only a setting’s smallest fleet.${pooled ? ' Across instances, vehicles count from the fewest found, and distance from the shortest run with as many.' : ''}`;
  const isOver = variants.some(({ runs }) => runs.some(({ excess }) => excess > 0));
  return [
    cost === 'cost'
      ? 'Runs rank by cost: their distance plus what their vehicles cost.'
      : 'Runs rank by distance, whatever their vehicles.',
    isOver && 'Those that need more than the fleet has come last.',
    pooled && `Across instances, ${cost} counts from the best run on each.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** How the figures and findings of a ranking come about. */
export const howRanked = (ranking: Ranking, records: Records): string =>
  [describeOrder(ranking), howJudged(ranking.terms), recordsNote(records)].filter(Boolean).join(' ');

/** "2 of 5 infeasible", or nothing. */
export function infeasibleNote({ runs }: Pick<RankedVariant, 'runs'>): string {
  const { length } = runs.filter((run) => !run.feasible);
  return length > 0 ? `${plain(length)} of ${plain(runs.length)} infeasible` : '';
}

export function rankingTable(coverage: Coverage, ranking: Ranking, records: Records): Table {
  const { variants, reference, pooled, terms } = ranking;
  const hasRecords = records.some(Boolean);
  const figures = [
    pooled && terms.kind !== 'distance' ? 'Extra vehicles' : 'Vehicles',
    costTitle(terms) + (pooled ? ' gap' : ''),
  ];
  const record = hasRecords ? [`At the ${recordLabel(records).toLowerCase()}`] : [];
  const rows = variants.map((variant) => {
    const { label, runs, summary, comparison } = variant;
    const { vehicles, cost } = describeSummary(variant, ranking);
    return [
      label,
      plain(runs.length),
      vehicles,
      cost,
      plain(summary?.leanest.length ?? 0),
      ...(hasRecords ? [plain(recordsReached(runs, records).reached)] : []),
      summary ? fixed(summary.seconds) : '–',
      comparison ? describeFinding(comparison) : 'Reference',
      comparison ? describeEvidence(comparison, terms).join('; ') : '',
    ];
  });
  const header = ['Setting', 'Runs', ...figures, `Runs in that ${terms.cost}`, ...record, 'Seconds'];
  return {
    cells: [[...header, `Against ${reference.label}`, 'Evidence'], ...rows],
    remarks: variants.map((variant) =>
      [isTiedFirst(coverage.definition, ranking, variant) && 'Tied for first', infeasibleNote(variant)]
        .filter(Boolean)
        .join('; '),
    ),
    notes: [
      ...warningsOf(coverage),
      ...earlierSeedsNotes(ranking),
      experimentCaption(coverage),
      howRanked(ranking, records),
    ],
  };
}

export function runTable(coverage: Coverage): Table {
  const { definition, runs, results } = coverage;
  const variants = variantsOf(definition);
  const hasCost = termsFor(definition.instances).cost === 'cost';
  const rows = solvedRuns(runs, results).map((run) => [
    definition.instances[run.instance].name,
    variants[run.variant].label,
    String(run.seed),
    run.feasible ? 'yes' : 'no',
    plain(run.vehicles),
    ...[run.distance, ...(hasCost ? [run.cost] : []), run.duration, run.waiting].map(fixed),
    plain(run.steps),
    fixed(run.seconds),
  ]);
  const figures = ['Vehicles', 'Distance', ...(hasCost ? ['Cost'] : []), 'Duration', 'Waiting', 'Steps', 'Seconds'];
  return {
    cells: [['Instance', 'Setting', 'Seed', 'Feasible', ...figures], ...rows],
    keys: 3,
    short: { Vehicles: 'NV', Distance: 'TC', Duration: 'SD', Waiting: 'WT', Feasible: 'OK', Seconds: 's' },
    notes: [...warningsOf(coverage), experimentCaption(coverage)],
  };
}

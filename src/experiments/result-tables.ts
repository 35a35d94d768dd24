// An experiment's tables as plain cells, to be copied.
import type { Cells } from '../formats/text/table-text';
import { fixed, plain } from '../model/wording';
import { describeEvidence, describeFinding } from './comparison';
import { type Definition, variantsOf } from './definition';
import { describeSummary, type Ranking } from './ranking';
import { type Records, recordLabel, recordsReached } from './records';
import type { SolvedRun } from './results';

export function rankingCells({ variants, reference, pooled }: Ranking, records: Records): Cells {
  const hasRecords = records.some(Boolean);
  const figures = pooled ? ['Extra vehicles', 'Distance gap'] : ['Vehicles', 'Distance'];
  const record = hasRecords ? [`At the ${recordLabel(records).toLowerCase()}`] : [];
  const rows = variants.map((variant) => {
    const { label, runs, summary, comparison } = variant;
    const { vehicles, distance } = describeSummary(variant, pooled);
    return [
      label,
      plain(runs.length),
      vehicles,
      distance,
      plain(summary?.leanest.length ?? 0),
      ...(hasRecords ? [plain(recordsReached(runs, records).reached)] : []),
      summary ? fixed(summary.seconds) : '–',
      comparison ? describeFinding(comparison) : 'Reference',
      comparison ? describeEvidence(comparison).join('; ') : '',
    ];
  });
  const header = ['Setting', 'Runs', ...figures, 'Runs in that distance', ...record, 'Seconds'];
  return [[...header, `Against ${reference.label}`, 'Evidence'], ...rows];
}

export function runCells(definition: Definition, solved: readonly SolvedRun[]): Cells {
  const variants = variantsOf(definition);
  const rows = solved.map((run) => [
    definition.instances[run.instance].name,
    variants[run.variant].label,
    String(run.seed),
    run.feasible ? 'yes' : 'no',
    plain(run.vehicles),
    ...[run.distance, run.duration, run.waiting].map(fixed),
    plain(run.steps),
    fixed(run.seconds),
  ]);
  return [
    ['Instance', 'Setting', 'Seed', 'Feasible', 'Vehicles', 'Distance', 'Duration', 'Waiting', 'Steps', 'Seconds'],
    ...rows,
  ];
}

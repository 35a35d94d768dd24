import type { Table } from '../formats/text/table';
import { type Benchmark, LI_LIM_RECORDS, originOf } from '../instances/catalogue';
import { PAPER_CLASS_MEANS } from '../instances/catalogue/paper';
import { INSTANCE_CLASSES } from '../instances/classes';
import { describeGap } from '../model/gap';
import { type Score, sumScores, VEHICLES_FIRST } from '../model/objective';
import { counted, fixed, plain } from '../model/wording';
import { experimentCaption } from './captions';
import { type Coverage, warningsOf } from './coverage';
import { compareRuns, type SolvedRun } from './results';
import { mean } from './statistics';

export interface PaperRow {
  readonly name: string;
  readonly ours: Score | null;
  readonly paper?: Score & { readonly misprint?: string };
  readonly best?: Pick<Score, 'vehicles' | 'distance'>;
  /** The run behind our figures, in a row of one instance. */
  readonly run?: SolvedRun;
  /** For each instance behind our figures, how many seeds it got, and whether the best of them is feasible. */
  readonly basis: readonly { readonly seeds: number; readonly feasible: boolean }[];
}

/** Table 2: the best of each instance's seeds, as the paper reports its best. `known` is by instance. */
export function instanceRows(
  subjects: readonly { readonly name: string; readonly known?: Benchmark }[],
  solved: readonly SolvedRun[],
): PaperRow[] {
  return subjects.map(({ name, known }, instance) => {
    const own = solved.filter((each) => each.instance === instance);
    const [run] = own.sort((a, b) => Number(b.feasible) - Number(a.feasible) || compareRuns(a, b));
    const basis = run ? [{ seeds: own.length, feasible: run.feasible }] : [];
    // The published figures were reached under the paper's order.
    const { paper, best } = (run?.objective.kind !== 'distance' && known) || {};
    return { name, ours: run ?? null, paper, best, run, basis };
  });
}

/** Table 3, for the classes that are whole in `rows`. Our mean waits for the class's last instance. */
export function classRows(rows: readonly PaperRow[], benchmarks: readonly Benchmark[]): PaperRow[] {
  return INSTANCE_CLASSES.flatMap((name) => {
    const members = benchmarks.filter((benchmark) => benchmark.class === name && benchmark.paper);
    const own = members.flatMap((member) => rows.find((row) => row.paper === member.paper) ?? []);
    if (own.length < members.length) return [];
    const ours = own.flatMap((row) => row.ours ?? []);
    const meanOf = (figure: keyof Score) => mean(ours.map((result) => result[figure]));
    const means = () => ({
      vehicles: meanOf('vehicles'),
      distance: meanOf('distance'),
      duration: meanOf('duration'),
      waiting: meanOf('waiting'),
    });
    return {
      name,
      ours: ours.length === members.length ? means() : null,
      basis: ours.length === members.length ? own.flatMap((row) => row.basis) : [],
      paper: PAPER_CLASS_MEANS[name],
      best: {
        vehicles: mean(members.map(({ best }) => best.vehicles)),
        distance: mean(members.map(({ best }) => best.distance)),
      },
    };
  });
}

/** Sums over the instances that have all three results, so that the columns stay comparable. */
export function totalRow(rows: readonly PaperRow[]): PaperRow | null {
  const whole = rows.flatMap(({ ours, paper, best, basis }) =>
    ours && paper && best ? { ours, paper, best, basis } : [],
  );
  if (whole.length === 0) return null;
  return {
    name: `Total of ${whole.length}`,
    basis: whole.flatMap(({ basis }) => basis),
    ours: sumScores(whole.map(({ ours }) => ours)),
    paper: sumScores(whole.map(({ paper }) => paper)),
    best: sumScores(whole.map(({ best }) => ({ ...best, duration: 0, waiting: 0 }))),
  };
}

export const PAPER_FIGURES = [
  ['vehicles', 'NV', 'Vehicles'],
  ['distance', 'TC', 'Distance'],
  ['duration', 'SD', 'Schedule duration'],
  ['waiting', 'WT', 'Waiting'],
] as const;
const SOURCES = [
  ['ours', 'Ours', PAPER_FIGURES],
  ['paper', 'The paper', PAPER_FIGURES],
  ['best', 'Best known', PAPER_FIGURES.slice(0, 2)],
] as const;
const COLUMNS = SOURCES.flatMap(([source, group, figures]) =>
  figures.map(([key, symbol]) => ({ source, group, key, symbol })),
);
export const GAPS = 'Ours against';

export const PAPER_KEY = `NV vehicles, TC distance, SD schedule duration, WT waiting. Means and totals add distances across different fleets, as the paper's do, so read NV first. Best-known values are from ${originOf(LI_LIM_RECORDS)}.`;

/** "best of 3 seeds", "best of 1 to 3 seeds" or "1 seed". */
function seedsOf(basis: PaperRow['basis']): string {
  const counts = basis.map(({ seeds }) => seeds);
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  return most === 1 ? '1 seed' : `best of ${least < most ? `${plain(least)} to ` : ''}${counted(most, 'seed')}`;
}

/** `most` is the greatest number of seeds that a row's instances have. */
function remarkOn({ name, paper, basis }: PaperRow, most: number): string {
  const infeasible = basis.filter(({ feasible }) => !feasible).length;
  return [
    paper?.misprint && `Misprint, ${name}: ${paper.misprint}`,
    basis.some(({ seeds }) => seeds < most) && `Ours: ${seedsOf(basis)}.`,
    infeasible > 0 &&
      (basis.length > 1 ? `Ours includes ${counted(infeasible, 'infeasible result')}.` : 'Ours is infeasible.'),
  ]
    .filter(Boolean)
    .join(' ');
}

function cellsOf(row: PaperRow, areMeans: boolean): string[] {
  const figures = COLUMNS.map(({ source, key }) => {
    const value = (row[source] as Partial<Score> | null | undefined)?.[key];
    if (value === undefined) return '–';
    return key === 'vehicles' && !areMeans ? plain(value) : fixed(value);
  });
  // Printed means are rounded, so ours are too before their fleets are compared.
  const rounded = ({ vehicles, distance }: NonNullable<PaperRow['best']>) => ({
    vehicles: Number(vehicles.toFixed(2)),
    distance,
  });
  const gaps = [row.paper, row.best].map((other) =>
    row.ours && other ? describeGap(VEHICLES_FIRST, rounded(row.ours), rounded(other)) : '',
  );
  return [row.name, ...figures, ...gaps];
}

export interface PaperTable extends Table {
  readonly title: string;
  readonly groups: readonly string[];
}

/** Table 2 or, of means, Table 3, for the screen and for a copy. It tells of the seeds that were run, not those planned. */
export function paperTable(coverage: Coverage, rows: readonly PaperRow[], areMeans: boolean): PaperTable {
  const basis = rows.flatMap((row) => row.basis);
  const most = Math.max(0, ...basis.map(({ seeds }) => seeds));
  const seeds =
    coverage.definition.seeds > 1 && most > 0 ? `, ${most > 1 ? 'our' : 'ours from'} ${seedsOf(basis)}` : '';
  const title = areMeans ? 'Table 3: class means' : `Table 2: each instance${seeds}`;
  const header = [areMeans ? 'Class' : 'Instance', ...COLUMNS.map(({ symbol }) => symbol), 'paper', 'best known'];
  return {
    title,
    groups: ['', ...COLUMNS.map(({ group }) => group), GAPS, GAPS],
    cells: [header, ...rows.map((row) => cellsOf(row, areMeans))],
    remarks: rows.map((row) => remarkOn(row, most)),
    notes: [...warningsOf(coverage), `${title}${areMeans ? seeds : ''}. ${PAPER_KEY}`, experimentCaption(coverage)],
  };
}

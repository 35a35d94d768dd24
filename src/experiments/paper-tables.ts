import type { Benchmark } from '../instances/catalogue';
import { PAPER_CLASS_MEANS } from '../instances/catalogue/paper';
import { INSTANCE_CLASSES } from '../instances/classes';
import { compareObjectives, type Objective, sumObjectives } from '../model/objective';
import type { SolvedRun } from './results';
import { mean } from './statistics';

export interface PaperRow {
  readonly name: string;
  readonly ours: Objective | null;
  readonly paper?: Objective & { readonly misprint?: string };
  readonly best?: Pick<Objective, 'vehicles' | 'distance'>;
  /** The run behind our figures, in a row of one instance. */
  readonly run?: SolvedRun;
}

/** Table 2: the best of each instance's seeds, as the paper reports its best. `known` is by instance. */
export function instanceRows(
  subjects: readonly { readonly name: string; readonly known?: Benchmark }[],
  solved: readonly SolvedRun[],
): PaperRow[] {
  return subjects.map(({ name, known }, instance) => {
    const [run] = solved.filter((each) => each.instance === instance).sort(compareObjectives);
    return { name, ours: run ?? null, paper: known?.paper, best: known?.best, run };
  });
}

/** Table 3, for the classes that are whole in `rows`. Our mean waits for the class's last instance. */
export function classRows(rows: readonly PaperRow[], benchmarks: readonly Benchmark[]): PaperRow[] {
  return INSTANCE_CLASSES.flatMap((name) => {
    const members = benchmarks.filter((benchmark) => benchmark.class === name && benchmark.paper);
    const own = members.flatMap((member) => rows.find((row) => row.paper === member.paper) ?? []);
    if (own.length < members.length) return [];
    const ours = own.flatMap((row) => row.ours ?? []);
    const meanOf = (figure: keyof Objective) => mean(ours.map((result) => result[figure]));
    const means = () => ({
      vehicles: meanOf('vehicles'),
      distance: meanOf('distance'),
      duration: meanOf('duration'),
      waiting: meanOf('waiting'),
    });
    return {
      name,
      ours: ours.length === members.length ? means() : null,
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
  const whole = rows.flatMap(({ ours, paper, best }) => (ours && paper && best ? { ours, paper, best } : []));
  if (whole.length === 0) return null;
  return {
    name: `Total of ${whole.length}`,
    ours: sumObjectives(whole.map(({ ours }) => ours)),
    paper: sumObjectives(whole.map(({ paper }) => paper)),
    best: sumObjectives(whole.map(({ best }) => ({ ...best, duration: 0, waiting: 0 }))),
  };
}

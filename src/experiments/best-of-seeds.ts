import { compareObjectives } from '../model/objective';
import type { Outcome } from '../run/solve';
import { consecutiveSeeds } from './definition';
import type { Job, Pool } from './queue';

export interface Standing {
  /** The best so far, of ended runs and of those under way. A tie goes to the earlier seed. */
  readonly leader: Outcome | null;
  readonly ended: number;
  readonly failures: readonly string[];
}

interface Options {
  readonly count: number;
  readonly signal: AbortSignal;
  readonly onStanding: (standing: Standing) => void;
}

/** Runs one job on `count` consecutive seeds at once. Cancelling keeps the best so far. */
export async function bestOfSeeds(pool: Pool, { instance, script }: Job, options: Options): Promise<Standing> {
  const jobs = consecutiveSeeds(script.settings.seed, options.count).map((seed, place) => ({
    place,
    instance,
    script: { ...script, settings: { ...script.settings, seed } },
  }));
  const outcomes: (Outcome | undefined)[] = [];
  const failures: string[] = [];
  let ended = 0;
  const standing = (): Standing => {
    const known = outcomes.filter((outcome) => outcome !== undefined);
    const [leader = null] = known.sort((a, b) => compareObjectives(a.verdict, b.verdict));
    return { leader, ended, failures };
  };
  const note = ({ place }: { place: number }, outcome?: Outcome) => {
    outcomes[place] = outcome;
    options.onStanding(standing());
  };
  await pool(jobs, {
    lanes: options.count,
    signal: options.signal,
    onProgress: note,
    onOutcome(job, outcome) {
      ended++;
      note(job, outcome);
    },
    onFailure(job, cause) {
      ended++;
      failures.push(`The run with seed ${job.script.settings.seed} failed: ${cause}`);
      note(job);
    },
  });
  return standing();
}

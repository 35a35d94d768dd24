import { compareScores, objectiveOf } from '../model/objective';
import type { SolverConfig } from '../run/script';
import type { Outcome } from '../run/solve';
import { algorithmById } from '../solver/algorithms';
import { consecutiveSeeds } from './definition';
import type { Job, Lane, Pool } from './queue';

/** A better solution should reach the other workers before they spend long on looking for it. */
const TEAM_SLICE_MS = 50;

export interface Standing {
  /** The best so far, of ended runs and of those under way. A tie goes to the earlier seed. */
  readonly leader: Outcome | null;
  /** How many seeds have a solution, and how many of those were stopped short or are under way. */
  readonly rivals: number;
  readonly unfinished: number;
  readonly ended: number;
  readonly failures: readonly string[];
}

interface Options {
  readonly count: number;
  readonly signal: AbortSignal;
  readonly onStanding: (standing: Standing) => void;
}

/** Which worker is ahead depends on the machine, so runs without a time limit stay apart, and exactly repeatable. */
export const worksAsTeam = ({ algorithm, settings }: SolverConfig): boolean =>
  settings.timeLimit > 0 && (algorithmById(algorithm).cooperates?.(settings) ?? false);

/** "Seed 2 was the best of 3", counting only the seeds that came to a solution. */
export function describeLeader({ leader, rivals, unfinished }: Standing): string {
  const stopped = unfinished > 0 ? `, with ${unfinished} stopped early` : '';
  return `Seed ${leader?.frame.settings.seed} was the best of ${rivals}${stopped}`;
}

/** Runs one job on `count` consecutive seeds at once, as a team if it may. Cancelling keeps the best so far. */
export async function bestOfSeeds(pool: Pool, { instance, script }: Job, options: Options): Promise<Standing> {
  const objective = objectiveOf(instance);
  const isTeam = worksAsTeam(script);
  const jobs = consecutiveSeeds(script.settings.seed, options.count).map((seed, place) => ({
    place,
    instance,
    script: { ...script, settings: { ...script.settings, seed } },
    ...(isTeam && { sliceMs: TEAM_SLICE_MS }),
  }));
  const outcomes: (Outcome | undefined)[] = [];
  const failures: string[] = [];
  const offers: Lane['offer'][] = [];
  let shared: Outcome | null = null;
  let ended = 0;
  const standing = (): Standing => {
    const known = outcomes.filter((outcome) => outcome !== undefined);
    const [leader = null] = known.sort((a, b) => compareScores(objective, a.verdict, b.verdict));
    return { leader, rivals: known.length, unfinished: known.length - (ended - failures.length), ended, failures };
  };
  const note = ({ place }: { place: number }, outcome?: Outcome) => {
    outcomes[place] = outcome;
    if (isTeam && outcome && (!shared || compareScores(objective, outcome.verdict, shared.verdict) < 0)) {
      shared = outcome;
      for (const [other, offer] of offers.entries()) if (other !== place) offer(outcome.solution);
    }
    options.onStanding(standing());
  };
  await pool(jobs, {
    lanes: options.count,
    signal: options.signal,
    onStart: (_, offer) => offers.push(offer),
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

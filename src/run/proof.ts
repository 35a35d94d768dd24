import type { Highs } from 'highs';
import { type Bounds, isOptimal, rivalVehicles, type ScoredSolution } from '../model/bounds';
import { type Instance, requestsOf } from '../model/instance';
import { scoreIfFeasible } from '../model/scored-solution';
import { whyUnservable } from '../model/servability';
import { algorithmById } from '../solver/algorithms';
import { cheapBounds, tightenBounds } from '../solver/bound';
import type { Computation } from '../solver/bound/computation';
import { Findings } from '../solver/bound/findings';
import type { Network } from '../solver/bound/network';
import { Run } from './run';
import { newScript } from './script';
import { presetSettings } from './settings';

/** No bound can reach a solution that is not the best, so this share of the time goes to looking for a better one. */
const SEARCH_SHARE = 0.1;
const SEARCH_TURN_MS = 10;

/** For a small instance, enough to reach a good solution in under a second. */
export function quickSearch(instance: Instance, seed: number, from?: ScoredSolution): Run {
  const iterations = Math.max(100, 12 * requestsOf(instance).length ** 2);
  const settings = { ...presetSettings(algorithmById('lns')), iterations, seed };
  return new Run(instance, newScript('lns', settings, from?.solution));
}

export interface ProofSetup {
  readonly instance: Instance;
  readonly start: ScoredSolution;
  /** What is proved already. */
  readonly known: Bounds;
  /** Which solution the cost bound is for: `start`, or the best that the proof meets. */
  readonly judges: 'start' | 'best';
  /** Called only if a linear program is needed. */
  loadHighs(): Promise<Highs>;
}

/** Drives a proof a slice at a time. Its findings hold whenever it is stopped. */
export class Proof {
  readonly findings: Findings;
  /** The bounds that need no linear program are in. */
  hasCheapBounds = false;
  private network: Network | null = null;
  private readonly options = { vehicles: () => rivalVehicles(this.findings.objective, this.judged.vehicles) };
  private work: Computation<Network | null> | Computation;

  constructor(private readonly setup: ProofSetup) {
    this.findings = new Findings(setup.instance, setup.start, setup.known, scoreIfFeasible);
    this.work = cheapBounds(this.findings, this.options);
  }

  get judged(): ScoredSolution {
    return this.setup.judges === 'best' ? this.findings.best : this.setup.start;
  }

  /** Works for about this long. True once more time would add nothing. */
  async advance(milliseconds: number): Promise<boolean> {
    if (this.network) this.work = this.tighten(await this.setup.loadHighs(), this.network);
    this.network = null;
    const deadline = performance.now() + milliseconds;
    do {
      const { done, value } = this.work.next();
      if (done) {
        this.hasCheapBounds = true;
        this.network = value ?? null;
        return !value;
      }
    } while (performance.now() < deadline);
    return false;
  }

  private *tighten(highs: Highs, network: Network): Computation {
    const { findings } = this;
    const { instance } = findings;
    const canSearch = requestsOf(instance).every((request) => !whyUnservable(instance, request));
    let [search, seed, credit]: [Run | null, number, number] = [null, 1, 0];
    let clock = performance.now();
    for (const _ of tightenBounds(highs, network, findings, this.options)) {
      credit += SEARCH_SHARE * (performance.now() - clock);
      if (canSearch && credit > SEARCH_TURN_MS && !isOptimal(findings.bounds, findings.best)) {
        credit = 0;
        search ??= quickSearch(instance, ++seed, findings.best);
        const ended = search.advance({ to: 'end' }, SEARCH_TURN_MS);
        findings.meet(search.frame().best?.map(({ stops }) => stops) ?? []);
        if (ended) search = null;
      }
      yield;
      clock = performance.now();
    }
  }
}

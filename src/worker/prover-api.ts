import type { Highs } from 'highs';
import type { Bounds, ScoredSolution } from '../model/bounds';
import type { Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import { Proof } from '../run/proof';

export interface ProofSlice {
  readonly bounds: Bounds;
  readonly best: ScoredSolution;
  /** `cheap` once the bounds that need no linear program are in, and `all` once more time would add nothing. */
  readonly done: 'cheap' | 'all' | null;
}

export type ProverApi = ReturnType<typeof createProverApi>;

/** One proof, a slice at a time. */
export function createProverApi(loadHighs: () => Promise<Highs>) {
  let proof: Proof;
  return {
    open(instance: Instance, start: ScoredSolution, known: Bounds): void {
      proof = new Proof({ instance, start, known, judges: 'start', loadHighs });
    },
    meet(solution: Solution): void {
      proof.findings.meet(solution.map(({ stops }) => stops));
    },
    async advance(milliseconds: number): Promise<ProofSlice> {
      const ended = await proof.advance(milliseconds);
      const { bounds, best } = proof.findings;
      return { bounds, best, done: ended ? 'all' : proof.hasCheapBounds ? 'cheap' : null };
    },
  };
}

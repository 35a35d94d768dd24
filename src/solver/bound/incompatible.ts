import type { Computation } from './computation';
import { mayVisit, type Relaxation } from './relaxation';

const MOST_STARTS = 150;

/** False only if no route serves both requests, in any of the six orders of their stops. */
function mayShare(relaxation: Relaxation, a: number, b: number): boolean {
  const { partner, demand } = relaxation.problem;
  const [endA, endB] = [partner[a], partner[b]];
  if (mayVisit(relaxation, a, endA, b, endB) || mayVisit(relaxation, b, endB, a, endA)) return true;
  return (
    demand[a] + demand[b] <= relaxation.capacity &&
    (mayVisit(relaxation, a, b, endA, endB) ||
      mayVisit(relaxation, a, b, endB, endA) ||
      mayVisit(relaxation, b, a, endA, endB) ||
      mayVisit(relaxation, b, a, endB, endA))
  );
}

/** Many requests of which no two can share a vehicle: a clique, grown greedily from several starts. */
export function* findIncompatible(relaxation: Relaxation): Computation<number[]> {
  const { requests } = relaxation.problem;
  const count = requests.length;
  const clashes = requests.map(() => new Uint8Array(count));
  const degree = new Int32Array(count);
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) {
      if (mayShare(relaxation, requests[a], requests[b])) continue;
      clashes[a][b] = clashes[b][a] = 1;
      degree[a]++;
      degree[b]++;
    }
    if (a % 16 === 15) yield;
  }
  const byDegree = [...requests.keys()].sort((a, b) => degree[b] - degree[a]);
  let best: number[] = [];
  // Each start takes up to quadratic time, so the largest instances get few.
  for (const start of byDegree.slice(0, Math.min(MOST_STARTS, 2e7 / count ** 2))) {
    if (degree[start] < best.length) break;
    const clique = growClique(clashes, start, byDegree);
    if (clique.length > best.length) best = clique;
    yield;
  }
  return best.map((index) => requests[index]).sort((a, b) => a - b);
}

/** Keeps adding the candidate that clashes with most of the other candidates. */
function growClique(clashes: readonly Uint8Array[], start: number, all: readonly number[]): number[] {
  const clique = [start];
  let candidates = all.filter((other) => clashes[start][other]);
  const links = new Int32Array(all.length);
  for (const a of candidates) for (const b of candidates) links[a] += clashes[a][b];
  while (candidates.length > 0) {
    const next = candidates.reduce((a, b) => (links[b] > links[a] ? b : a));
    const dropped = candidates.filter((other) => !clashes[next][other]);
    clique.push(next);
    candidates = candidates.filter((other) => clashes[next][other]);
    for (const a of dropped) for (const b of candidates) links[b] -= clashes[a][b];
  }
  return clique;
}

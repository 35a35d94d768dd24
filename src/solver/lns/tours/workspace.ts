import type { Problem } from '../../problem';
import type { Random } from '../../random';
import type { Neighbours } from './neighbours';
import type { WorkingSolution } from './working-solution';

/** What a part needs in order to change routes. */
export interface Workspace {
  readonly problem: Problem;
  readonly working: WorkingSolution;
  readonly neighbours: Neighbours;
  readonly random: Random;
}

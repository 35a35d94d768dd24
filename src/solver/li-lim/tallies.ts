import type { Tally } from '../memory';
import type { Operator } from './operators/operator';

/** An operator is counted apart in walks and in descents. */
type Part = 'Walk' | 'Descent' | 'Step';
type Counts = { -readonly [Key in Exclude<keyof Tally, 'label'>]: number };

const NONE: Counts = { tries: 0, accepted: 0, gain: 0 };

/** How each operator has fared. Shown, never used. In a descent, one try is one whole scan. */
export class Tallies {
  private readonly rows = new Map<string, Record<Part, Counts>>();

  constructor(from?: Tallies) {
    for (const [name, { Walk, Descent, Step }] of from?.rows ?? [])
      this.rows.set(name, { Walk: { ...Walk }, Descent: { ...Descent }, Step: { ...Step } });
  }

  /** For the caller to count in. */
  of(name: string): Record<Part, Counts> {
    let row = this.rows.get(name);
    if (!row) {
      row = { Walk: { ...NONE }, Descent: { ...NONE }, Step: { ...NONE } };
      this.rows.set(name, row);
    }
    return row;
  }

  accepted(part: Part, name: string, distanceChange: number): void {
    const counts = this.of(name)[part];
    counts.accepted++;
    counts.gain -= distanceChange;
  }

  list(operators: readonly Operator[]): Tally[] {
    const row = (part: Part, name: string, label = `${part}: ${name}`) => ({
      label,
      ...this.of(name)[part],
    });
    return [
      ...operators.filter(({ scope }) => scope !== 'within').map(({ name }) => row('Walk', name)),
      row('Step', 'reduce', 'Empty a route'),
      row('Step', 'rebuild', 'Rebuild'),
      ...operators.map(({ name }) => row('Descent', name)),
    ];
  }
}

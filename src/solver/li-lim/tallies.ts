import type { Tally } from '../memory';
import type { Operator } from './operators/operator';

/** An operator is counted apart in walks and in descents. */
type Part = 'Walk' | 'Descent' | 'Step';
type Counts = Omit<Tally, 'label'>;

const NONE: Counts = { tries: 0, accepted: 0, gain: 0 };

/** How each operator has fared. Shown, never used. In a descent, one try is one whole scan. */
export class Tallies {
  private readonly rows: Record<Part, Record<string, { -readonly [Key in keyof Counts]: number }>>;

  constructor(from?: Tallies) {
    this.rows = { Walk: {}, Descent: {}, Step: {} };
    for (const [part, rows] of Object.entries(from?.rows ?? {}))
      for (const [name, counts] of Object.entries(rows)) this.rows[part as Part][name] = { ...counts };
  }

  tried(part: Part, name: string): void {
    const rows = this.rows[part];
    const row = rows[name];
    if (row) row.tries++;
    else rows[name] = { ...NONE, tries: 1 };
  }

  accepted(part: Part, name: string, distanceChange: number): void {
    this.rows[part][name].accepted++;
    this.rows[part][name].gain -= distanceChange;
  }

  list(operators: readonly Operator[]): Tally[] {
    const row = (part: Part, name: string, label = `${part}: ${name}`) => ({
      label,
      ...NONE,
      ...this.rows[part][name],
    });
    return [
      ...operators.filter(({ scope }) => scope !== 'within').map(({ name }) => row('Walk', name)),
      row('Step', 'reduce', 'Empty a route'),
      row('Step', 'rebuild', 'Rebuild'),
      ...operators.map(({ name }) => row('Descent', name)),
    ];
  }
}

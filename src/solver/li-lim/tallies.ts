import type { Tally } from '../memory';

const LABELS = {
  drawnShift: 'Walk: shift',
  drawnExchange: 'Walk: exchange',
  reduce: 'Empty a route',
  rebuild: 'Rebuild',
  shift: 'Descent: shift',
  exchange: 'Descent: exchange',
  rearrange: 'Descent: rearrange',
};

type Row = keyof typeof LABELS;
type Counts = { tries: number; accepted: number; gain: number };

/** How each operator has fared. Shown, never used. In a descent, one try is one whole scan. */
export class Tallies {
  private readonly rows: Record<Row, Counts>;

  constructor(from?: Tallies) {
    const rows = (Object.keys(LABELS) as Row[]).map((row) => [
      row,
      { tries: 0, accepted: 0, gain: 0, ...from?.rows[row] },
    ]);
    this.rows = Object.fromEntries(rows);
  }

  tried(row: Row): void {
    this.rows[row].tries++;
  }

  accepted(row: Row, distanceChange: number): void {
    this.rows[row].accepted++;
    this.rows[row].gain -= distanceChange;
  }

  list(): Tally[] {
    return Object.entries(LABELS).map(([row, label]) => ({ label, ...this.rows[row as Row] }));
  }
}

import { Check, Download } from 'lucide-react';
import { Fragment } from 'react';
import type { Benchmark } from '../../instances/catalogue';
import { fixed, plain } from '../../model/wording';

interface Props {
  readonly rows: readonly Benchmark[];
  readonly kept: ReadonlySet<string>;
  readonly onOpen: (name: string) => void;
}

export function BenchmarkTable({ rows, kept, onOpen }: Props) {
  return (
    <div className="library-scroll">
      <table className="table grid-table benchmarks" aria-label="Benchmarks">
        <thead>
          <tr>
            <td colSpan={2} />
            <th colSpan={4} scope="colgroup" className="group">
              Best known
            </th>
            <th colSpan={5} scope="colgroup" className="group">
              The paper’s Table 2
            </th>
          </tr>
          <tr>
            <th>Instance</th>
            <th>Tasks</th>
            <th>Vehicles</th>
            <th>Distance</th>
            <th>Found by</th>
            <th>Date</th>
            <th>Vehicles</th>
            <th>Distance</th>
            <th>Duration</th>
            <th>Waiting</th>
            <th>Seconds</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, tasks, best, paper }) => (
            <Fragment key={name}>
              <tr>
                <th scope="row">
                  <button
                    type="button"
                    className="row-button"
                    aria-label={name}
                    title={kept.has(name) ? 'Kept for offline use' : 'Fetch and open'}
                    onClick={() => onOpen(name)}
                  >
                    {kept.has(name) ? <Check /> : <Download />}
                    {name}
                  </button>
                </th>
                <td>{plain(tasks)}</td>
                <td>{best.vehicles}</td>
                <td>{fixed(best.distance)}</td>
                <td className="muted">{best.foundBy}</td>
                <td className="muted">{best.date}</td>
                <td>{paper?.vehicles}</td>
                <td>{paper && fixed(paper.distance)}</td>
                <td>{paper && fixed(paper.duration)}</td>
                <td>{paper && fixed(paper.waiting)}</td>
                <td>{paper && plain(paper.seconds)}</td>
              </tr>
              {paper?.misprint && (
                <tr className="misprint">
                  <td colSpan={11}>
                    Misprint in {name}: {paper.misprint}
                  </td>
                </tr>
              )}
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}

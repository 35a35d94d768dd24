import { useState } from 'react';
import { variantsOf } from '../../experiments/definition';
import { runTable } from '../../experiments/result-tables';
import { isSolved, solvedRun } from '../../experiments/results';
import { termsFor } from '../../experiments/terms';
import type { Experiment } from '../../features/experiment/experiments';
import { fixed, plain } from '../../model/wording';
import { CopyTable } from '../copy-table/CopyTable';
import { openSolved } from './run-words';

const PAGE = 100;

export function RunTable({ experiment: { definition, runs, results } }: { readonly experiment: Experiment }) {
  const [page, setPage] = useState(0);
  const variants = variantsOf(definition);
  const hasCost = termsFor(definition.instances).cost === 'cost';
  const columns = [
    'Run',
    'Vehicles',
    'Distance',
    ...(hasCost ? ['Cost'] : []),
    'Duration',
    'Waiting',
    'Steps',
    'Seconds',
  ];
  const firsts = Array.from({ length: Math.ceil(runs.length / PAGE) }, (_, index) => index * PAGE);
  return (
    <div className="overflow">
      {firsts.length > 1 && (
        <select aria-label="Runs listed" value={page} onChange={({ target }) => setPage(Number(target.value))}>
          {firsts.map((first) => (
            <option key={first} value={first}>
              Runs {first + 1} to {Math.min(runs.length, first + PAGE)}
            </option>
          ))}
        </select>
      )}
      <table className="table ruled" aria-label="Every run">
        <thead>
          <tr>
            {columns.map((name) => (
              <th key={name} scope="col">
                {name}{' '}
                {name === 'Run' && (
                  <CopyTable
                    name="Every run"
                    table={() => runTable({ definition, runs, results })}
                    subjects={definition.instances}
                  />
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {runs.slice(page, page + PAGE).map((run) => {
            const result = results[run.index];
            const { label } = variants[run.variant];
            const name = [definition.instances[run.instance].name, variants.length > 1 && label, `seed ${run.seed}`]
              .filter(Boolean)
              .join(', ');
            if (!isSolved(result))
              return (
                <tr key={run.index} className={result ? 'bad' : 'muted'}>
                  <th scope="row">{name}</th>
                  <td colSpan={columns.length - 1}>{result ? `Failed: ${result.error}` : 'Not run yet'}</td>
                </tr>
              );
            const solved = solvedRun(run, result);
            return (
              <tr key={run.index}>
                <th scope="row">
                  <button type="button" className="run-link" onClick={() => openSolved(definition, label, solved)}>
                    {name}
                  </button>
                  {!result.feasible && <span className="bad"> infeasible</span>}
                </th>
                <td>{result.vehicles}</td>
                <td>{fixed(result.distance)}</td>
                {hasCost && <td>{fixed(solved.cost)}</td>}
                <td>{fixed(result.duration)}</td>
                <td>{fixed(result.waiting)}</td>
                <td>{plain(result.steps)}</td>
                <td>{fixed(result.seconds)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

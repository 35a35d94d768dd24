import { plain } from '../../model/wording';
import { switchOf } from '../../solver/li-lim/operators/switches';
import type { MoveSurvey } from '../../solver/li-lim/survey';
import { COUNT_COLUMNS } from './wording';

/** Its rows line up with the lanes of dots beside it. */
export function CountsTable({ survey: { counts } }: { readonly survey: MoveSurvey }) {
  return (
    <table className="table move-counts" aria-label="Moves">
      <thead>
        <tr>
          <th>move</th>
          {COUNT_COLUMNS.map(({ key, label, help }) => (
            <th key={key} title={help}>
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {Object.keys(counts).map((operator) => (
          <tr key={operator}>
            <th scope="row">{switchOf(operator).label}</th>
            {COUNT_COLUMNS.map(({ key }) => (
              <td
                key={key}
                data-count={key}
                className={key === 'better' && counts[operator].better > 0 ? 'good' : undefined}
              >
                {plain(counts[operator][key])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

import { plain } from '../../model/wording';
import type { MoveSurvey } from '../../solver/li-lim/survey';
import { OPERATOR_ORDER } from './dot-layout';
import { COUNT_COLUMNS, OPERATOR_LABELS } from './wording';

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
        {OPERATOR_ORDER.map((operator) => (
          <tr key={operator}>
            <th scope="row">{OPERATOR_LABELS[operator]}</th>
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

import type { CSSProperties } from 'react';
import { describeEvidence, FINDINGS } from '../../experiments/comparison';
import { describeSummary, type RankedVariant } from '../../experiments/ranking';
import { describeSettings } from '../../run/settings';
import { algorithmById } from '../../solver/algorithms';
import type { SettingValue } from '../../solver/parameters';
import type { ChartProps } from './BoxPlots';
import { openSolved } from './run-words';
import './heat-map.css';

/** Two parameters as a grid. The shade follows the rank, as vehicles and distance share no scale. */
export function HeatMap({ definition, ranking }: ChartProps) {
  const [down, across] = definition.axes;
  const lastRank = Math.max(2, ...ranking.variants.map(({ rank }) => rank ?? 0));
  const heading = (key: string, value: SettingValue) =>
    describeSettings(algorithmById(definition.algorithm), { [key]: value }, [key]);
  const cell = (variant: RankedVariant) => {
    const { label, rank, runs, comparison } = variant;
    if (rank === null) return null;
    const { vehicles, distance, note } = describeSummary(variant, ranking.pooled);
    return (
      <button
        type="button"
        className={comparison ? undefined : 'reference'}
        style={{ '--heat': (lastRank - rank) / (lastRank - 1) } as CSSProperties}
        title={[label, ...(comparison ? describeEvidence(comparison) : []), 'Opens its best run.'].join('\n')}
        onClick={() => openSolved(definition, label, runs[0])}
      >
        <strong>{vehicles} vehicles</strong>
        <span>
          {distance} {note && `(${note})`}
        </span>
        <small>{comparison ? FINDINGS[comparison.finding] : 'Ranks first'}</small>
      </button>
    );
  };
  return (
    <div className="overflow grow">
      <table
        className="heat"
        style={{ '--columns': across.values.length, '--rows': down.values.length } as CSSProperties}
      >
        <caption className="small muted">
          The stronger the colour, the better the rank. A cell opens its best run.
        </caption>
        <thead>
          <tr>
            <td />
            {across.values.map((value) => (
              <th key={String(value)} scope="col">
                {heading(across.key, value)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {down.values.map((value, row) => (
            <tr key={String(value)}>
              <th scope="row">{heading(down.key, value)}</th>
              {across.values.map((other, column) => (
                <td key={String(other)}>{cell(ranking.variants[row * across.values.length + column])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

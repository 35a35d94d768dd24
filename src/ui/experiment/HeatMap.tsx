import type { CSSProperties } from 'react';
import { describeEvidence } from '../../experiments/comparison';
import type { RankedVariant } from '../../experiments/ranking';
import { describeSettings } from '../../run/settings';
import { algorithmById } from '../../solver/algorithms';
import type { SettingValue } from '../../solver/parameters';
import { type ChartData, shareOfSlowest } from './pictures/chart-data';
import { type Shade, shadeOf, shadeScales } from './pictures/effect-shades';
import { cellWords, heatKey } from './pictures/heat-chart';
import { openSolved } from './run-words';
import './heat-map.css';

const tint = ({ colour, strength }: Shade) => ({
  background: `color-mix(in srgb, var(--${colour}) ${100 * strength}%, var(--surface))`,
});

/** Two parameters as a grid, coloured by how far each cell trails the first. */
export function HeatMap(data: ChartData) {
  const { definition, ranking } = data;
  const [down, across] = definition.axes;
  const heading = (key: string, value: SettingValue) =>
    describeSettings(algorithmById(definition.algorithm), { [key]: value }, [key]);
  const cell = (variant: RankedVariant) => {
    const { label, rank, runs, comparison } = variant;
    if (rank === null) return null;
    const { first, second, infeasible, finding, seconds } = cellWords(data, variant);
    return (
      <button
        type="button"
        className={comparison ? undefined : 'reference'}
        style={tint(shadeOf(variant, ranking))}
        title={[label, ...(comparison ? describeEvidence(comparison, ranking.terms) : []), 'Opens its best run.'].join(
          '\n',
        )}
        onClick={() => openSolved(definition, label, runs[0])}
      >
        <strong>{first}</strong>
        <span>{second}</span>
        {infeasible && <small>{infeasible}</small>}
        <small>
          {finding} · {seconds}
        </small>
        <i className="time-bar" style={{ width: `${100 * shareOfSlowest(variant, ranking)}%` }} />
      </button>
    );
  };
  return (
    <>
      <div className="overflow grow">
        <table
          className="heat"
          aria-label="Heat map"
          style={{ '--columns': across.values.length, '--rows': down.values.length } as CSSProperties}
        >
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
      <div className="heat-scales small">
        {shadeScales(ranking).map(({ title, steps }) => (
          <p key={title}>
            {title}{' '}
            {steps.map((step) => (
              <span key={step.text} style={tint(step)}>
                {step.text}
              </span>
            ))}
          </p>
        ))}
        <p className="muted">{heatKey(data)}</p>
      </div>
    </>
  );
}

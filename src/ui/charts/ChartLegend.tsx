import type { SeriesName } from '../../run/trace';
import { useBestVerdict } from '../../session/verdict';
import { usePlayer } from '../../session/watch';
import type { ChartRow } from './chart-rows';

/** A row's title, and its lines with their values at the step on screen. */
export function ChartLegend({ row }: { readonly row: ChartRow }) {
  const frame = usePlayer((state) => state.frame);
  const best = useBestVerdict();
  const values: Partial<Record<SeriesName, number>> = {
    distance: frame?.tick ? frame.distance : undefined,
    bestDistance: best?.distance,
    bestVehicles: best?.vehicles,
    temperature: frame?.temperature,
    acceptance: frame?.acceptance,
  };
  return (
    <div className="chart-legend">
      <h2>{row.title}</h2>
      <dl>
        {row.lines.toReversed().map(({ series, label, colour, format }) => {
          const value = values[series] ?? NaN;
          return (
            label && (
              <div key={series}>
                <dt>
                  <i style={{ background: `var(--${colour})` }} />
                  {label}
                </dt>
                <dd>{Number.isNaN(value) ? '–' : format?.(value)}</dd>
              </div>
            )
          );
        })}
      </dl>
    </div>
  );
}

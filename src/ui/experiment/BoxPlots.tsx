import { type CSSProperties, type MouseEvent, memo } from 'react';
import { type Comparison, describeEvidence, describeFinding } from '../../experiments/comparison';
import type { Definition } from '../../experiments/definition';
import { describeSummary, type RankedVariant, type ScoredRun } from '../../experiments/ranking';
import { recordLabel, recordsReached } from '../../experiments/records';
import { fiveNumbers } from '../../experiments/statistics';
import { fixed } from '../../model/wording';
import { type ChartData, FEWEST_FOR_BOX, referenceTitle, shareOfSlowest } from './pictures/chart-data';
import { dotHeight, type FleetPanel, fleetPanels } from './pictures/fleet-panels';
import { describeRun, openSolved } from './run-words';
import './box-plots.css';

const TONES: Partial<Record<Comparison['finding'], string>> = { better: 'good', worse: 'bad' };
/** In a box with more runs than this, dots that would lie on top of one another are drawn once. */
const CROWD = 40;
const CROWDED_SPOTS = 25;

/** A table whose middle columns are box plots, one column for each size of fleet. */
export function BoxPlots({ definition, ranking, records }: ChartData) {
  const { variants, reference, pooled } = ranking;
  const panels = fleetPanels({ ranking, records });
  const hasRecords = records.some(Boolean);
  const isAblation = definition.kind === 'ablation';
  return (
    <div className="overflow grow">
      <table
        className="table boxes"
        aria-label="Results by setting"
        style={{ '--panels': panels.length, '--rows': variants.length } as CSSProperties}
      >
        <thead>
          <tr>
            <th scope="col">Setting</th>
            {panels.map(({ title, ends, record }) => (
              <th key={title} scope="col" className="plot">
                <strong>{title}</strong>
                {record && <small className="good">{record.text}</small>}
                <span className="plot-ends">
                  {ends.map((end) => (
                    <span key={end}>{end}</span>
                  ))}
                </span>
              </th>
            ))}
            <th scope="col">Vehicles</th>
            <th scope="col">Distance</th>
            {hasRecords && (
              <th scope="col" className="at-record">
                At the {recordLabel(records).toLowerCase()}
              </th>
            )}
            <th scope="col">Seconds</th>
            <th scope="col" className="finding">
              {variants.length > 1 && reference.summary
                ? `Against ${isAblation ? 'the whole method' : reference.label}`
                : 'Finding'}
            </th>
          </tr>
        </thead>
        <tbody>
          {[...variants.entries()].map(([index, variant]) => {
            const { label, summary, comparison } = variant;
            const { vehicles, distance, note } = describeSummary(variant, pooled);
            const { reached, of } = recordsReached(variant.runs, records);
            return (
              <tr key={index} className={variant === reference && summary ? 'reference' : undefined}>
                <th scope="row">
                  {label.split(', ').map((part) => (
                    <div key={part}>{part}</div>
                  ))}
                </th>
                {panels.map((panel) => (
                  <td key={panel.title} className="plot">
                    {panel.record && (
                      <i className="record-line" style={{ '--at': panel.record.at / 100 } as CSSProperties} />
                    )}
                    <Box definition={definition} variant={variant} panel={panel} />
                  </td>
                ))}
                <td>{vehicles}</td>
                <td>
                  {distance}
                  <small>{note}</small>
                </td>
                {hasRecords && <td>{of > 0 ? `${reached} of ${of}` : '–'}</td>}
                <td>
                  {summary ? fixed(summary.seconds) : '–'}
                  <i className="time-bar" style={{ width: `${100 * shareOfSlowest(variant, ranking)}%` }} />
                </td>
                <td className="finding">
                  {summary && !comparison && <strong>{referenceTitle(definition)}</strong>}
                  {summary && comparison && (
                    <>
                      <strong className={TONES[comparison.finding]}>{describeFinding(comparison)}</strong>
                      {describeEvidence(comparison).map((line) => (
                        <small key={line}>{line}</small>
                      ))}
                    </>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

function Box({
  definition,
  variant,
  panel,
}: {
  readonly definition: Definition;
  readonly variant: RankedVariant;
  readonly panel: FleetPanel;
}) {
  const runs = variant.runs.filter(panel.holds);
  if (runs.length === 0) return null;
  const [least, lower, median, upper, most] = fiveNumbers(runs.map(panel.place));
  const span = (from: number, to: number) => ({ left: `${from}%`, width: `${to - from}%` });
  const open = ({ target }: MouseEvent) => {
    const run = runs.find(({ index }) => String(index) === (target as HTMLButtonElement).value);
    if (run) openSolved(definition, variant.label, run);
  };
  const dots = new Map<number | string, { run: ScoredRun; x: number; y: number }>();
  for (const run of runs) {
    const [x, y] = [panel.place(run), dotHeight(definition, run)];
    const spot = runs.length > CROWD ? `${Math.round((x * CROWDED_SPOTS) / 100)} ${y}` : run.index;
    if (!dots.has(spot)) dots.set(spot, { run, x, y });
  }
  return (
    <div className="box" onClickCapture={open}>
      {runs.length >= FEWEST_FOR_BOX && !panel.mixed && (
        <>
          <i className="box-whisker" style={span(least, most)} />
          <i className="box-body" style={span(lower, upper)} />
          <i className="box-median" style={{ left: `${median}%` }} />
        </>
      )}
      {[...dots.values()].map(({ run, x, y }) => (
        <Dot key={run.index} index={run.index} name={describeRun(definition, run)} x={x} y={y} />
      ))}
    </div>
  );
}

/** Its props are plain values, so that a new result redraws only the dots that move. The keyboard uses the list of runs. */
const Dot = memo(({ index, name, x, y }: { index: number; name: string; x: number; y: number }) => (
  <button
    type="button"
    className="dot"
    tabIndex={-1}
    value={index}
    title={name}
    aria-label={name}
    style={{ left: `${x}%`, top: `${y}%` }}
  />
));

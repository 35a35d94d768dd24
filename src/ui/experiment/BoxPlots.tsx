import { type CSSProperties, type MouseEvent, memo, useEffect, useRef, useState } from 'react';
import { type Comparison, describeEvidence } from '../../experiments/comparison';
import type { Definition } from '../../experiments/definition';
import { describeSummary, type RankedVariant, type ScoredRun } from '../../experiments/ranking';
import { recordLabel, recordsReached } from '../../experiments/records';
import { infeasibleNote } from '../../experiments/result-tables';
import { fiveNumbers } from '../../experiments/statistics';
import { costTitle } from '../../experiments/terms';
import { firstFew, fixed } from '../../model/wording';
import { readPalette } from '../common/palette';
import { badgeWidth, dotsOf } from './pictures/box-dots';
import { type ChartData, FEWEST_FOR_BOX, findingTitle, shareOfSlowest } from './pictures/chart-data';
import { type FleetPanel, fleetPanels } from './pictures/fleet-panels';
import { describeRun, openSolved } from './run-words';
import './box-plots.css';

const TONES: Partial<Record<Comparison['finding'], string>> = { better: 'good', worse: 'bad' };
const MOST_LISTED = 12;

/** The length of the panels' axes in rem, which decides how many dots have room. */
function useAxisLength(titles: string) {
  const table = useRef<HTMLTableElement>(null);
  const [rems, setRems] = useState(10);
  useEffect(() => {
    const axes = [...(table.current?.querySelectorAll('.plot-ends') ?? [])];
    const observer = new ResizeObserver(() => {
      // An axis ends half a rem short of its figures on either side.
      const shortest = Math.min(...axes.map(({ clientWidth }) => clientWidth));
      setRems(Math.max(1, Math.floor(shortest / readPalette().rem) - 1));
    });
    for (const axis of axes) observer.observe(axis);
    return () => observer.disconnect();
  }, [titles]);
  return { table, rems };
}

/** A table whose middle columns are box plots, one column for each size of fleet. */
export function BoxPlots({ definition, ranking, records }: ChartData) {
  const { variants, reference, terms } = ranking;
  const panels = fleetPanels({ ranking, records });
  const { table, rems } = useAxisLength(panels.map(({ title }) => title).join());
  const hasRecords = records.some(Boolean);
  const isAblation = definition.kind === 'ablation';
  return (
    <div className="overflow grow">
      <table
        ref={table}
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
            <th scope="col">{costTitle(terms)}</th>
            {hasRecords && (
              <th scope="col" className="at-record">
                At the {recordLabel(records).toLowerCase()}
              </th>
            )}
            <th scope="col">Seconds</th>
            <th scope="col" className="finding">
              {variants.length > 1 && reference.summary
                ? `Against ${isAblation ? reference.label.replace('Whole', 'the whole').replace(/, except.*/, ' as set') : reference.label}`
                : 'Finding'}
            </th>
          </tr>
        </thead>
        <tbody>
          {[...variants.entries()].map(([index, variant]) => {
            const { label, summary, comparison } = variant;
            const { vehicles, cost, note } = describeSummary(variant, ranking);
            const { reached, of } = recordsReached(variant.runs, records);
            return (
              <tr key={index} className={variant === reference && summary ? 'reference' : undefined}>
                <th scope="row">
                  {label.split(', ').map((part) => (
                    <div key={part}>{part}</div>
                  ))}
                  <small className="bad">{infeasibleNote(variant)}</small>
                </th>
                {panels.map((panel) => (
                  <td key={panel.title} className="plot">
                    {panel.record && (
                      <i className="record-line" style={{ '--at': panel.record.at / 100 } as CSSProperties} />
                    )}
                    <Box definition={definition} variant={variant} panel={panel} rems={rems} />
                  </td>
                ))}
                <td>{vehicles}</td>
                <td>
                  {cost}
                  <small>{note}</small>
                </td>
                {hasRecords && <td>{of > 0 ? `${reached} of ${of}` : '–'}</td>}
                <td>
                  {summary ? fixed(summary.seconds) : '–'}
                  <i className="time-bar" style={{ width: `${100 * shareOfSlowest(variant, ranking)}%` }} />
                </td>
                <td className="finding">
                  {summary && !comparison && <strong>{findingTitle(definition, ranking, variant)}</strong>}
                  {summary && comparison && (
                    <>
                      <strong className={TONES[comparison.finding]}>
                        {findingTitle(definition, ranking, variant)}
                      </strong>
                      {describeEvidence(comparison, terms).map((line) => (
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
  rems,
}: {
  readonly definition: Definition;
  readonly variant: RankedVariant;
  readonly panel: FleetPanel;
  readonly rems: number;
}) {
  const runs = variant.runs.filter(panel.holds);
  if (runs.length === 0) return null;
  const [least, lower, median, upper, most] = fiveNumbers(runs.map(panel.place));
  const span = (from: number, to: number) => ({ left: `${from}%`, width: `${to - from}%` });
  const open = ({ target }: MouseEvent) => {
    const run = runs.find(({ index }) => String(index) === (target as HTMLButtonElement).value);
    if (run) openSolved(definition, variant.label, run);
  };
  const nameOf = (held: readonly ScoredRun[]) => {
    const names = held.map((run) => describeRun(definition, run));
    return held.length > 1 ? `${held.length} runs. Opens the first.\n${firstFew(names, MOST_LISTED, '\n')}` : names[0];
  };
  return (
    <div className="box" onClickCapture={open}>
      {runs.length >= FEWEST_FOR_BOX && !panel.mixed && (
        <>
          <i className="box-whisker" style={span(least, most)} />
          <i className="box-body" style={span(lower, upper)} />
          <i className="box-median" style={{ left: `${median}%` }} />
        </>
      )}
      {dotsOf(runs, panel, rems).map(({ runs: held, x, y }) => (
        <Dot
          key={held[0].index}
          index={held[0].index}
          name={nameOf(held)}
          count={held.length}
          isFeasible={held.every(({ feasible }) => feasible)}
          x={x}
          y={y}
        />
      ))}
    </div>
  );
}

interface DotProps {
  readonly index: number;
  readonly name: string;
  readonly count: number;
  readonly isFeasible: boolean;
  readonly x: number;
  readonly y: number;
}

/** Its props are plain values, so that a new result redraws only the dots that move. The keyboard uses the list of runs. */
const Dot = memo(({ index, name, count, isFeasible, x, y }: DotProps) => (
  <button
    type="button"
    className={`${count > 1 ? 'pile' : 'dot'}${isFeasible ? '' : ' infeasible'}`}
    tabIndex={-1}
    value={index}
    title={name}
    aria-label={name}
    style={{ left: `${x}%`, top: `${y}%`, width: count > 1 ? `${badgeWidth(count)}rem` : undefined }}
  >
    {count > 1 && count}
  </button>
));

import { useEffect, useRef, useState } from 'react';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { runCaption } from '../../experiments/captions';
import type { Pin } from '../../experiments/run-snapshot';
import { counted } from '../../model/wording';
import { useDisplay } from '../../session/display';
import type { ViewExport } from '../../session/view-exports';
import { type Palette, readPalette } from '../common/palette';
import { Segmented } from '../common/Segmented';
import { DownloadMenu } from './DownloadMenu';
import { curvesChart, type Plotted } from './pictures/curves-chart';
import { figureExports } from './pictures/figure';
import './comparing.css';

const ACROSS = [
  { value: 'step', label: 'By step' },
  { value: 'seconds', label: 'By time' },
] as const;
const FIGURES = [
  { value: 'bestDistance', label: 'Best distance' },
  { value: 'distance', label: 'Current distance' },
  { value: 'temperature', label: 'Temperature' },
] as const;

const tick = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 6 });

interface Props {
  readonly title: string;
  readonly lines: readonly Pin[];
  /** Of the view's other pictures. */
  readonly exports?: readonly ViewExport[];
}

/** Several runs' curves on shared axes, each in its run's colour. */
export function Overlay({ title, lines, exports = [] }: Props) {
  const [across, setAcross] = useState<Plotted['across']>('step');
  const [figure, setFigure] = useState<(typeof FIGURES)[number]['value']>('bestDistance');
  const name = FIGURES.find(({ value }) => value === figure)?.label ?? '';
  const curves = figureExports('Curves', 'curves', () => ({
    ...curvesChart({ lines, across, figure, name }),
    title,
    subtitle: `${counted(lines.length, 'run')}, by ${across === 'step' ? 'step' : 'computing time'}`,
    caption: lines.map(runCaption),
    subjects: lines.map(({ subject }) => subject),
  }));
  return (
    <div className="overlay">
      <div className="bar small">
        <Segmented label="Curve" options={FIGURES} value={figure} onChange={setFigure} />
        <span className="wide" />
        <Segmented label="Horizontal axis" options={ACROSS} value={across} onChange={setAcross} />
        {lines.length > 0 && <DownloadMenu items={[...curves, ...exports]} />}
      </div>
      <Plot lines={lines} across={across} figure={figure} name={name} />
      <Plot lines={lines} across={across} figure="bestVehicles" name="Vehicles" />
    </div>
  );
}

function Plot({ lines, across, figure, name }: Plotted) {
  const host = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<{ width: number; height: number }>();
  const [plot, setPlot] = useState<uPlot>();
  const theme = useDisplay((state) => state.theme);
  const slots = lines.map(({ slot }) => slot).join();
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width, height: contentRect.height }),
    );
    if (host.current) observer.observe(host.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (!size || !host.current) return;
    const options = optionsFor({ across, figure, name }, slots.split(',').filter(Boolean).map(Number), readPalette());
    const made = new uPlot({ ...size, ...options }, undefined, host.current);
    setPlot(made);
    return () => made.destroy();
  }, [size, slots, across, figure, name, theme]);
  useEffect(() => {
    if (lines.length === 0 || plot?.series.length !== lines.length + 1) return;
    plot.setData(uPlot.join(lines.map(({ curve }) => [curve[across], curve[figure]] as uPlot.AlignedData)));
  }, [plot, lines, across, figure]);
  return (
    <div
      ref={host}
      className="overlay-plot"
      role="img"
      aria-label={`${name} of each run, by ${across}. The table gives the results.`}
    />
  );
}

function optionsFor(
  { across, figure, name }: Omit<Plotted, 'lines'>,
  slots: readonly number[],
  palette: Palette,
): Omit<uPlot.Options, 'width' | 'height'> {
  const { rem } = palette;
  const isFleet = figure === 'bestVehicles';
  const font = palette.font(0.79);
  const axis = {
    font,
    labelFont: font,
    stroke: palette.muted,
    ticks: { show: false },
    gap: 0.3 * rem,
    grid: { stroke: palette.line, width: 1 },
  };
  const unit = across === 'seconds' ? ' s' : '';
  return {
    padding: [0.5 * rem, 1.6 * rem, isFleet ? 0 : 0.5 * rem, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: (_, __, last) => [0, last || 1] },
      y: isFleet ? { range: (_, low, high) => (low === null ? [0, 1] : [low - 0.5, high + 0.5]) } : {},
    },
    axes: [
      {
        ...axis,
        size: isFleet ? 1.5 * rem : 0,
        space: 6 * rem,
        values: (_, ticks) => ticks.map((value) => (isFleet ? tick.format(value) + unit : '')),
      },
      {
        ...axis,
        label: name,
        labelSize: 1.2 * rem,
        size: 3.6 * rem,
        space: (isFleet ? 1 : 2) * rem,
        values: (_, ticks) => ticks.map(tick.format),
        ...(isFleet && { incrs: [1, 2, 5, 10, 20, 50, 100, 500] }),
      },
    ],
    series: [
      {},
      // Earlier lines are wider, so that one which lies on another does not hide it.
      ...slots.map((slot, index) => ({
        stroke: palette.route(slot),
        width:
          figure === 'distance'
            ? 1
            : (rem / 14) * (1.5 + (1.5 * (slots.length - 1 - index)) / Math.max(1, slots.length - 1)),
        spanGaps: true,
        points: { show: false },
        paths: figure.startsWith('best') ? uPlot.paths.stepped?.({ align: 1 }) : undefined,
      })),
    ],
  };
}

import { useRef, useState } from 'react';
import { runCaption } from '../../experiments/captions';
import type { Pin } from '../../experiments/run-snapshot';
import { counted } from '../../model/wording';
import type { ViewExport } from '../../session/view-exports';
import { Segmented } from '../common/Segmented';
import { usePainting } from '../drawing/use-painting';
import { DownloadMenu } from './DownloadMenu';
import { curvesChart, type Plotted, paintPlot } from './pictures/curves-chart';
import { figureExports } from './pictures/figure';
import './comparing.css';

const ACROSS = [
  { value: 'step', label: 'By step' },
  { value: 'seconds', label: 'By time' },
] as const;
const FIGURES = [
  { value: 'bestCost', label: 'Best cost' },
  { value: 'bestDistance', label: 'Best distance' },
  { value: 'distance', label: 'Current distance' },
  { value: 'temperature', label: 'Temperature' },
] as const;

interface Props {
  readonly title: string;
  readonly lines: readonly Pin[];
  /** Of the view's other pictures. */
  readonly exports?: readonly ViewExport[];
}

/** Several runs' curves on shared axes, each in its run's colour. */
export function Overlay({ title, lines, exports = [] }: Props) {
  const [across, setAcross] = useState<Plotted['across']>('step');
  const [chosen, setFigure] = useState<(typeof FIGURES)[number]['value']>('bestCost');
  const figures = FIGURES.slice(lines.some(({ subject }) => subject.instance.vehicleCost) ? 0 : 1);
  const { value: figure, label: name } = figures.find(({ value }) => value === chosen) ?? figures[0];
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
        <Segmented label="Curve" options={figures} value={figure} onChange={setFigure} />
        <span className="wide" />
        <Segmented label="Horizontal axis" options={ACROSS} value={across} onChange={setAcross} />
        {lines.length > 0 && <DownloadMenu items={[...curves, ...exports]} />}
      </div>
      <Plot lines={lines} across={across} figure={figure} name={name} />
      <Plot lines={lines} across={across} figure="bestVehicles" name="Vehicles" />
    </div>
  );
}

function Plot(plotted: Plotted) {
  const canvas = useRef<HTMLCanvasElement>(null);
  // The switch above the first plot is its title.
  usePainting(canvas, (sheet) => paintPlot(sheet, plotted, plotted.figure === 'bestVehicles'));
  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label={`${plotted.name} of each run, by ${plotted.across}. The table gives the results.`}
    />
  );
}

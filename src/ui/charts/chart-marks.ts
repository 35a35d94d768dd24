import { counted } from '../../model/wording';
import type { Frame } from '../../run/frame';
import { changedKeys, describeSettings } from '../../run/settings';
import { algorithmById } from '../../solver/algorithms';
import { Mark } from '../../solver/events';

export interface ChartMark {
  readonly kind: 'restart' | 'best' | 'saving' | 'change';
  readonly step: number;
  readonly label?: string;
  /** The best distance there. */
  readonly value?: number;
}

/** What the charts point out, in order of kind and then of step. */
export function marksOf({ curves, script }: Frame): ChartMark[] {
  const { width, steps, marks, series } = curves;
  const flagged = (flag: number) =>
    [...marks.keys()]
      .filter((bucket) => marks[bucket] & flag)
      .map((bucket) => ({ bucket, step: Math.min(steps, (bucket + 1) * width) }));
  const bestAt = (bucket: number) => series.bestDistance[2 * bucket + 1];
  const saved = (bucket: number) => {
    const before = series.bestVehicles[2 * bucket - 1] || series.bestVehicles[2 * bucket];
    const count = Math.max(1, before - series.bestVehicles[2 * bucket + 1]);
    const rise = bestAt(bucket) - (series.bestDistance[2 * bucket - 1] || series.bestDistance[2 * bucket]);
    return `−${counted(count, 'vehicle')}${rise > 0 ? ' (distance rises)' : ''}`;
  };
  const algorithm = algorithmById(script.algorithm);
  return [
    ...flagged(Mark.restart).map(({ step }) => ({ kind: 'restart' as const, step })),
    ...flagged(Mark.newBest).map(({ step, bucket }) => ({ kind: 'best' as const, step, value: bestAt(bucket) })),
    ...script.changes
      .map(({ step, settings }, index) => {
        const keys = changedKeys(script.changes[index - 1]?.settings ?? script.settings, settings);
        const label = keys.length > 2 ? `${keys.length} parameters` : describeSettings(algorithm, settings, keys);
        return { kind: 'change' as const, step, label };
      })
      .filter(({ label }) => label !== ''),
    ...flagged(Mark.vehicleSaved).map(({ step, bucket }) => ({ kind: 'saving' as const, step, label: saved(bucket) })),
  ];
}

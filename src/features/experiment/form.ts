import * as v from 'valibot';
import { create } from 'zustand';
import {
  type Axis,
  checkedAxes,
  type Kind,
  parseAxis,
  suggestedValues,
  sweepableKeys,
} from '../../experiments/definition';
import type { InstanceClass } from '../../instances/classes';
import type { SolverConfig } from '../../run/script';
import { fittedSettings } from '../../run/settings';
import { recall, remember } from '../../services/storage/tab-memory';
import { useSession } from '../../session/store';
import { algorithmById } from '../../solver/algorithms';
import { describeValue } from '../../solver/parameters';
import { coreCount } from '../../worker/pool';
import { type Choice, ON_SCREEN } from './instance-choices';

export type Tab = Kind | 'race' | 'pins';

export interface TypedAxis {
  readonly key: string;
  readonly text: string;
}

/** What the forms of the Experiment view hold. */
export interface ExperimentForm {
  readonly tab: Tab;
  /** Null while it follows the user's settings in Watch. */
  readonly method: SolverConfig | null;
  /** By algorithm. */
  readonly axes: Readonly<Record<string, readonly TypedAxis[]>>;
  readonly seeds: Readonly<Record<Kind, number>>;
  readonly choices: readonly Choice[];
  readonly paperClass: InstanceClass | 'all';
  readonly workers: number;
  /** An experiment that has no heat map shows box plots in its place. */
  readonly chart: 'heat' | 'boxes' | 'cost';
  readonly opensIn: 'watch' | 'inspect';
}

function recalledAxes(): ExperimentForm['axes'] {
  try {
    const schema = v.record(v.string(), v.array(v.object({ key: v.string(), text: v.string() })));
    const axes = v.parse(schema, JSON.parse(recall('axes') ?? '{}'));
    const isKnown = Object.entries(axes).every(([id, typed]) =>
      typed.every(({ key }) => sweepableKeys(algorithmById(id)).includes(key)),
    );
    return isKnown ? axes : {};
  } catch {
    return {};
  }
}

export const useExperimentForm = create<ExperimentForm>(() => ({
  tab: 'sweep',
  method: null,
  axes: recalledAxes(),
  // With fewer than six seeds, no result could stand out among an ablation's eight comparisons.
  seeds: { sweep: 5, ablation: 6, paper: 1 },
  choices: [ON_SCREEN],
  paperClass: 'LC1',
  // A large machine keeps a core for the page; a small one cannot spare it.
  workers: coreCount() > 4 ? coreCount() - 1 : coreCount(),
  chart: 'heat',
  opensIn: 'watch',
}));

/** They are kept for this tab, through a reload. */
export function setAxes(algorithm: string, typed: readonly TypedAxis[]): void {
  const axes = { ...useExperimentForm.getState().axes, [algorithm]: typed };
  useExperimentForm.setState({ axes });
  remember('axes', JSON.stringify(axes));
}

export const axisText = (values: Axis['values']): string => values.map(describeValue).join(', ');

export function suggestedAxis({ algorithm, settings }: SolverConfig, key: string): TypedAxis {
  const fitted = fittedSettings(algorithmById(algorithm), settings, useSession.getState().open.instance);
  return { key, text: axisText(suggestedValues(algorithmById(algorithm), key, fitted)) };
}

export function typedAxes(axes: ExperimentForm['axes'], method: SolverConfig): readonly TypedAxis[] {
  return axes[method.algorithm] ?? [suggestedAxis(method, sweepableKeys(algorithmById(method.algorithm))[0])];
}

export function readAxes(typed: readonly TypedAxis[], { algorithm }: SolverConfig): readonly Axis[] {
  return checkedAxes(typed.map(({ key, text }) => parseAxis(algorithmById(algorithm), key, text)));
}

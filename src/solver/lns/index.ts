import type { Ablation, Algorithm, PseudocodeLine } from '../algorithm';
import { baseline, type LnsSettings, parameters, presets } from './settings';

const pseudocode: readonly PseudocodeLine[] = [
  { id: 'construct', depth: 0, text: 'Build routes by insertion' },
  { id: 'round', depth: 0, text: 'Until the budget is spent' },
  { id: 'drop', depth: 1, text: 'Fleet phase: drop a route', underDistance: 'If vehicles count: drop a route' },
  { id: 'heat', depth: 1, text: 'or distance phase: anneal' },
  { id: 'pass', depth: 2, text: 'Restart each region, then polish' },
  { id: 'iterate', depth: 1, text: 'Until the phase ends' },
  { id: 'ruin', depth: 2, text: 'Ruin: lift out nearby requests' },
  { id: 'recreate', depth: 2, text: 'Recreate: insert greedily', underDistance: 'Recreate: insert, or open a route' },
  { id: 'accept', depth: 2, text: 'Accept by Metropolis, or undo' },
  { id: 'eject', depth: 2, text: 'For room: eject, or run late' },
  { id: 'recombine', depth: 2, text: 'At times: merge in other routes' },
];

const ablations: readonly Ablation<LnsSettings>[] = [
  { label: 'annealing', settings: { startHeat: 0 } },
  { label: 'the fleet phase', settings: { fleetShare: 0 } },
  { label: 'strings', settings: { stringLength: 1 } },
  { label: 'blinks', settings: { blink: 0 } },
  { label: 'thaws', settings: { thaw: false } },
  { label: 'ruin growth', settings: { growth: 1 } },
  { label: 'shortcuts', settings: { shortcuts: false } },
  { label: 'recombining routes', settings: { recombine: false } },
  { label: 'regions', settings: { regions: false } },
  { label: 'fine-tuning', settings: { fineTune: false } },
  { label: 'tail swaps', settings: { tailSwaps: false } },
  { label: 'slow cooling', settings: { slowCooling: false } },
  { label: 'lateness', settings: { lateness: false } },
  { label: 'the compiled scan', settings: { compiled: false } },
];

export const lns: Algorithm<LnsSettings> = {
  id: 'lns',
  label: 'Ruin and recreate',
  parameters,
  presets,
  baseline,
  defaultPreset: 'standard',
  ablations,
  pseudocode,
  cooperates: ({ teamwork }) => teamwork,
};

import type { Algorithm } from '../algorithm';
import { ablations } from './ablations';
import { pseudocode } from './pseudocode';
import { baseline, type LnsSettings, parameters, presets } from './settings';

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

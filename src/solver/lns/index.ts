import type { Algorithm } from '../algorithm';
import { ablations } from './ablations';
import type { LnsEvent } from './events';
import { explain } from './explain';
import { pseudocode } from './pseudocode';
import { baseline, type LnsSettings, parameters, presets } from './settings';

export const lns: Algorithm<LnsSettings, LnsEvent> = {
  id: 'lns',
  label: 'Ruin and recreate',
  parameters,
  presets,
  baseline,
  defaultPreset: 'standard',
  ablations,
  pseudocode,
  cooperates: ({ teamwork }) => teamwork,
  explain,
};

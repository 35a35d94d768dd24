import type { Algorithm } from '../algorithm';
import { ablations } from './ablations';
import { startTemperature } from './fitting';
import { parameters } from './parameters';
import { pseudocode } from './pseudocode';
import { walkCost } from './sa-cost';
import { baseline, type LiLimSettings, presets } from './settings';

export const liLim: Algorithm<LiLimSettings> = {
  id: 'li-lim',
  label: 'Li & Lim (2001)',
  parameters,
  presets,
  baseline,
  defaultPreset: 'tuned',
  ablations,
  usesPairMoves: true,
  pseudocode,
  costOf: walkCost,
  fitted: (settings, typicalDistance) => ({ t0: startTemperature(settings, typicalDistance) }),
};

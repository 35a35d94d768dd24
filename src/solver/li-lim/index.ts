import type { Algorithm } from '../algorithm';
import { ablations } from './ablations';
import { startTemperature } from './fitting';
import { pseudocode } from './pseudocode';
import { saCost } from './sa-cost';
import { baseline, type LiLimSettings, parameters, presets } from './settings';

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
  costOf: (objective, score, { phi }) => saCost(objective, score, phi),
  fitted: (settings, typicalDistance) => ({ t0: startTemperature(settings, typicalDistance) }),
};

import type { Ablation, Algorithm, PseudocodeLine } from '../algorithm';
import { ruleOf } from './acceptance-rules';
import { COOLING } from './cooling';
import { startTemperature } from './fitting';
import { OPERATOR_NAMES, switchOf } from './operators/switches';
import { parameters } from './parameters';
import { walkCost } from './sa-cost';
import { baseline, type LiLimSettings, presets } from './settings';

function walkLine(settings: LiLimSettings): string {
  const { walk, hasMargin } = ruleOf(settings);
  return hasMargin ? walk : `${walk}; ${COOLING[settings.cooling].formula}`;
}

/** Numbers are the steps of the paper's TABU_EMBEDDED_SA. */
const pseudocode: readonly PseudocodeLine[] = [
  { id: 'construct', number: '§2.2', depth: 0, text: 'Build routes by insertion' },
  { id: 'restart', number: '§3.2', depth: 0, text: 'Restart from the best, until K fail' },
  { id: '1', number: '1', depth: 1, text: 'Descend: shift, exchange' },
  { id: '2', number: '2', depth: 1, text: 'Descend: rearrange' },
  { id: '5', number: '5', depth: 1, text: 'Iterate, until MSNI fail' },
  { id: '5.1', number: '5.1', depth: 2, text: walkLine(baseline), textFor: walkLine },
  { id: '5.2', number: '5.2', depth: 2, text: 'Try to empty a route' },
  { id: '5.3', number: '5.3', depth: 2, text: 'Rebuild two routes' },
  { id: '5.4', number: '5.4', depth: 2, text: 'Descend: shift, exchange' },
  { id: '5.5', number: '5.5', depth: 2, text: 'Descend: rearrange' },
  { id: '5.6', number: '5.6', depth: 2, text: 'New local best, or a failure' },
  { id: 'compare', number: '§3.2', depth: 1, text: 'New best, or a failure' },
];

const ablations: readonly Ablation<LiLimSettings>[] = [
  { label: 'the tabu set', settings: { tabu: false } },
  { label: 'annealing', settings: { t0: 0 } },
  // The least that K can be: the search ends at the first annealing that fails.
  { label: 'restarts', settings: { k: 1 } },
  ...OPERATOR_NAMES.map((name) => ({ label: switchOf(name).label, settings: { [name]: false } })),
  { label: 'emptying a route', settings: { reduce: false } },
  { label: 'rebuilding routes', settings: { rebuild: false } },
];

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

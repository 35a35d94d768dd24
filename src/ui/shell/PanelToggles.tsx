import { PanelBottom, PanelLeft, PanelRight } from 'lucide-react';
import { togglePanel, useDisplay } from '../../state/display';

const PANELS = [
  ['parameters', PanelLeft],
  ['charts', PanelBottom],
  ['explanation', PanelRight],
] as const;

export function PanelToggles() {
  const hidden = useDisplay((state) => state.hidden);
  return PANELS.map(([panel, Icon], index) => (
    <button
      key={panel}
      type="button"
      className="button quiet"
      aria-label={`Show ${panel}`}
      title={`Show ${panel} (${index + 1})`}
      aria-pressed={!hidden.includes(panel)}
      onClick={() => togglePanel(panel)}
    >
      <Icon />
    </button>
  ));
}

import { PanelBottom, PanelLeft, PanelRight } from 'lucide-react';
import { togglePanel, useDisplay } from '../../session/display';
import { IconButton } from '../common/IconButton';

const PANELS = [
  ['parameters', PanelLeft],
  ['charts', PanelBottom],
  ['explanation', PanelRight],
] as const;

export function PanelToggles() {
  const hidden = useDisplay((state) => state.hidden);
  return PANELS.map(([panel, Icon], index) => (
    <IconButton
      key={panel}
      label={`Show ${panel}`}
      hint={String(index + 1)}
      Icon={Icon}
      aria-pressed={!hidden.includes(panel)}
      onClick={() => togglePanel(panel)}
    />
  ));
}

import { setPresenting, toggleTheme, useDisplay } from '../../state/display';
import { clearFocus } from '../../state/focus';
import { useNavigation } from '../../state/navigation';
import { Boundary } from '../common/Boundary';
import { type Keys, useKeys } from '../common/use-keys';
import { DropZone } from './DropZone';
import { Header } from './Header';
import { HelpSheet } from './HelpSheet';
import { Notices } from './Notices';
import { views } from './views';
import './shell.css';

const togglePresenting = () => setPresenting(!useDisplay.getState().presenting);

const KEYS: Keys = {
  '?': () => useDisplay.setState({ helpOpen: true }),
  f: togglePresenting,
  t: toggleTheme,
  Escape: () => {
    clearFocus();
    setPresenting(false);
  },
};

export function App() {
  const view = useNavigation((state) => state.view);
  const helpOpen = useDisplay((state) => state.helpOpen);
  const { id, label, Component } = views.find((candidate) => candidate.id === view) ?? views[0];
  useKeys(KEYS);
  return (
    <div className="app">
      <Header />
      <main>
        <Boundary key={id} name={`The ${label} view`}>
          <Component />
        </Boundary>
      </main>
      <Notices />
      <DropZone />
      {helpOpen && <HelpSheet />}
    </div>
  );
}

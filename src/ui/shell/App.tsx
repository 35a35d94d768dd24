import { useEditor } from '../../features/editor/store';
import { useGrading } from '../../features/grading/store';
import { isEmbedded } from '../../services/embedding';
import { setPresenting, toggleTheme, useDisplay } from '../../session/display';
import { clearFocus } from '../../session/focus';
import { useNavigation } from '../../session/navigation';
import { Boundary } from '../common/Boundary';
import { lazyOverlay, lazyPanel } from '../common/lazy';
import { NoticePlace } from '../common/NoticePlace';
import { type Keys, useKeys } from '../common/use-keys';
import { InstanceDialogs } from '../instances/InstanceDialogs';
import { DropZone } from './DropZone';
import { Header } from './Header';
import { Notices } from './Notices';
import { views } from './views';
import './shell.css';

const EDITOR = { id: 'editor', label: 'Editor', Component: lazyPanel(() => import('../editor/EditorView')) };
const BY_HAND = { id: 'by-hand', label: 'By hand', Component: lazyPanel(() => import('../by-hand/ByHandView')) };
const GradingDialog = lazyOverlay(() => import('../grading/GradingDialog'));
const HelpSheet = lazyOverlay(() => import('./HelpSheet'));
const EmbeddedHeader = lazyOverlay(() => import('./EmbeddedHeader'));

const closeHelp = () => useDisplay.setState({ helpOpen: false });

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
  const isGrading = useGrading((state) => state.isShown);
  const isEditing = useEditor((state) => state.draft !== null);
  const { id, label, Component } = isEditing ? EDITOR : (views.find((candidate) => candidate.id === view) ?? BY_HAND);
  useKeys(KEYS);
  return (
    <div className="app">
      {isEmbedded() ? <EmbeddedHeader /> : <Header />}
      <main>
        <Boundary key={id} name={`The ${label} view`}>
          <Component />
        </Boundary>
      </main>
      <InstanceDialogs />
      <NoticePlace of="page" />
      <Notices />
      {!isEmbedded() && <DropZone />}
      {isGrading && <GradingDialog />}
      {helpOpen && <HelpSheet onClose={closeHelp} />}
    </div>
  );
}

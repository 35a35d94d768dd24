import { ChevronDown, CircleHelp, FolderOpen, GraduationCap, Link, Moon, Presentation, Sun } from 'lucide-react';
import { type ComponentType, type ReactNode, useState } from 'react';
import { openFiles } from '../../app/files/open-files';
import { leaveEditor, useEditor } from '../../features/editor/store';
import { showLibrary } from '../../features/library/store';
import { useReplay } from '../../features/share/replay-store';
import { dismissRemarks } from '../../services/notices';
import { setPresenting, toggleTheme, useDisplay } from '../../session/display';
import { useNavigation } from '../../session/navigation';
import { useSession } from '../../session/store';
import { usePlayer } from '../../session/watch';
import { IconButton } from '../common/IconButton';
import { lazyOverlay } from '../common/lazy';
import { ExportMenu } from '../export/ExportMenu';
import { views } from './views';

const LessonList = lazyOverlay(() => import('../lessons/LessonList'));

export function Header() {
  const view = useNavigation((state) => state.view);
  const isEditing = useEditor((state) => state.draft !== null);
  const theme = useDisplay((state) => state.theme);
  const presenting = useDisplay((state) => state.presenting);
  const otherTheme = theme === 'dark' ? 'Light theme' : 'Dark theme';
  return (
    <header className="header">
      <div className="header-side">
        <h1>
          <img src="./icon.svg" alt="" />
          <span>PDPTW Lab</span>
        </h1>
        <InstancePicker />
        <OpenFiles />
      </div>
      <nav aria-label="Views">
        {views.map(({ id, label }) => (
          <a
            key={id}
            href={`#/${id}`}
            aria-current={id === view && !isEditing ? 'page' : undefined}
            onClick={leaveEditor}
          >
            {label}
          </a>
        ))}
      </nav>
      <div className="header-side">
        <DialogButton label="Lessons" icon={<GraduationCap />} dialog={LessonList} />
        <ShareButton />
        <ExportMenu />
        <IconButton
          label="Present"
          hint="F"
          Icon={Presentation}
          aria-pressed={presenting}
          onClick={() => setPresenting(!presenting)}
        />
        <IconButton label={otherTheme} hint="T" Icon={theme === 'dark' ? Sun : Moon} onClick={toggleTheme} />
        <IconButton label="Help" hint="?" Icon={CircleHelp} onClick={() => useDisplay.setState({ helpOpen: true })} />
      </div>
    </header>
  );
}

function OpenFiles() {
  return (
    <label className="button quiet" title="Open files, or drop them anywhere">
      <FolderOpen />
      <span className="header-label">Open files</span>
      <input
        type="file"
        multiple
        className="visually-hidden"
        onChange={({ target }) => {
          openFiles([...(target.files ?? [])]);
          // Or picking the same file again, once it is mended, would do nothing.
          target.value = '';
        }}
      />
    </label>
  );
}

const ShareDialog = lazyOverlay(() => import('../share/ShareDialog'));
const ReplayProgress = lazyOverlay(() => import('../share/ReplayProgress'));

/** The way to share a run, and the progress of a replay. */
function ShareButton() {
  const replay = useReplay((state) => state.replay);
  const isReplayingSaved = usePlayer(({ replayed }) => replayed !== null);
  return (
    <>
      <DialogButton label="Share" icon={<Link />} dialog={ShareDialog} />
      {(replay || isReplayingSaved) && <ReplayProgress replay={replay} />}
    </>
  );
}

function InstancePicker() {
  const name = useSession((state) => state.open.name);
  return (
    <button
      type="button"
      className="button instance-picker"
      title={`${name}: choose, generate or edit an instance`}
      aria-haspopup="dialog"
      onClick={() => {
        // They are about the instance that is being left.
        dismissRemarks();
        showLibrary();
      }}
    >
      <span className="visually-hidden">Instance: </span>
      <span>{name}</span>
      <ChevronDown />
    </button>
  );
}

interface DialogButtonProps {
  readonly label: string;
  readonly icon: ReactNode;
  /** It is mounted only while open, so it may be lazy. */
  readonly dialog: ComponentType<{ readonly onClose: () => void }>;
}

/** A button that opens a dialog. */
function DialogButton({ label, icon, dialog: Content }: DialogButtonProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="button quiet" title={label} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {icon}
        <span className="header-label">{label}</span>
      </button>
      {open && <Content onClose={() => setOpen(false)} />}
    </>
  );
}

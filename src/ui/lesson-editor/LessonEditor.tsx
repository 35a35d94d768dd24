import { ChevronUp, Eye, Plus, X } from 'lucide-react';
import { useState } from 'react';
import { changeLesson, closeLessonEditor, previewLesson } from '../../features/lessons/editor/editing';
import { addChallenge, addPage } from '../../features/lessons/editor/pages';
import { useLessonEditor } from '../../features/lessons/store';
import { challenges } from '../../instances/challenges';
import { MOST_REQUESTS_BY_HAND } from '../../instances/challenges/limit';
import { withoutNames } from '../../lessons/facts';
import { LONGEST_TEXT } from '../../lessons/lesson';
import { messageOf } from '../../model/input-error';
import { requestsOf } from '../../model/instance';
import { counted } from '../../model/wording';
import { fromExample } from '../../session/open-instance';
import { useSession } from '../../session/store';
import { IconButton } from '../common/IconButton';
import { Menu } from '../common/Menu';
import { reporting } from '../common/reporting';
import { Segmented } from '../common/Segmented';
import { ParameterPanel } from '../parameters/ParameterPanel';
import { PageEntry } from './PageEntry';
import './lesson-editor.css';

const TABS = [
  { value: 'pages', label: 'Pages' },
  { value: 'parameters', label: 'Parameters' },
] as const;

const NOT_ADDED = 'The page was not added';

const preview = () => previewLesson().catch((error) => Promise.reject(new Error(withoutNames(messageOf(error)))));

function ChallengeMenu({ onAdded }: { readonly onAdded: () => void }) {
  const open = useSession((state) => state.open);
  const bundled = challenges.map(fromExample);
  const isOffered =
    requestsOf(open.instance).length <= MOST_REQUESTS_BY_HAND && !bundled.some(({ name }) => name === open.name);
  const items = [...bundled, ...(isOffered ? [open] : [])].map((each) => ({
    label: each.name,
    hint: `${counted(requestsOf(each.instance).length, 'load')} to plan by hand${each === open ? ': the instance on screen' : ''}`,
    run: reporting(NOT_ADDED, () => {
      addChallenge(each);
      onAdded();
    }),
  }));
  return (
    <Menu items={items}>
      Add challenge
      <ChevronUp />
    </Menu>
  );
}

function FirstSteps() {
  return (
    <ol className="lesson-editor-steps">
      <li>Play or step the run to a moment that you want to show.</li>
      <li>Choose its pictures, with the tabs above and below the map.</li>
      <li>
        Press <strong>Add page</strong>, and write its text and a question.
      </li>
      <li>
        Hand the lesson out with <strong>Share</strong>, in the top bar.
      </li>
    </ol>
  );
}

/** Takes the place of the parameters, so that the rest of Watch is free for finding moments. */
export default function LessonEditor() {
  const { edited, selected } = useLessonEditor();
  const [tab, setTab] = useState<'pages' | 'parameters'>('pages');
  if (!edited) return null;
  const showPages = () => setTab('pages');
  return (
    <section className="lesson-editor" aria-label="Lesson editor">
      <header>
        <input
          type="text"
          className="lesson-editor-title"
          aria-label="Title of the lesson"
          placeholder="Title of the lesson"
          maxLength={LONGEST_TEXT}
          value={edited.title}
          onChange={({ target }) => changeLesson({ title: target.value })}
        />
        <IconButton label="Close the editor. The lesson is saved under Lessons" Icon={X} onClick={closeLessonEditor} />
      </header>
      <div className="lesson-editor-bar">
        <Segmented label="Panel" className="small" options={TABS} value={tab} onChange={setTab} />
        <button
          type="button"
          className="button quiet"
          disabled={edited.pages.length === 0}
          onClick={reporting('The lesson cannot be previewed yet', preview)}
        >
          <Eye />
          Preview
        </button>
      </div>
      {tab === 'parameters' ? (
        <ParameterPanel />
      ) : edited.pages.length === 0 ? (
        <FirstSteps />
      ) : (
        <ol className="lesson-editor-pages" aria-label="Pages">
          {edited.pages.map((_, index) => (
            <PageEntry key={index} edited={edited} index={index} isSelected={index === selected} />
          ))}
        </ol>
      )}
      <footer>
        <button
          type="button"
          className="button primary"
          title="A new page with the moment and the pictures on screen"
          onClick={reporting(NOT_ADDED, () => addPage().then(showPages))}
        >
          <Plus />
          Add page
        </button>
        {!edited.pages.some((page) => page.challenge) && <ChallengeMenu onAdded={showPages} />}
      </footer>
    </section>
  );
}

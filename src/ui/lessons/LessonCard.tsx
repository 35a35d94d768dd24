import { ChevronLeft, ChevronRight, Ellipsis, Repeat, SlidersHorizontal, Undo2, X } from 'lucide-react';
import { useRef, useState } from 'react';
import { editCopyOf, editLesson } from '../../features/lessons/editor/editing';
import { openLessonById } from '../../features/lessons/open-lesson';
import {
  goBack,
  goForward,
  hasStrayed,
  isToAsk,
  playPage,
  returnToPage,
  startAgain,
} from '../../features/lessons/paging';
import { isAnswerDue, useLesson } from '../../features/lessons/store';
import { bundledLessons } from '../../lessons/bundled';
import { isEmbedded } from '../../services/embedding';
import { togglePanel, useDisplay } from '../../session/display';
import { bestHandMade } from '../../session/hand-made';
import { useNavigation } from '../../session/navigation';
import { useSolutions } from '../../session/solutions';
import { useSession } from '../../session/store';
import { verdictOf } from '../../session/verdict';
import { usePlayer } from '../../session/watch';
import { leaveLesson } from '../../session/work';
import { lazyOverlay } from '../common/lazy';
import { Menu } from '../common/Menu';
import { reporting } from '../common/reporting';
import { ParameterPanel } from '../parameters/ParameterPanel';
import { LessonPage } from './LessonPage';
import './lessons.css';

const HandInDialog = lazyOverlay(() => import('../hand-in/HandInDialog'));

const IDS = [...bundledLessons.keys()];

interface MenuProps {
  readonly id: string;
  /** Absent if the lesson asks for nothing. */
  readonly onHandIn?: () => void;
}

function LessonMenu({ id, onHandIn }: MenuProps) {
  const isOwn = id.startsWith('own-');
  const edit = reporting('The editor was not opened', () => (isOwn ? editLesson(id) : editCopyOf(id)));
  const items = [
    ...(onHandIn ? [{ label: 'Hand in…', hint: 'Your answers and routes, as a file', run: onHandIn }] : []),
    { label: 'Start again', hint: 'From page 1, without your answers and routes', run: startAgain },
    // A student's copy would show the right answers.
    ...(isEmbedded() || id.startsWith('received-') ? [] : [{ label: isOwn ? 'Edit' : 'Edit a copy', run: edit }]),
  ];
  return (
    <Menu className="button quiet" title="More" items={items}>
      <Ellipsis />
      <span className="visually-hidden">More</span>
    </Menu>
  );
}

export default function LessonCard() {
  const { lesson, index, phase } = useLesson();
  useDisplay((state) => state.presenting);
  const tuning = useDisplay((state) => !state.hidden.includes('parameters'));
  useNavigation((state) => state.view);
  const isAstray = usePlayer(() => hasStrayed());
  const [isHandingIn, setHandingIn] = useState(false);
  const hasPlan = useSolutions(({ opened }) => {
    const { instance } = useSession.getState().open;
    const plan = bestHandMade(instance, opened);
    return plan !== null && verdictOf(instance, plan).feasible;
  });
  const forward = useRef<HTMLButtonElement>(null);
  if (!lesson) return null;
  const page = lesson.pages[index];
  const answerDue = page.question && phase !== 'told';
  const isPlanDue = page.challenge && !hasPlan;
  const { id } = lesson;
  const isBundled = id !== null && bundledLessons.has(id);
  const following = isBundled && IDS[IDS.indexOf(id) + 1];
  const hasTasks = lesson.pages.some(({ question, challenge }) => question || challenge);
  const maySkip = isAnswerDue();
  const handIn = () => setHandingIn(true);
  const onward = (): [string, () => unknown] => {
    if (answerDue && !maySkip) return ['Show answer', goForward];
    if (maySkip && index + 1 < lesson.pages.length) return ['Skip for now', goForward];
    if (index + 1 < lesson.pages.length) return ['Next', goForward];
    if (id === null) return ['Back to the editor', leaveLesson];
    if (!isBundled && hasTasks) return ['Hand in', handIn];
    if (isEmbedded()) return ['Start again', startAgain];
    return following ? ['Next lesson', () => openLessonById(following)] : ['Done', leaveLesson];
  };
  const [label, go] = onward();
  return (
    <section className="lesson" aria-label="Lesson">
      <header>
        <h2 className="caption">
          {lesson.id === null && 'Preview: '}
          {lesson.source.title}
        </h2>
        {id !== null && <LessonMenu id={id} onHandIn={hasTasks ? handIn : undefined} />}
        <button
          type="button"
          className="button quiet lesson-tune"
          aria-label="Parameters"
          title="Explore with all the controls and parameters (1)"
          aria-pressed={tuning}
          disabled={maySkip && !tuning}
          onClick={() => togglePanel('parameters')}
        >
          <SlidersHorizontal />
        </button>
        <button
          type="button"
          className="button quiet lesson-leave"
          aria-label={id === null ? 'Edit: leave the preview' : 'Leave the lesson'}
          title={id === null ? undefined : 'Leave the lesson'}
          onClick={leaveLesson}
        >
          {id === null ? 'Edit' : <X />}
        </button>
      </header>
      {tuning && !page.challenge ? (
        <ParameterPanel />
      ) : (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, and the keyboard must reach it
        <div className="lesson-page" aria-live="polite" tabIndex={0}>
          <LessonPage key={index} page={page} onGuess={() => forward.current?.focus()} />
        </div>
      )}
      {isAstray && (
        <button type="button" className="button lesson-return" onClick={returnToPage}>
          <Undo2 />
          {page.challenge ? 'Back to the challenge' : 'The run has moved on. Back to this page'}
        </button>
      )}
      <footer>
        <button
          type="button"
          className="button quiet"
          aria-label="Previous"
          title="Previous (Page Up)"
          data-repeats
          disabled={index === 0 && (phase === 'asking' || !isToAsk(index))}
          onClick={goBack}
        >
          <ChevronLeft />
        </button>
        <span className="lesson-count small muted">
          {index + 1} of {lesson.pages.length}
        </span>
        {phase !== 'asking' && page.end.tick > page.start.tick && (
          <button
            type="button"
            className="button quiet"
            aria-label="Show again"
            title="Show again"
            onClick={() => playPage()}
          >
            <Repeat />
          </button>
        )}
        <button
          ref={forward}
          // Hurrying through the pages neither gives an answer away nor leaves the lesson.
          data-repeats={label === 'Next' || undefined}
          type="button"
          className={answerDue || isPlanDue ? 'button' : 'button primary'}
          onClick={go}
        >
          {label}
          <ChevronRight />
        </button>
      </footer>
      {isHandingIn && <HandInDialog onClose={() => setHandingIn(false)} />}
    </section>
  );
}

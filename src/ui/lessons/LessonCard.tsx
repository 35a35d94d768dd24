import { ChevronLeft, ChevronRight, Repeat, SlidersHorizontal, Undo2, X } from 'lucide-react';
import { useRef } from 'react';
import { openBundledLesson } from '../../features/lessons/open-lesson';
import { goBack, goForward, hasStrayed, playPage, returnToPage } from '../../features/lessons/paging';
import { useLesson } from '../../features/lessons/store';
import { bundledLessons } from '../../lessons/bundled';
import { togglePanel, useDisplay } from '../../session/display';
import { usePlayer } from '../../session/watch';
import { leaveLesson } from '../../session/work';
import { ParameterPanel } from '../parameters/ParameterPanel';
import { LessonPage } from './LessonPage';
import './lessons.css';

const IDS = [...bundledLessons.keys()];

export default function LessonCard() {
  const { lesson, index, phase } = useLesson();
  const tuning = useDisplay((state) => !state.hidden.includes('parameters'));
  const isAstray = usePlayer(hasStrayed);
  const forward = useRef<HTMLButtonElement>(null);
  if (!lesson) return null;
  const page = lesson.pages[index];
  const answerDue = page.question && phase !== 'told';
  const following = lesson.id && IDS[IDS.indexOf(lesson.id) + 1];
  const onward = (): [string, () => unknown] => {
    if (answerDue) return ['Answer', goForward];
    if (index + 1 < lesson.pages.length) return ['Next', goForward];
    return following ? ['Next lesson', () => openBundledLesson(following)] : ['Done', leaveLesson];
  };
  const [label, go] = onward();
  return (
    <section className="lesson" aria-label="Lesson">
      <header>
        <h2 className="caption">{lesson.title}</h2>
        <button
          type="button"
          className="button quiet"
          aria-label="Parameters"
          title="Explore with all the controls and parameters (1)"
          aria-pressed={tuning}
          onClick={() => togglePanel('parameters')}
        >
          <SlidersHorizontal />
        </button>
        <button
          type="button"
          className="button quiet"
          aria-label="Leave the lesson"
          title="Leave the lesson"
          onClick={leaveLesson}
        >
          <X />
        </button>
      </header>
      {tuning ? (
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
          The run has moved on. Back to this page
        </button>
      )}
      <footer>
        <button
          type="button"
          className="button quiet"
          aria-label="Previous"
          title="Previous (Page Up)"
          disabled={index === 0 && (phase === 'asking' || !page.question)}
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
        <button ref={forward} type="button" className={answerDue ? 'button' : 'button primary'} onClick={go}>
          {label}
          <ChevronRight />
        </button>
      </footer>
    </section>
  );
}

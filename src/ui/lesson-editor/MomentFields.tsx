import { Camera, FastForward } from 'lucide-react';
import { useSyncExternalStore } from 'react';
import { setPlayFrom, startsOf } from '../../features/lessons/editor/pages';
import { isScreenAfter, outlineOf, viewOnScreen } from '../../features/lessons/editor/screen';
import { playAnswerUpToScreen, retakePage } from '../../features/lessons/editor/undoable';
import type { Lesson, Page } from '../../lessons/lesson';
import { useDisplay } from '../../session/display';
import { momentSource } from '../../session/moment-shown';
import { player } from '../../session/watch';
import { reporting } from '../common/reporting';

interface Props {
  readonly edited: Lesson;
  readonly index: number;
}

function followScreen(listener: () => void): () => void {
  const subscriptions = [momentSource.subscribe(listener), useDisplay.subscribe(listener)];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}

function isOnScreen(page: Page): boolean {
  try {
    return player.state.status !== 'Running' && outlineOf(viewOnScreen()) === outlineOf(page);
  } catch {
    return false;
  }
}

/** What a page plays, and the ways to give it what is on screen. */
export function MomentFields({ edited, index }: Props) {
  const page = edited.pages[index];
  const isShown = useSyncExternalStore(followScreen, () => isOnScreen(page));
  const isAfter = useSyncExternalStore(followScreen, () => isScreenAfter(page));
  const starts = page.route ? [] : startsOf(edited, index);
  const from = page.moment?.playFrom;
  return (
    <>
      {page.question && !from && !page.route && !isAfter && (
        <p className="small muted">To ask what happens next, move the run on to the outcome. A button appears here.</p>
      )}
      {page.question && !from && isAfter && (
        <button
          type="button"
          className="button small"
          onClick={reporting('The page was not changed', () => playAnswerUpToScreen(index))}
        >
          <FastForward />
          After the answer, play up to here
        </button>
      )}
      {starts.length > 0 && (from || !page.question) && (
        <label className="lesson-editor-field">
          <span className="caption">{page.question && from ? 'Once it is answered' : 'When the page opens'}</span>
          <select
            value={from?.step ?? ''}
            onChange={({ target }) => setPlayFrom(index, target.value ? { step: Number(target.value) } : undefined)}
          >
            <option value="">Show this moment, still</option>
            {starts.map(({ step, label }) => (
              <option key={step} value={step}>
                {label}
              </option>
            ))}
          </select>
        </label>
      )}
      {!isShown && (
        <button
          type="button"
          className="button small"
          title="The page keeps its words, and takes the moment and the pictures that are on screen now"
          onClick={reporting('The page was not changed', () => retakePage(index))}
        >
          <Camera />
          Replace its picture with the screen’s
        </button>
      )}
    </>
  );
}

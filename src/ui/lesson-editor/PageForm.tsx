import { Camera, ChevronDown, CircleHelp } from 'lucide-react';
import { type FocusEvent, useCallback, useEffect, useRef, useSyncExternalStore } from 'react';
import { changePage, retakePage, setPlayFrom, startsOf } from '../../features/lessons/editor/pages';
import { outlineOf, viewOnScreen } from '../../features/lessons/editor/screen';
import { figuresOf } from '../../features/lessons/editor/stretches';
import { fillIn, type Lookup } from '../../lessons/facts';
import { figuresIn } from '../../lessons/figure-list';
import { type Lesson, LONGEST_TEXT, type Page } from '../../lessons/lesson';
import { useDisplay } from '../../session/display';
import { momentSource } from '../../session/moment-shown';
import { player } from '../../session/watch';
import { Menu } from '../common/Menu';
import { reporting } from '../common/reporting';
import { useAnswer } from '../common/use-answer';
import { FigureText } from './FigureText';
import { QuestionForm } from './QuestionForm';

interface Props {
  readonly draft: Lesson;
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

function MomentFields({ draft, index }: Props) {
  const page = draft.pages[index];
  const isShown = useSyncExternalStore(followScreen, () => isOnScreen(page));
  const starts = page.route ? [] : startsOf(draft, index);
  const from = page.moment?.playFrom;
  return (
    <>
      {starts.length > 0 && (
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
          Replace its picture with what is on screen
        </button>
      )}
    </>
  );
}

function insertAtCaret(field: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  field.focus();
  field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

export function PageForm({ draft, index }: Props) {
  const page = draft.pages[index];
  const { moment, challenge, question } = page;
  const figures = useAnswer(useCallback(() => figuresOf(draft, page), [moment, challenge, draft.pages.length]));
  const lookup: Lookup | undefined = figures.answer?.lookup;
  const form = useRef<HTMLDivElement>(null);
  const lastField = useRef<HTMLInputElement | HTMLTextAreaElement | null>(null);
  const isBlank = !page.title && !page.text;
  useEffect(() => {
    if (isBlank) form.current?.querySelector('input')?.focus();
  }, []);

  const noteField = ({ target }: FocusEvent) => {
    if (target.matches('[data-takes-figures]')) lastField.current = target as HTMLTextAreaElement;
  };
  const insertable = figuresIn(figures.answer?.facts ?? {}).map(({ name, label }) => ({
    label,
    hint: lookup && fillIn(`{${name}}`, lookup),
    run() {
      const field = lastField.current?.isConnected ? lastField.current : form.current?.querySelector('textarea');
      if (field) insertAtCaret(field, `{${name}}`);
    },
  }));
  return (
    <div ref={form} className="lesson-editor-form" onFocusCapture={noteField}>
      <input
        type="text"
        aria-label="Title of the page"
        placeholder="Title of the page"
        maxLength={LONGEST_TEXT}
        value={page.title}
        onChange={({ target }) => changePage(index, { title: target.value })}
      />
      <FigureText
        label="Text"
        placeholder="What should the reader see here?"
        rows={3}
        value={page.text}
        lookup={lookup}
        onChange={(text) => changePage(index, { text })}
      />
      {figures.failure && <p className="small bad">{figures.failure}</p>}
      {challenge ? (
        <p className="small muted">Readers plan the routes by hand, and hand in their best. Preview shows it.</p>
      ) : (
        <>
          <div className="lesson-editor-tools small">
            <Menu items={insertable} title="A figure that is read from the run">
              Insert a figure
              <ChevronDown />
            </Menu>
            {!question && (
              <button
                type="button"
                className="button"
                onClick={() => changePage(index, { question: { ask: '', choices: ['', ''], answer: 0, because: '' } })}
              >
                <CircleHelp />
                Add a question
              </button>
            )}
          </div>
          {question && (
            <QuestionForm
              question={question}
              lookup={lookup}
              onChange={(next) => changePage(index, { question: next })}
            />
          )}
          <MomentFields draft={draft} index={index} />
        </>
      )}
    </div>
  );
}

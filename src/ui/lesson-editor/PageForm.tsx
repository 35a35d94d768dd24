import { ChevronDown, CircleHelp } from 'lucide-react';
import { type FocusEvent, useCallback, useEffect, useRef } from 'react';
import { changePage } from '../../features/lessons/editor/pages';
import { figuresOf } from '../../features/lessons/prepare';
import { fillIn, type Lookup } from '../../lessons/facts';
import { figuresIn } from '../../lessons/figure-list';
import { type Lesson, LONGEST_TEXT } from '../../lessons/lesson';
import { Menu } from '../common/Menu';
import { useAnswer } from '../common/use-answer';
import { FigureText } from './FigureText';
import { MomentFields } from './MomentFields';
import { QuestionForm } from './QuestionForm';

interface Props {
  readonly edited: Lesson;
  readonly index: number;
}

function insertAtCaret(field: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  field.focus();
  // A longer text could not be read back.
  if (field.value.length + text.length > LONGEST_TEXT) return;
  field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

export function PageForm({ edited, index }: Props) {
  const page = edited.pages[index];
  const { moment, challenge, question } = page;
  const figures = useAnswer(
    useCallback((signal: AbortSignal) => figuresOf(edited, page, signal), [moment, challenge, edited.pages.length]),
  );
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
  const insertable = figuresIn(lookup, Boolean(moment?.playFrom)).map(({ name, label }) => ({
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
        <p className="small muted">
          Readers plan the routes by hand, and hand in their best. A lesson has one challenge.
        </p>
      ) : (
        <>
          <div className="lesson-editor-tools small">
            <Menu items={insertable} title="A figure that is read from the run">
              Insert a number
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
          {question && <QuestionForm question={question} lookup={lookup} pageIndex={index} />}
          <MomentFields edited={edited} index={index} />
        </>
      )}
    </div>
  );
}

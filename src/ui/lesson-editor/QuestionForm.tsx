import { Plus, X } from 'lucide-react';
import { changePage } from '../../features/lessons/editor/pages';
import { removeChoice, removeQuestion } from '../../features/lessons/editor/undoable';
import { faultOfQuestion } from '../../lessons/editing';
import type { Lookup } from '../../lessons/facts';
import { CHOICE_LETTERS, MOST_CHOICES, type Question } from '../../lessons/lesson';
import { IconButton } from '../common/IconButton';
import { FigureText } from './FigureText';

interface Props {
  readonly pageIndex: number;
  readonly question: Question;
  readonly lookup?: Lookup;
}

export function QuestionForm({ pageIndex, question, lookup }: Props) {
  const { ask = '', choices, answer, because } = question;
  const change = (changes: Partial<Question>) => changePage(pageIndex, { question: { ...question, ...changes } });
  return (
    <fieldset className="lesson-editor-question" aria-label="Question">
      <div className="lesson-editor-choice">
        <FigureText
          label="Question"
          placeholder="The question, unless the text asks it"
          value={ask}
          lookup={lookup}
          onChange={(text) => change({ ask: text })}
        />
        <IconButton label="Remove the question" Icon={X} onClick={() => removeQuestion(pageIndex)} />
      </div>
      {choices.map((choice, index) => (
        <div key={CHOICE_LETTERS[index]} className="lesson-editor-choice">
          <input
            type="radio"
            name="right-choice"
            aria-label={`${CHOICE_LETTERS[index]} is right`}
            title="This is the right choice"
            checked={answer === index + 1}
            onChange={() => change({ answer: index + 1 })}
          />
          <FigureText
            label={`Choice ${CHOICE_LETTERS[index]}`}
            placeholder={`Choice ${CHOICE_LETTERS[index]}`}
            value={choice}
            lookup={lookup}
            onChange={(text) => change({ choices: choices.with(index, text) })}
          />
          {choices.length > 2 && (
            <IconButton
              label={`Remove choice ${CHOICE_LETTERS[index]}`}
              Icon={X}
              onClick={() => removeChoice(pageIndex, index)}
            />
          )}
        </div>
      ))}
      <div className="lesson-editor-tools small">
        {choices.length < MOST_CHOICES && (
          <button type="button" className="button quiet" onClick={() => change({ choices: [...choices, ''] })}>
            <Plus />
            Choice
          </button>
        )}
        <span className="lesson-editor-todo" role="status">
          {faultOfQuestion(question)}
        </span>
      </div>
      <FigureText
        label="Explanation"
        placeholder="Why? Shown after the answer"
        value={because}
        lookup={lookup}
        onChange={(text) => change({ because: text })}
      />
    </fieldset>
  );
}

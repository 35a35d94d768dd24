import { ArrowDown, ArrowUp, Trash2 } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { movePage } from '../../features/lessons/editor/pages';
import { showPage } from '../../features/lessons/editor/screen';
import { deletePage } from '../../features/lessons/editor/undoable';
import { faultOfQuestion, titleOfPage } from '../../lessons/editing';
import type { Lesson, Page } from '../../lessons/lesson';
import { plain } from '../../model/wording';
import { IconButton } from '../common/IconButton';
import { PageForm } from './PageForm';

interface Props {
  readonly edited: Lesson;
  readonly index: number;
  readonly isSelected: boolean;
}

function placeOf({ challenge, route, moment, question }: Page): string {
  const { step = 0, ended, playFrom } = moment ?? {};
  const end = ended ? 'the end' : plain(step);
  const steps =
    playFrom && playFrom.step < step ? `Step ${plain(playFrom.step)} → ${end}` : ended ? 'The end' : `Step ${end}`;
  const place = challenge ? 'Challenge' : route ? 'A route' : steps;
  return question ? `${place}, question` : place;
}

/** A line of the list of pages. The selected one opens to its form. */
export function PageEntry({ edited, index, isSelected }: Props) {
  const page = edited.pages[index];
  const entry = useRef<HTMLLIElement>(null);
  const isUnfinished = page.question && faultOfQuestion(page.question);
  useEffect(() => {
    if (isSelected) entry.current?.scrollIntoView({ block: 'nearest' });
  }, [isSelected]);
  const move = (label: string, to: number) => ({
    label,
    disabled: !edited.pages[to],
    onClick() {
      movePage(index, to);
      // The button goes with its page, so the keyboard follows it.
      const list = entry.current?.parentElement;
      requestAnimationFrame(() => list?.querySelector<HTMLElement>(`[aria-label="${label}"]`)?.focus());
    },
  });
  return (
    <li ref={entry} aria-current={isSelected || undefined}>
      <div className="lesson-editor-line">
        <button type="button" className="menu-item" title="Show this page’s moment" onClick={() => showPage(index)}>
          <span className="muted">{index + 1}</span>
          {!isSelected && <strong>{titleOfPage(page, index)}</strong>}
          <small className={isUnfinished && !isSelected ? 'bad' : undefined}>
            {isUnfinished && !isSelected ? 'Unfinished question' : placeOf(page)}
          </small>
        </button>
        {isSelected && (
          <>
            <IconButton Icon={ArrowUp} {...move('Move the page up', index - 1)} />
            <IconButton Icon={ArrowDown} {...move('Move the page down', index + 1)} />
            <IconButton label="Delete the page" Icon={Trash2} onClick={() => deletePage(index)} />
          </>
        )}
      </div>
      {isSelected && <PageForm edited={edited} index={index} />}
    </li>
  );
}

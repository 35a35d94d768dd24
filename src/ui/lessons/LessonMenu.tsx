import { Ellipsis } from 'lucide-react';
import { editCopyOf, editLesson } from '../../features/lessons/editor/drafts';
import { startAgain } from '../../features/lessons/paging';
import { isEmbedded } from '../../services/embedding';
import { Menu } from '../common/Menu';
import { reporting } from '../common/reporting';

interface Props {
  readonly id: string;
  /** Absent if the lesson asks for nothing. */
  readonly onHandIn?: () => void;
}

export function LessonMenu({ id, onHandIn }: Props) {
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

import type { Lesson } from '../../lessons/lesson';
import { objectiveSentence } from '../../model/objective-wording';
import { counted, firstFew, plain } from '../../model/wording';
import { useNavigation } from '../../session/navigation';
import { useSession } from '../../session/store';
import { useAlgorithm, usePlayer } from '../../session/watch';
import { Summary } from '../common/Summary';

export function LessonContents({ lesson: { id, title, pages } }: { readonly lesson: Lesson }) {
  const questions = pages.filter((page) => page.question).length;
  const parts = [
    counted(pages.length, 'page'),
    ...(questions > 0 ? [counted(questions, 'question')] : []),
    ...(pages.some((page) => page.challenge) ? ['a challenge'] : []),
  ];
  return (
    <Summary
      rows={{
        Lesson: title,
        Holds: new Intl.ListFormat('en-GB').format(parts),
        Changes: id && 'Share again after a change. Students keep their answers',
      }}
    />
  );
}

export function RunContents() {
  const { name, source, bestKnown, instance: shared } = useSession((state) => state.open);
  const { otherColumns = [] } = shared;
  const algorithm = useAlgorithm();
  const { settings, changes } = usePlayer((state) => state.script);
  const frame = usePlayer((state) => state.frame);
  const view = useNavigation((state) => state.view);
  const instance = source.kind === 'file' && !bestKnown ? `${name}, with its data` : name;
  const columns = firstFew(
    otherColumns.map((heading) => `“${heading}”`),
    5,
    ', ',
  );
  const notes = {
    Objective: shared.objective && objectiveSentence(shared).slice(0, -1),
    'Left out': columns && `The table’s other columns: ${columns}`,
  };
  if (view === 'by-hand')
    return <Summary rows={{ Challenge: instance, ...notes, Holds: 'No plan, so each student starts afresh' }} />;
  const rows = {
    Instance: instance,
    ...notes,
    Search: `${algorithm.label}, seed ${settings.seed}${changes.length > 0 ? `, ${counted(changes.length, 'change')} on the way` : ''}`,
    Moment: frame?.tick ? `${frame.ending ? 'The end, at step' : 'Step'} ${plain(frame.step)}` : 'The start',
    View: {
      watch: 'Watch',
      inspect: 'Inspect, with any opened and edited solutions',
      experiment: 'Experiment, without its plan and results',
    }[view],
  };
  return <Summary rows={rows} />;
}

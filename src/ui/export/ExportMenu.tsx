import { Download } from 'lucide-react';
import { useState } from 'react';
import { messageOf } from '../../model/input-error';
import { notify } from '../../services/notices';
import { useNavigation } from '../../session/navigation';
import { useViewExports } from '../../session/view-exports';
import { lazyOverlay } from '../common/lazy';
import { Menu, type MenuItem } from '../common/Menu';

const AnimationDialog = lazyOverlay(() => import('../animation/AnimationDialog'));
const HandInDialog = lazyOverlay(() => import('../hand-in/HandInDialog'));

type Exports = typeof import('./exports');

/** The writers load on the first click. */
const saving = (save: (exports: Exports) => unknown) => () =>
  import('./exports')
    .then(save)
    .catch((error) => notify({ tone: 'error', title: 'Nothing was exported', detail: messageOf(error) }));

const instanceExports = () => import('../../app/export-instance');

const picture = (subject: Parameters<Exports['savePicture']>[0], name: string): MenuItem[] =>
  (['svg', 'png'] as const).map((format) => ({
    label: `${name} as ${format.toUpperCase()}`,
    startsGroup: format === 'svg' && ['map', 'timetable'].includes(subject),
    run: saving((exports) => exports.savePicture(subject, format)),
  }));

const OF_SOLUTION: readonly MenuItem[] = [
  { label: 'Solution', hint: 'Routes in SINTEF’s layout', run: saving((exports) => exports.saveSolution()) },
  { label: 'Schedule as CSV', hint: 'A row per stop', run: saving((exports) => exports.saveSchedule()) },
  ...picture('map', 'Map'),
  ...picture('schedule', 'Schedule chart'),
];

const OF_SEARCH: readonly MenuItem[] = [
  ...picture('timetable', 'Timetable'),
  ...picture('neighbourhood', 'Neighbourhood'),
  ...picture('search', 'Curves'),
  { label: 'Search trace as CSV', hint: 'The run’s curves', run: saving((exports) => exports.saveTrace()) },
];

const OF_WORK: readonly MenuItem[] = [
  {
    label: 'Instance as JSON',
    startsGroup: true,
    run: saving(async () => (await instanceExports()).exportInstanceJson()),
  },
  { label: 'Instance in Li & Lim’s layout', run: saving(async () => (await instanceExports()).exportLiLim()) },
  {
    label: 'Project file',
    hint: 'All instances, solutions, experiments and lessons',
    run: saving(async () => (await import('../../app/saving/project-file')).exportProject()),
  },
];

/** It offers what the view on screen shows. */
export function ExportMenu() {
  const view = useNavigation((state) => state.view);
  const experiment = useViewExports((state) => state.items);
  const [isAnimating, setAnimating] = useState(false);
  const animation = {
    label: 'Animation…',
    startsGroup: true,
    hint: 'A GIF or a video for a slide',
    run: () => setAnimating(true),
  };
  const ofView = {
    watch: [...OF_SOLUTION, ...OF_SEARCH, animation],
    inspect: OF_SOLUTION,
    'by-hand': OF_SOLUTION,
    experiment,
  }[view];
  const [isHandingIn, setHandingIn] = useState(false);
  const handIn = {
    label: 'Hand in…',
    startsGroup: true,
    hint: 'Your name, answers and routes, for a teacher',
    run: () => setHandingIn(true),
  };
  return (
    <>
      <Menu
        className="button quiet"
        title="Export"
        items={[...ofView, ...(view === 'experiment' ? [] : [handIn]), ...OF_WORK]}
      >
        <Download />
        <span className="header-label">Export</span>
      </Menu>
      {isAnimating && <AnimationDialog onClose={() => setAnimating(false)} />}
      {isHandingIn && <HandInDialog onClose={() => setHandingIn(false)} />}
    </>
  );
}

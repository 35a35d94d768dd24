import { Download } from 'lucide-react';
import { messageOf } from '../../model/input-error';
import { notify } from '../../services/notices';
import { Menu, type MenuItem } from '../common/Menu';

type Exports = typeof import('./exports');

/** The writers load on the first click. */
const saving = (save: (exports: Exports) => unknown) => () =>
  import('./exports')
    .then(save)
    .catch((error) => notify({ tone: 'error', title: 'Nothing was exported', detail: messageOf(error) }));

const instanceExports = () => import('../../app/export-instance');

const PICTURES = [
  ['map', 'Map'],
  ['timetable', 'Timetable'],
  ['neighbourhood', 'Neighbourhood'],
  ['search', 'Curves'],
  ['schedule', 'Schedule chart'],
] as const;

const ITEMS: readonly MenuItem[] = [
  { label: 'Solution', hint: 'Routes in SINTEF’s layout', run: saving((exports) => exports.saveSolution()) },
  { label: 'Schedule as CSV', hint: 'A row per stop', run: saving((exports) => exports.saveSchedule()) },
  { label: 'Search trace as CSV', hint: 'The run’s curves', run: saving((exports) => exports.saveTrace()) },
  ...PICTURES.flatMap(([subject, name]) =>
    (['svg', 'png'] as const).map((format) => ({
      label: `${name} as ${format.toUpperCase()}`,
      run: saving((exports) => exports.savePicture(subject, format)),
    })),
  ),
  { label: 'Instance as JSON', run: saving(async () => (await instanceExports()).exportInstanceJson()) },
  { label: 'Instance in Li & Lim’s layout', run: saving(async () => (await instanceExports()).exportLiLim()) },
  {
    label: 'Project file',
    hint: 'All instances, parameters and solutions',
    run: saving(async () => (await import('../../app/saving/project-file')).exportProject()),
  },
];

export function ExportMenu() {
  return (
    <Menu className="button quiet" title="Export" items={ITEMS}>
      <Download />
      <span className="header-label">Export</span>
    </Menu>
  );
}

import type { ComponentType } from 'react';
import { closeDialog, type LibraryTab, showLibrary, useLibrary } from '../../features/library/store';
import { Dialog } from '../common/Dialog';
import { Segmented } from '../common/Segmented';
import { BenchmarksTab } from './BenchmarksTab';
import { ExamplesTab } from './ExamplesTab';
import { FilesTab } from './FilesTab';
import { GenerateTab } from './GenerateTab';
import { NewTab } from './NewTab';
import { SavedTab } from './SavedTab';
import './library.css';

const TABS: readonly { value: LibraryTab; label: string; Panel: ComponentType }[] = [
  { value: 'examples', label: 'Examples', Panel: ExamplesTab },
  { value: 'benchmarks', label: 'Benchmarks', Panel: BenchmarksTab },
  { value: 'saved', label: 'Saved', Panel: SavedTab },
  { value: 'files', label: 'Files', Panel: FilesTab },
  { value: 'generate', label: 'Generator', Panel: GenerateTab },
  { value: 'new', label: 'New or edit', Panel: NewTab },
];

export default function LibraryDialog() {
  const tab = useLibrary((state) => state.tab);
  const { Panel } = TABS.find(({ value }) => value === tab) ?? TABS[0];
  return (
    <Dialog title="Instance library" width={62} onClose={closeDialog}>
      <div className="library">
        <Segmented label="Part of the library" options={TABS} value={tab} onChange={showLibrary} />
        <Panel />
      </div>
    </Dialog>
  );
}

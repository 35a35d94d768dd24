import { useState } from 'react';
import { openCandidate } from '../../app/files/open-candidate';
import { useLibrary } from '../../features/library/store';
import { nameOfFile } from '../../formats/common/file-name';
import { counted, plain } from '../../model/wording';
import { Choice } from './Choice';
import { Outcome } from './Outcome';
import { PickFiles } from './PickFiles';
import { useAction } from './use-action';

const MOST_LISTED = 500;

/** The instances of a zip, a folder or a handful of files. */
export function FilesTab() {
  const droppedFiles = useLibrary((state) => state.droppedFiles);
  const [text, setText] = useState('');
  const { failure, run } = useAction();
  const found = droppedFiles.filter(({ file }) => file.path.toLowerCase().includes(text.trim().toLowerCase()));
  const pickers = (
    <>
      <PickFiles label="Choose files or a zip" />
      <PickFiles label="Choose a folder" folder />
    </>
  );
  if (droppedFiles.length === 0) {
    return (
      <div className="placeholder">
        <p>Open a zip, a folder or several files, or drop them on the page. Their instances are listed here.</p>
        <div className="library-bar">{pickers}</div>
        <p className="small">
          Li &amp; Lim, Sartori &amp; Buriol, LKH-3, VRPLIB, Ropke &amp; Cordeau, Solomon, CSV, xlsx and JSON are read.
        </p>
      </div>
    );
  }
  return (
    <>
      <div className="library-bar">
        <input
          type="search"
          aria-label="Search the files"
          placeholder={`Search ${counted(droppedFiles.length, 'instance')}`}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        {pickers}
      </div>
      <Outcome failure={failure} />
      <div className="library-scroll">
        <ul className="choices cards" aria-label="Instances in the files">
          {found.slice(0, MOST_LISTED).map((candidate) => (
            <Choice
              key={droppedFiles.indexOf(candidate)}
              label={nameOfFile(candidate.file.path)}
              hint={`${candidate.file.path}${candidate.solutions.length > 0 ? `, with ${counted(candidate.solutions.length, 'solution')}` : ''}`}
              onChoose={() => run(() => openCandidate(candidate))}
            />
          ))}
        </ul>
        {found.length === 0 && <p className="placeholder">No file’s name has that in it.</p>}
        {found.length > MOST_LISTED && (
          <p className="muted">Search to find the other {plain(found.length - MOST_LISTED)}.</p>
        )}
      </div>
    </>
  );
}

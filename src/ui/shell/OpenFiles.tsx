import { FolderOpen } from 'lucide-react';
import { openFiles } from '../../app/files/open-files';

export function OpenFiles() {
  return (
    <label className="button quiet" title="Open files, or drop them anywhere">
      <FolderOpen />
      <span className="header-label">Open files</span>
      <input
        type="file"
        multiple
        className="visually-hidden"
        onChange={({ target }) => {
          openFiles([...(target.files ?? [])]);
          // Or picking the same file again, once it is mended, would do nothing.
          target.value = '';
        }}
      />
    </label>
  );
}

import { openFiles } from '../../app/files/open-files';
import { closeDialog } from '../../features/library/store';

export function PickFiles({ label, folder }: { readonly label: string; readonly folder?: boolean }) {
  return (
    <label className="button">
      {label}
      <input
        type="file"
        multiple
        className="visually-hidden"
        {...(folder && { webkitdirectory: '' })}
        onChange={({ target }) => {
          closeDialog();
          openFiles([...(target.files ?? [])]);
        }}
      />
    </label>
  );
}

import { closeDialog } from '../../state/library/store';
import { openFiles } from '../../state/open-files';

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

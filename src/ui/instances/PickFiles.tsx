import { openFiles } from '../../app/files/open-files';
import { closeDialog } from '../../features/library/store';
import { FileButton } from '../common/FileButton';

function open(files: File[]): void {
  closeDialog();
  openFiles(files);
}

export function PickFiles({ label, folder }: { readonly label: string; readonly folder?: boolean }) {
  return <FileButton label={label} isFolder={folder} onPick={open} />;
}

interface Props {
  readonly label: string;
  readonly isFolder?: boolean;
  readonly onPick: (files: File[]) => void;
}

/** Lets the user pick many files, or a folder. */
export function FileButton({ label, isFolder, onPick }: Props) {
  return (
    <label className="button">
      {label}
      <input
        type="file"
        multiple
        className="visually-hidden"
        {...(isFolder && { webkitdirectory: '' })}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Or picking the same files again would go unnoticed.
          target.value = '';
          if (files.length > 0) onPick(files);
        }}
      />
    </label>
  );
}

const REVOKE_AFTER_MS = 60_000;

/** Hands the user a file. Characters that a file system would refuse are replaced in its name. */
export function download(name: string, content: BlobPart, type = 'text/plain'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name.replace(/[^\p{L}\p{N}._-]+/gu, '-');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}

/** Without a byte order mark, Excel reads names in a legacy encoding. */
export const downloadCsv = (name: string, csv: string): void =>
  download(name, /[^\n -~]/.test(csv) ? `\uFEFF${csv}` : csv, 'text/csv');

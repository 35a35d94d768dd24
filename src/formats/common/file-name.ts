/** "lr104" for "data/lr104.txt". */
export function nameOfFile(path: string): string {
  return path.replace(/^.*[\\/]/, '').replace(/(?<=.)\.[a-z]\w*$/i, '');
}

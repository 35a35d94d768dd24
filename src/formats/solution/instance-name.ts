/** The instance that a solution's header names, if any. */
export function instanceNamedIn(head: string): string | null {
  const named =
    /^[ \t"]*instance(?:[ \t_,;]*name)?[ \t",;]*:[ \t",;]*([^\r\n",;]+)/im.exec(head) ??
    /^\s*([a-z][\w.-]*)[ \t]*[\r\n]/i.exec(head);
  const name = named?.[1].trim();
  return name && !/^solution$/i.test(name) ? name : null;
}

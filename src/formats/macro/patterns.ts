/** The indices of the names that a pattern stands for. `*` is any text. */
export function matching(pattern: string, names: string[]): number[] {
  const [head, ...parts] = pattern.split('*');
  const tail = parts.pop();
  const matches = (name: string) => {
    if (tail === undefined) return name === head;
    let at = head.length;
    for (const part of parts) at = (name.indexOf(part, at) + 1 || Infinity) - 1 + part.length;
    return name.startsWith(head) && name.endsWith(tail) && at <= name.length - tail.length;
  };
  return [...names.keys()].filter((index) => matches(names[index]));
}

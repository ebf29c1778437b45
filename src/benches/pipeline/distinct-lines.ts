/** Methods with the same figures share a line, since one would hide the other. */
export function distinctLines<M>(all: { method: M; y: number[] }[]): { methods: M[]; y: number[] }[] {
  const lines: { methods: M[]; y: number[] }[] = [];
  for (const { method, y } of all) {
    const same = lines.find(
      (line) => y.length > 0 && y.every((value, at) => Math.abs(value - line.y[at]) < 1e-9),
    );
    if (same) same.methods.push(method);
    else lines.push({ methods: [method], y });
  }
  return lines;
}

/** Signals arranged by the subcircuit instances in their names. */
export interface SignalGroup {
  name: string;
  /** Indices into the list of signals. */
  signals: number[];
  groups: Map<string, SignalGroup>;
}

export function groupSignals(names: string[]): SignalGroup {
  const emptyGroup = (name: string): SignalGroup => ({ name, signals: [], groups: new Map() });
  const top = emptyGroup('');
  names.forEach((signal, index) => {
    const path = signal.slice(2).split(/[,)]/)[0].split('.').slice(0, -1);
    const owner = path.reduce((group, name) => {
      const child = group.groups.get(name) ?? emptyGroup(name);
      group.groups.set(name, child);
      return child;
    }, top);
    owner.signals.push(index);
  });
  return top;
}

/** `*` stands for any text. */
export function matcher(query: string): (name: string) => boolean {
  const pieces = query.trim().toLowerCase().split('*');
  return (name) => {
    let from = 0;
    return pieces.every((piece) => {
      const at = name.indexOf(piece, from);
      from = at + piece.length;
      return at >= 0;
    });
  };
}

import { release } from '../../engine/sparse/arrays';

/** Finds repeats among the names of a growing list. With millions, it is far smaller and quicker than a `Set`. */
export class NameSet {
  /** Open addressing over pairs: a name's hash, and one more than its index in the list. */
  private table = new Int32Array(32);
  private count = 0;

  constructor(private readonly list: { name: string }[]) {}

  /** Notes the name of the item that is about to join the list. False if it was noted before. */
  add(name: string): boolean {
    if (8 * this.count > 3 * this.table.length) this.grow();
    const { table, list } = this;
    const hash = hashOf(name);
    const mask = table.length - 2;
    let at = hash & mask;
    for (; table[at + 1] !== 0; at = (at + 2) & mask)
      if (table[at] === hash && list[table[at + 1] - 1].name === name) return false;
    table[at] = hash;
    table[at + 1] = list.length + 1;
    this.count++;
    return true;
  }

  private grow(): void {
    const old = this.table;
    const table = (this.table = new Int32Array(2 * old.length));
    const mask = table.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = old[from] & mask;
      while (table[at + 1] !== 0) at = (at + 2) & mask;
      table[at] = old[from];
      table[at + 1] = old[from + 1];
    }
    release(old);
  }
}

/** FNV-1a, with its high bits folded into the low ones that choose the slot. */
function hashOf(name: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

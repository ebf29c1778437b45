import { identity, release, withRoom } from '../arrays';
import { type Pattern, transpose } from '../matrix';

/**
 * The graph of A + Aᵀ during elimination. An eliminated vertex becomes an element, which stands for the
 * clique of its neighbours; the other vertices are variables. Vertex v owns `length[v]` items of `lists` from
 * `first[v]`: an element lists its variables; a variable lists `elementCount[v]` elements, then variables.
 */
export class QuotientGraph {
  lists: Int32Array;
  used = 0;
  readonly first: Int32Array;
  readonly length: Int32Array;
  readonly elementCount: Int32Array;
  /** How many vertices a variable stands for; 0 once it is merged, eliminated or set aside. */
  readonly weight: Int32Array;
  /** The element that took this one's place, or -1. */
  readonly absorbedBy: Int32Array;
  /** Links the vertices of one supervariable in a ring. */
  readonly nextMember: Int32Array;

  constructor(pattern: Pattern) {
    const { size } = pattern;
    this.lists = new Int32Array(2 * pattern.start[size] + size);
    this.first = new Int32Array(size);
    this.length = new Int32Array(size);
    this.elementCount = new Int32Array(size);
    this.weight = new Int32Array(size).fill(1);
    this.absorbedBy = new Int32Array(size).fill(-1);
    this.nextMember = identity(size);

    const halves = [pattern, transpose(pattern)];
    const listedBy = new Int32Array(size).fill(-1);
    for (let vertex = 0; vertex < size; vertex++) {
      this.first[vertex] = this.used;
      listedBy[vertex] = vertex;
      for (let half = 0; half < 2; half++) {
        const { start, row } = halves[half];
        for (let at = start[vertex]; at < start[vertex + 1]; at++) {
          if (listedBy[row[at]] !== vertex) this.lists[this.used++] = row[at];
          listedBy[row[at]] = vertex;
        }
      }
      this.length[vertex] = this.used - this.first[vertex];
    }
    release(halves[1].row);
  }

  /** Turns a variable into an element that absorbs its elements, and marks its variables in `frontOf`. */
  formElement(pivot: number, frontOf: Int32Array): void {
    const { first, length, weight } = this;
    const lists = (this.lists = withRoom(this.lists, this.used + weight.length));
    const elementsEnd = first[pivot] + this.elementCount[pivot];
    let used = this.used;
    weight[pivot] = 0;
    for (let item = first[pivot]; item <= elementsEnd; item++) {
      // The last round reads the pivot's own variables.
      const owner = item < elementsEnd ? lists[item] : pivot;
      if (owner !== pivot) this.absorbedBy[owner] = pivot;
      const end = first[owner] + length[owner];
      for (let at = owner === pivot ? elementsEnd : first[owner]; at < end; at++) {
        const variable = lists[at];
        if (weight[variable] === 0 || frontOf[variable] === pivot) continue;
        frontOf[variable] = pivot;
        lists[used++] = variable;
      }
    }
    first[pivot] = this.used;
    length[pivot] = used - this.used;
    this.used = used;
  }

  /** From now on `variable` is eliminated together with `leader`. */
  join(variable: number, leader: number): void {
    const { nextMember } = this;
    const after = nextMember[leader];
    nextMember[leader] = nextMember[variable];
    nextMember[variable] = after;
    this.weight[variable] = 0;
  }
}

/** Vertices in doubly linked buckets by degree. Among equals, the last one in comes out first. */
export class DegreeQueue {
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private lowest = 0;

  constructor(size: number) {
    this.head = new Int32Array(size + 1).fill(-1);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
  }

  insert(vertex: number, degree: number): void {
    const first = this.head[degree];
    this.next[vertex] = first;
    this.previous[vertex] = -1;
    if (first >= 0) this.previous[first] = vertex;
    this.head[degree] = vertex;
    if (degree < this.lowest) this.lowest = degree;
  }

  remove(vertex: number, degree: number): void {
    const before = this.previous[vertex];
    const after = this.next[vertex];
    if (before >= 0) this.next[before] = after;
    else this.head[degree] = after;
    if (after >= 0) this.previous[after] = before;
  }

  /** Removes a vertex of least degree. The queue must not be empty. */
  pop(): number {
    while (this.head[this.lowest] < 0) this.lowest++;
    const vertex = this.head[this.lowest];
    this.remove(vertex, this.lowest);
    return vertex;
  }
}

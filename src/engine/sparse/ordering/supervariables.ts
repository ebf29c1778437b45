import type { QuotientGraph } from './quotient-graph';

/** Finds variables with the same neighbours, by hashing their lists, and merges them. */
export class Supervariables {
  private readonly graph: QuotientGraph;
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly bucketOf: Int32Array;
  private readonly seenAt: Int32Array;
  private stamp = 0;

  constructor(graph: QuotientGraph) {
    const size = graph.weight.length;
    this.graph = graph;
    this.head = new Int32Array(size).fill(-1);
    this.next = new Int32Array(size);
    this.bucketOf = new Int32Array(size);
    this.seenAt = new Int32Array(size);
  }

  add(variable: number, hash: number): void {
    const bucket = (hash & 0x7fffffff) % this.head.length;
    this.bucketOf[variable] = bucket;
    this.next[variable] = this.head[bucket];
    this.head[bucket] = variable;
  }

  /** Merges the equals in this variable's bucket, and empties it. */
  mergeBucketOf(variable: number): void {
    const { next, seenAt } = this;
    const { lists, first, length, weight } = this.graph;
    let leader = this.head[this.bucketOf[variable]];
    this.head[this.bucketOf[variable]] = -1;
    for (; leader >= 0 && next[leader] >= 0; leader = next[leader]) {
      if (weight[leader] === 0) continue;
      const stamp = ++this.stamp;
      for (let at = first[leader], end = at + length[leader]; at < end; at++) seenAt[lists[at]] = stamp;
      for (let other = next[leader]; other >= 0; other = next[other]) {
        if (weight[other] === 0 || length[other] !== length[leader]) continue;
        let at = first[other];
        const end = at + length[other];
        while (at < end && seenAt[lists[at]] === stamp) at++;
        if (at < end) continue;
        weight[leader] += weight[other];
        this.graph.join(other, leader);
      }
    }
  }
}

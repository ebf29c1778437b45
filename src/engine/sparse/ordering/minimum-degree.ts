import { release } from '../arrays';
import type { Pattern } from '../matrix';
import { DegreeQueue } from './degree-queue';
import { postorder } from './postorder';
import { QuotientGraph } from './quotient-graph';
import { Supervariables } from './supervariables';

const PIVOTS_PER_BURST = 4096;

/** An elimination order for A + Aᵀ by approximate minimum degree (Amestoy, Davis and Duff). */
export function* minimumDegreeOrder(pattern: Pattern): Generator<void, Int32Array> {
  const { size } = pattern;
  const graph = new QuotientGraph(pattern);
  yield;
  // A supply node would be rescanned at nearly every step, and would come last anyway.
  const denseDegree = 10 * Math.sqrt(size);
  const dense: number[] = [];
  for (let vertex = 0; vertex < size; vertex++) if (graph.length[vertex] > denseDegree) dense.push(vertex);
  for (const vertex of dense) graph.weight[vertex] = 0;

  const elimination = new Elimination(graph);
  const pivots: number[] = [];
  while (elimination.remaining > 0) if (pivots.push(elimination.step()) % PIVOTS_PER_BURST === 0) yield;
  const order = postorder(graph, pivots);
  dense.sort((a, b) => graph.length[a] - graph.length[b]);
  order.set(dense, size - dense.length);
  release(graph.lists);
  return order;
}

/** The front of a step is the set of variables next to its pivot. Only their degrees change. */
class Elimination {
  remaining = 0;
  private readonly graph: QuotientGraph;
  private readonly queue: DegreeQueue;
  private readonly supervariables: Supervariables;
  /** For a variable, a bound on the weight of its neighbours; for an element, the weight of its variables. */
  private readonly degree: Int32Array;
  /** For an element, the weight of its variables outside the front. */
  private readonly outside: Int32Array;
  /** The last pivot whose front held this variable or touched this element. */
  private readonly frontOf: Int32Array;

  constructor(graph: QuotientGraph) {
    const { lists, first, length, weight } = graph;
    const size = weight.length;
    this.graph = graph;
    this.queue = new DegreeQueue(size);
    this.supervariables = new Supervariables(graph);
    this.degree = new Int32Array(size);
    this.outside = new Int32Array(size);
    this.frontOf = new Int32Array(size).fill(-1);
    for (let vertex = 0; vertex < size; vertex++) {
      if (weight[vertex] === 0) continue;
      for (let at = first[vertex], end = at + length[vertex]; at < end; at++)
        this.degree[vertex] += weight[lists[at]];
      this.queue.insert(vertex, this.degree[vertex]);
      this.remaining++;
    }
  }

  /** Eliminates a variable of least degree and returns it. */
  step(): number {
    const { graph, degree, queue } = this;
    const pivot = queue.pop();
    this.remaining -= graph.weight[pivot];
    graph.formElement(pivot, this.frontOf);
    const { lists, weight } = graph;
    const from = graph.first[pivot];
    const to = from + graph.length[pivot];
    for (let at = from; at < to; at++) this.enterFront(lists[at], pivot);
    let frontWeight = 0;
    for (let at = from; at < to; at++) frontWeight += this.rewire(lists[at], pivot);
    for (let at = from; at < to; at++)
      if (weight[lists[at]] > 0) this.supervariables.mergeBucketOf(lists[at]);

    let kept = from;
    for (let at = from; at < to; at++) {
      const variable = lists[at];
      if (weight[variable] === 0) continue;
      degree[variable] = Math.min(degree[variable] + frontWeight, this.remaining) - weight[variable];
      queue.insert(variable, degree[variable]);
      lists[kept++] = variable;
    }
    graph.length[pivot] = kept - from;
    graph.used = kept;
    degree[pivot] = frontWeight;
    return pivot;
  }

  private enterFront(variable: number, pivot: number): void {
    const { degree, outside, frontOf } = this;
    const { lists, first, elementCount, weight } = this.graph;
    this.queue.remove(variable, degree[variable]);
    for (let at = first[variable], end = at + elementCount[variable]; at < end; at++) {
      const element = lists[at];
      outside[element] = (frontOf[element] === pivot ? outside[element] : degree[element]) - weight[variable];
      frontOf[element] = pivot;
    }
  }

  /**
   * Replaces by the new element whatever it covers in a variable's list, and bounds the variable's degree
   * outside the front. Returns the weight that the variable leaves in the front.
   */
  private rewire(variable: number, pivot: number): number {
    const { graph, outside, frontOf } = this;
    const { lists, length, elementCount, weight, absorbedBy } = graph;
    const from = graph.first[variable];
    let at = from;
    let kept = from;
    let beyond = 0;
    let hash = 0;
    for (const end = from + elementCount[variable]; at < end; at++) {
      const element = lists[at];
      if (absorbedBy[element] < 0 && outside[element] === 0) absorbedBy[element] = pivot;
      if (absorbedBy[element] >= 0) continue;
      beyond += outside[element];
      hash = (hash + element) | 0;
      lists[kept++] = element;
    }
    const elementsEnd = kept;
    for (const end = from + length[variable]; at < end; at++) {
      const neighbour = lists[at];
      if (weight[neighbour] === 0 || frontOf[neighbour] === pivot) continue;
      beyond += weight[neighbour];
      hash = (hash + neighbour) | 0;
      lists[kept++] = neighbour;
    }
    if (beyond === 0) {
      // With no neighbour outside the front, it follows the pivot at no cost in fill.
      this.remaining -= weight[variable];
      graph.join(variable, pivot);
      return 0;
    }
    // The pivot or one of its elements has left the list, so there is room.
    lists[kept] = lists[elementsEnd];
    lists[elementsEnd] = pivot;
    elementCount[variable] = elementsEnd + 1 - from;
    length[variable] = kept + 1 - from;
    this.degree[variable] = Math.min(this.degree[variable], beyond);
    this.supervariables.add(variable, hash);
    return weight[variable];
  }
}

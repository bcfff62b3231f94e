// In the complement of a sparse graph, a vertex has few rivals: vertices that are not adjacent to it. Many such vertices
// can be decided without a search, and in a tree all of them (Lamm, Schulz, Strash, Williger and Zhang).
import { complement } from "../../graph/complement";
import { type Graph, weightOf } from "../../graph/graph";
import { induced } from "../../graph/subgraph";

/** The test of a vertex is quadratic in its rivals. */
const MOST_RIVALS = 32;

export interface Reduction {
  /** What is left, with its new weights. Its heaviest clique is `gained` lighter than the graph's. */
  part: Graph;
  gained: number;
  /** From a clique of `part` to one of the graph that weighs `gained` more. Both are positions. */
  lift(clique: readonly number[]): number[];
}

class Reducer {
  gained = 0;
  /** A weight of 0 marks a vertex that is gone. */
  readonly weights: Float64Array;
  /** Each is in the clique unless one of its rivals is, which is settled from the last to the first. */
  readonly deferred: { vertex: number; rivals: number[] }[] = [];
  private readonly waiting: number[];
  private readonly isWaiting: Uint8Array;

  constructor(private readonly rivalry: Graph) {
    this.weights = (rivalry.weights as Float64Array).slice();
    this.waiting = [...this.weights.keys()];
    this.isWaiting = new Uint8Array(this.weights.length).fill(1);
  }

  run(): void {
    for (const v of this.waiting) {
      this.isWaiting[v] = 0;
      if (this.weights[v] > 0) this.test(v);
    }
  }

  private test(vertex: number): void {
    const { weights, rivalry } = this;
    const rivals: number[] = [];
    for (const v of rivalry.neighbours(vertex)) if (weights[v] > 0 && rivals.push(v) > MOST_RIVALS) return;
    const weight = weights[vertex];
    const excludingAll = rivals.filter((u) => rivals.every((w) => w === u || rivalry.adjacent(u, w)));
    if (excludingAll.length === rivals.length || weight >= weightOf(rivals, weights)) {
      // A clique can do no better than to take it, or one rival for what that weighs more.
      this.gained += weight;
      this.deferred.push({ vertex, rivals });
      for (const v of [vertex, ...rivals]) this.lighten(v, weight);
    } else for (const u of excludingAll) if (weights[u] <= weight) this.lighten(u, weight);
  }

  private lighten(vertex: number, by: number): void {
    this.weights[vertex] = Math.max(this.weights[vertex] - by, 0);
    for (const v of this.rivalry.neighbours(vertex)) {
      if (!this.isWaiting[v] && this.weights[v] > 0) this.waiting.push(v);
      this.isWaiting[v] = 1;
    }
  }
}

/** The graph's weights are whole numbers from 1. */
export function reduce(graph: Graph): Reduction {
  const reducer = new Reducer(complement(graph));
  reducer.run();
  const { weights, gained, deferred } = reducer;
  const left = [...weights.keys()].filter((v) => weights[v] > 0);
  const lift = (clique: readonly number[]): number[] => {
    const members = new Set(clique.map((v) => left[v]));
    for (const { vertex, rivals } of deferred.toReversed())
      if (!rivals.some((v) => members.has(v))) members.add(vertex);
    return [...members];
  };
  return { part: induced(graph.with({ weights }), left), gained, lift };
}
